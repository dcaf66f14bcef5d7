import type { Span } from "../records.js";
import type { TaggedRange } from "./crf.js";

const SURE = 0.98;

/** News names a person in full once and then by surname, which alone is easily taken for a firm or a place. */
export class Surnames {
  readonly #seen = new Set<string>();

  /** Takes a document's sentences in order. */
  retype(tokens: readonly Span[], ranges: TaggedRange[]): TaggedRange[] {
    return ranges.map((range) => {
      const lastWord = tokens[range.last]!.text;
      if (range.type === "PER" && range.last > range.first) this.#seen.add(lastWord);
      // A firm that bears a person's name is tagged with more confidence than a stray surname is.
      const isSurname = range.first === range.last && range.confidence < SURE && this.#seen.has(lastWord);
      return isSurname && range.type !== "PROD" ? { ...range, type: "PER" } : range;
    });
  }
}
