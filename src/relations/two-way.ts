import type { ParsedSentence, Word } from "../parse/sentence.js";

const SIDES = new Map([
  ["sale", "sells"],
  ["sales", "sells"],
  ["purchase", "buys"],
  ["purchases", "buys"],
]);

/** Whether a word is half of "sale and purchase", which names a kind of deal and not who sells. */
export function isTwoWay({ words }: ParsedSentence, { lower, index }: Word): boolean {
  const side = SIDES.get(lower);
  if (!side) return false;
  return [-1, 1].some(
    (step) =>
      ["and", "&"].includes(words[index + step]?.lower ?? "") &&
      (SIDES.get(words[index + 2 * step]?.lower ?? "") ?? side) !== side,
  );
}
