import { foldWords } from "./fold.js";

/** A product as it is stored and listed: its folded words. Synonyms and grades apply when the graph is read. */
export function productKey(text: string): string {
  return [...foldWords(text).join(" ")].slice(0, 120).join("");
}
