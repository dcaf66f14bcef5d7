import type { Quantity, Span } from "../records.js";
import { matchesOf } from "./matches.js";
import { NUMBER_SOURCES, readNumber } from "./numbers.js";

type Unit = [spelling: string, unit: string, powerOfTen?: number];

const CUBIC = String.raw`(?:(?:standard|normal)\s)?cubic[\s-]`;

/** Rates come before the amounts that they begin with. */
const UNITS: Unit[] = [
  ["mmbpd|mmb/d|mb/d|mbpd", "bpd", 6],
  ["kbpd|kb/d|kbd", "bpd", 3],
  ["bpd|bopd|b/d", "bpd"],
  ["mboepd|mboed|kboed", "boe/d", 3],
  ["boepd|boed", "boe/d"],
  ["mmboe", "boe", 6],
  ["mboe|kboe", "boe", 3],
  [String.raw`boe|barrels?\sof\soil\sequivalent`, "boe"],
  ["mmbbls?", "bbl", 6],
  ["mbbls?", "bbl", 3],
  ["barrels?|bbls?", "bbl"],
  ["bcma|bcmy", "m3/y", 9],
  ["mmcmd|mmscmd|mcmd", "m3/d", 6],
  ["tcm", "m3", 12],
  ["bcm", "m3", 9],
  ["mm?cm", "m3", 6],
  [`${CUBIC}met(?:re|er)s?|s?m3|s?m³|cbm`, "m3"],
  ["bcfd", "cf/d", 9],
  ["mms?cfd", "cf/d", 6],
  ["tcf", "cf", 12],
  ["bcf", "cf", 9],
  ["mms?cf", "cf", 6],
  ["mcf", "cf", 3],
  [`${CUBIC}f(?:ee|oo)t`, "cf"],
  ["mm?tpa|mtpy", "t/y", 6],
  ["tpa|tpy", "t/y"],
  ["tpd", "t/d"],
  [String.raw`(?:metric[\s-])?(?:tonne|ton)s?`, "t"],
  ["kilograms?|kilos?|kg", "kg"],
  ["gallons?", "gal"],
  ["lit(?:re|er)s?", "l"],
  ["bushels?", "bu"],
  ["ounces?|oz", "oz"],
  ["mmbtu|dekatherms?", "MMBtu"],
  ["petajoules?|pj", "TJ", 3],
  ["terajoules?|tj", "TJ"],
  [String.raw`twh|terawatt[\s-]hours?`, "MWh", 6],
  [String.raw`gwh|gigawatt[\s-]hours?`, "MWh", 3],
  [String.raw`mwh|megawatt[\s-]hours?`, "MWh"],
  ["gw|gigawatts?", "MW", 3],
  ["mw|megawatts?", "MW"],
  [String.raw`(?:(?:spot|more|lng|crude|oil)\s){0,2}cargo(?:e?s)?`, "cargoes"],
];

/** The trade's own units, where it has one. */
const TRADE_UNITS: Record<string, [unit: string, powerOfTen: number]> = {
  "bbl/d": ["bpd", 0],
  "t/y": ["mtpa", -6],
  m3: ["bcm", -9],
  "m3/d": ["bcm/d", -9],
  "m3/mo": ["bcm/mo", -9],
  "m3/y": ["bcm/y", -9],
};

const PERIODS: [RegExp, string][] = [
  [/(?:day|daily|\/d)$/i, "d"],
  [/(?:month|monthly)$/i, "mo"],
  [/./, "y"],
];

const { start, end, digits, words, scale, range } = NUMBER_SOURCES;
const PERIOD = String.raw`(?:[\s-](?:per|an?|each|every)[\s-]|\s?/\s?)(?:day|month|year|annum|yr)|/[dya]|\s(?:daily|monthly|annually|yearly)`;
const QUANTITY = new RegExp(
  String.raw`${start}(?<![$€£])(${digits}|${words})(?:${range}${digits})?(${scale}|m(?=\s)|k)?[\s-]?` +
    `(?:${UNITS.map(([spelling]) => `(${spelling})`).join("|")})${end}` +
    // The period may follow the product: "38 bcm of natural gas a year".
    String.raw`(?:(?<period>${PERIOD})${end}|(?=(?:\s\(\w{2,6}\))?(?:\sof(?:\s[\p{L}-]{1,20}){1,3}?)?(?<later>${PERIOD})${end})|)`,
  "giu",
);

/**
 * The quantities of goods in a stretch of text. Equal quantities get the same value and unit however they are spelt:
 * "1.2 million barrels a day" is 1200000 bpd. A range has its lower end.
 */
export function findQuantities(text: string, from = 0, to = text.length): (Quantity & Span)[] {
  const found: (Quantity & Span)[] = [];
  for (const match of matchesOf(QUANTITY, text.slice(from, to))) {
    const [, base, power = 0] = UNITS.find((_, index) => match[index + 3])!;
    const period = match.groups!.period ?? match.groups!.later;
    const isRate = base === "bpd" || base.includes("/");
    const rate = period && !isRate ? `${base}/${PERIODS.find(([pattern]) => pattern.test(period))![1]}` : base;
    const [unit, shift] = TRADE_UNITS[rate] ?? [rate, 0];
    const value = readNumber(match[1]!, match[2], power + shift);
    const first = from + match.index;
    if (!Number.isNaN(value)) found.push({ text: match[0], start: first, end: first + match[0].length, value, unit });
  }
  return found;
}
