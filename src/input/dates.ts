import { OfftakeError } from "../errors.js";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

type Day = [year: number, month: number, day: number];

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b\.?/;
const CLOCK = /(?<![\d+])(\d{1,2})(?::(\d\d)(?::(\d\d)([.,]\d+)?)?(?: ?([ap])\.?m\b\.?)?| ?([ap])\.?m\b\.?)/;
const OFFSET = /^ ?(?:gmt|utc)? ?([+-])(\d{1,2}):?(\d\d)?(?!\d)/;
/** Hours east of UTC. CST is America's, as in RFC 822, and IST is India's. */
const ZONES: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
  ...{ ist: 5.5, sgt: 8, hkt: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
};
const AMERICAN_ZONES: Record<string, string> = { et: "New_York", ct: "Chicago", mt: "Denver", pt: "Los_Angeles" };
/** A zone in brackets straight after the time. After an offset it is only a remark. */
const BRACKETED_ZONE =
  /(?<=:\d\d(?:[.,]\d+)?|\d ?[ap]\.?m\.?)(?<![+-]\d\d?:\d\d)\s*[([]([a-z]{1,3}t|utc|msk|(?:gmt|utc)? ?[+-][\d:]+)[)\]]/;
const DAY_MS = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

const fullYear = (digits: string) => Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);

function numericDay(text: string, order: DateOrder | undefined, whole: string): Day | undefined {
  const yearFirst = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number) as Day;
  const yearLast = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (!yearLast) return undefined;
  const [first, second] = [Number(yearLast[1]), Number(yearLast[3])];
  // Nobody writes the month first with dots.
  const evident = first > 12 || first === second || yearLast[2] === "." ? "dmy" : undefined;
  const settled = order ?? (second > 12 ? "mdy" : evident);
  if (!settled) {
    throw new OfftakeError(
      `The date "${whole}" is ambiguous, since the day or the month could come first: set --date-order to dmy or mdy.`,
    );
  }
  return settled === "dmy" ? [fullYear(yearLast[4]!), second, first] : [fullYear(yearLast[4]!), first, second];
}

function namedDay(text: string): Day | undefined {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/g, " ").match(/\d+|\p{L}+/gu) ?? [];
  const words = parts.filter((part) => !/\d/.test(part));
  const numbers = parts.filter((part) => /\d/.test(part));
  const month =
    words.length === 1 && words[0]!.length > 2 ? MONTHS.findIndex((name) => name.startsWith(words[0]!)) : -1;
  if (month < 0 || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0]!.length === 4 ? numbers.toReversed() : numbers;
  return [fullYear(year!), month + 1, Number(day)];
}

/** "ET" and its kin move with the season. */
function americanOffset(city: string, moment: number): number {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: `America/${city}`, timeZoneName: "shortOffset" });
  return Number(format.format(moment).split("GMT")[1]);
}

/** Takes the time of day and its zone out of the text. What is left is the day. */
function splitClock(text: string): { rest: string; at: (midnight: number) => number } | undefined {
  const clock = CLOCK.exec(text);
  if (!clock) return { rest: text, at: (midnight) => midnight };
  const half = clock[5] ?? clock[6];
  const hours = half ? (Number(clock[1]) % 12) + (half === "p" ? 12 : 0) : Number(clock[1]);
  const [minutes, seconds] = [Number(clock[2] ?? 0), Number(`${clock[3] ?? 0}.${clock[4]?.slice(1) ?? 0}`)];
  if (hours > 24 || minutes > 59 || seconds >= 61) return undefined;
  const time = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  const after = text.slice(clock.index + clock[0].length);
  const offset = OFFSET.exec(after);
  const [named = "", name = ""] = /^ ?([a-z]{1,4})\b/.exec(after) ?? [];
  const city = AMERICAN_ZONES[name];
  const east = offset ? Number(`${offset[1]}1`) * (Number(offset[2]) + Number(offset[3] ?? 0) / 60) : ZONES[name];
  const zoneLength = offset ? offset[0].length : east !== undefined || city ? named.length : 0;
  return {
    rest: `${text.slice(0, clock.index).replace(/(?<=\d)t$|\bat $/, "")} ${after.slice(zoneLength)}`,
    at: (midnight) => midnight + time - (east ?? (city ? americanOffset(city, midnight + time) : 0)) * 3_600_000,
  };
}

/** A spreadsheet's day number, or seconds to nanoseconds since 1970. */
function fromNumber(value: number): number | undefined {
  if (value >= 25_569 && value < 73_051) return SPREADSHEET_EPOCH + value * DAY_MS;
  const perMillisecond = [1e-3, 1, 1e3, 1e6].find((unit) => value / unit >= 1e11 && value / unit < 1e13);
  return perMillisecond && value / perMillisecond;
}

function toMoment(whole: string, order: DateOrder | undefined): number | undefined {
  const text = whole
    .toLowerCase()
    .replace(BRACKETED_ZONE, " $1")
    .replace(/\(.*\)|\[.*\]/, "")
    .replace(WEEKDAY, "")
    .replace(/\s+/g, " ")
    .replace(
      /^((?:19|20)\d{6})t?(\d\d)(\d\d)(\d\d)?(?=$|[z+-])/,
      (_, day, hours, minutes, seconds = "00") => `${day} ${hours}:${minutes}:${seconds}`,
    );
  if (/^\d+(\.\d+)?$/.test(text) && text.length !== 8) return fromNumber(Number(text));
  const clock = splitClock(text);
  const dayText = clock?.rest.replace(/^[ ,|-]+|[ ,|.-]+$/g, "") ?? "";
  const day = numericDay(dayText, order, whole) ?? namedDay(dayText);
  if (!clock || !day) return /^\d{5}\./.test(text) ? fromNumber(Number(text)) : undefined;
  const midnight = new Date(Date.UTC(day[0], day[1] - 1, day[2]));
  const exists =
    day[0] >= 1000 && day[0] < 9999 && midnight.getUTCMonth() === day[1] - 1 && midnight.getUTCDate() === day[2];
  return exists ? clock.at(midnight.getTime()) : undefined;
}

/** Reads the usual spellings of a date as ISO 8601 in UTC. A time with no zone is UTC, on any machine. */
export function parseDate(value: string | number, order?: DateOrder): string {
  const text = String(value).trim();
  const moment = text.length > 80 ? undefined : toMoment(text, order);
  if (moment === undefined) {
    throw new OfftakeError(
      `"${text.slice(0, 80)}" is not a date${order ? ` in the order ${order}` : ""}: write it as 2025-03-14 or 2025-03-14T09:30:00Z.`,
    );
  }
  return new Date(Math.round(moment)).toISOString();
}

/** For feeds and pages, whose faults the user can't mend: the story counts for more than its date. */
export function dateOrNothing(text: string | null | undefined): string | undefined {
  try {
    return text ? parseDate(text) : undefined;
  } catch {
    return undefined;
  }
}
