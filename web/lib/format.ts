const DAY = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });

/** In UTC, as the date filters are. */
export const day = (time: string) => DAY.format(new Date(time));

/** News that gave only a date is stored at midnight, and shows no time of day. */
export const moment = (time: string) =>
  time.endsWith("T00:00:00.000Z") ? day(time) : `${day(time)}, ${time.slice(11, 16)}`;

export const number = (value: number) => value.toLocaleString("en-US", { maximumFractionDigits: 1 });
export const count = (value: number, one: string, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The graph's products are in lower case, where "lng" is misread as "Ing". */
export const goods = (products: string[]) =>
  products.join(", ").replace(/\b(lng|lpg|cng|ngl|wti|ulsd|espo|pvc)\b/g, (word) => word.toUpperCase());

/** "priceTarget" as "price target". */
export const spaced = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function duration(seconds: number): string {
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days) return `${days} d ${hours} h`;
  return hours ? `${hours} h ${minutes} min` : minutes ? `${minutes} min` : `${seconds} s`;
}
