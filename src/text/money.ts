import type { Money } from "../records.js";
import { matchesOf } from "./matches.js";
import { NUMBER_SOURCES, readNumber } from "./numbers.js";

const table = (lists: Record<string, string>) =>
  new Map(Object.entries(lists).flatMap(([code, forms]) => forms.split(",").map((form) => [form, code] as const)));

const CODES = `USD EUR GBP JPY CNY INR CAD AUD NZD HKD SGD CHF NOK SEK DKK RUB BRL ZAR KRW AED SAR QAR KWD MYR IDR NGN
  PLN MXN PKR TWD THB KES EGP`.split(/\s+/);
const BY_CODE = CODES.map((code) => [code.toLowerCase(), code] as const);

const SIGNS = new Map([
  ...BY_CODE,
  ...table({
    USD: "$,us$,u.s.$,us $,usd$",
    CAD: "c$,ca$,cdn$",
    AUD: "a$,au$",
    NZD: "nz$",
    HKD: "hk$",
    SGD: "s$",
    TWD: "nt$",
    BRL: "r$",
    EUR: "€",
    GBP: "£",
    JPY: "¥",
    INR: "₹,rs,rs.",
    CNY: "rmb",
    KRW: "₩",
    RUB: "₽",
    NGN: "₦",
    MYR: "rm",
    NOK: "nkr",
    KES: "ksh,kshs",
    AED: "dh,dhs",
  }),
]);

const NAMES = new Map([
  ...BY_CODE,
  ...table({
    USD: "dollar,us dollar,u.s. dollar",
    CAD: "canadian dollar",
    AUD: "australian dollar",
    EUR: "euro",
    GBP: "pound,british pound,pounds sterling,stg",
    JPY: "yen",
    CNY: "yuan,renminbi",
    INR: "rupee",
    RUB: "rouble,ruble",
    CHF: "swiss franc",
    NOK: "norwegian crown,norwegian kroner",
    SEK: "swedish crown,kronor",
    DKK: "danish crown,danish kroner",
    BRL: "reais",
    ZAR: "rand",
    NGN: "naira",
    MYR: "ringgit",
    AED: "dirham",
    PLN: "zloty",
  }),
]);

const anyOf = (forms: Map<string, string>) =>
  [...forms.keys()]
    .sort((a, b) => b.length - a.length)
    .map((form) => form.replace(/[$.]/g, "\\$&"))
    .join("|");

const { start, end, digits, words, scale, range } = NUMBER_SOURCES;
/** A letter is a scale only beside a currency: "$5m" is money, and "5m" may be metres. */
const SCALE = String.raw`${scale}|\s?(?:mm|mil|bil|tn|m|b)(?![\p{L}&/]|\.\p{L})|[kt]${end}`;
const SIGN = anyOf(SIGNS);
const NAME = anyOf(NAMES);
const MONEY = new RegExp(
  `${start}(?:${[
    String.raw`(?<sign>${SIGN})\s?(?<signed>${digits})(?:${range}(?:${SIGN})?${digits}(?=${scale})|-(?:${SIGN})?${digits}(?=${SCALE}))?(?<signedScale>${SCALE})?(?:\s(?<code>${CODES.join("|")})${end})?`,
    String.raw`(?<named>${digits}|${words})(?:${range}${digits})?(?<namedScale>${SCALE})?[\s-]?(?<name>${NAME})s?${end}(?!\sof\s)`,
    String.raw`(?:(?:(?:tens|hundreds)\sof\s)?(?:thousand|million|billion)s\sof\s|multi-?\s?[mb]illion[\s-])(?<vague>${NAME})s?${end}`,
    `unlimited${end}`,
  ].join("|")})`,
  "giu",
);

/**
 * The sums of money in a stretch of text, with ISO 4217 currencies. A bare "$" is USD, a range has its lower end, and
 * "unlimited" and "millions of dollars" have no amount.
 */
export function findMoney(text: string, from = 0, to = text.length): Money[] {
  const found: Money[] = [];
  for (const match of matchesOf(MONEY, text.slice(from, to))) {
    const { sign, signed, signedScale, code, named, namedScale, name, vague } = match.groups!;
    const figure = signed ?? named;
    const amount = figure ? readNumber(figure, signedScale ?? namedScale) : null;
    if (Number.isNaN(amount)) continue;
    const currency = NAMES.get((code ?? name ?? vague ?? "").toLowerCase()) ?? SIGNS.get(sign?.toLowerCase() ?? "");
    const first = from + match.index;
    found.push({ text: match[0], start: first, end: first + match[0].length, amount, currency: currency ?? null });
  }
  return found;
}
