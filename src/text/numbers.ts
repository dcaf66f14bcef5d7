import { createRequire } from "node:module";
import type nlp from "compromise";

const SMALL =
  `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SINGLE_WORDS = new Map<string, number>([
  ...SMALL.map((word, index) => [word, index + 1] as const),
  ...TENS.map((word, index) => [word, (index + 2) * 10] as const),
  ["a", 1],
  ["half a", 0.5],
]);

const POWERS_OF_TEN = new Map(
  Object.entries({
    2: "hundred",
    3: "thousand k",
    5: "lakh lakhs lac",
    6: "million millions mln mn mm mil m",
    7: "crore crores cr",
    9: "billion billions bln bn bil b",
    12: "trillion trln trn tn t",
  }).flatMap(([power, words]) => words.split(" ").map((word) => [word, Number(power)] as const)),
);

const WORD = `(?:${[...TENS, ...SMALL.toReversed()].join("|")})`;
/** "120 500" is one number, unless its start is the end of a date or a time: "on March 12 500 tonnes". */
const AFTER_DATE = String.raw`\d[:/]|\bon\s(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z.]{0,6}\s`;
const SPACED = String.raw`(?=[1-9])(?<!${AFTER_DATE})\d{1,3}(?:[ \u00a0\u2009\u202f]\d{3}){1,6}(?!,\d)`;
const DIGITS = String.raw`(?:${SPACED}|\d{1,3}(?:,\d{2,3}){1,6}|\d{1,18})(?:\.\d{1,9})?(?!\d)`;
const SCALE_WORD = "(?:hundred|thousand|lakhs?|lac|millions?|mln|mn|crores?|cr|billions?|bln|bn|trillion|trl?n)";

/** Sources for regular expressions with the flags "iu". Every repeat is bounded, which keeps the time linear. */
export const NUMBER_SOURCES = {
  start: String.raw`(?<![\p{L}\p{N}]|\d[.,])`,
  end: String.raw`(?![\p{L}\p{N}])`,
  digits: DIGITS,
  words: String.raw`(?:${WORD}(?:[\s-](?:(?:hundred|thousand)\s(?:and\s)?)?${WORD}){0,5}(?:\sand\sa\shalf)?|(?:half\s)?a(?=\s${SCALE_WORD}))\b`,
  /** Scales stack in "two hundred million" and "Rs 1.2 lakh crore". */
  scale: String.raw`(?:[\s-]?${SCALE_WORD}(?!\p{L})){1,2}`,
  range: String.raw`(?:\s?[-–]\s?|\sto\s)`,
};

let compromise: typeof nlp | undefined;

/** compromise is slow to load and heavy, so it waits for the first number of several words, which news seldom has. */
function readWords(words: string): number {
  const single = SINGLE_WORDS.get(words);
  if (single !== undefined) return single;
  compromise ??= createRequire(import.meta.url)("compromise") as typeof nlp;
  const found = compromise(words).numbers().get() as number[];
  return found.length === 1 ? found[0]! : Number.NaN;
}

/** The value of "1,200", "4.5" or "twenty-five" under its scale words, or NaN for words that make no one number. */
export function readNumber(figure: string, scale = "", extraPower = 0): number {
  const base = /^\d/.test(figure)
    ? figure.replace(/[,\s]/g, "")
    : readWords(figure.toLowerCase().replace(/[\s-]+/g, " "));
  const scales = scale.toLowerCase().match(/[a-z]+/g) ?? [];
  const power = scales.reduce((sum, word) => sum + (POWERS_OF_TEN.get(word) ?? 0), extraPower);
  // Multiplying would turn 8.2 million into 8199999.999999999.
  return Number(`${base}e${power}`);
}
