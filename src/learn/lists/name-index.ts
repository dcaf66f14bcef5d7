import type { WordRange } from "../../parse/sentence.js";
import type { Span } from "../../records.js";
import { plain } from "../../text/plain.js";

export interface NameMatch<Owner> extends WordRange {
  owner: Owner;
  /** The list has it in lower case, as a common noun. */
  isCommon: boolean;
}

interface Entry<Owner> {
  owner: Owner;
  /** Undefined where any case will do. */
  spelling: string | undefined;
  isCommon: boolean;
}

const HEAD = /^[\p{L}\p{N}]+|^./u;
const SPACE_BY_SYMBOL = /(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu;

/** The same however a name is spaced around its symbols, and with or without the stop of "Inc." */
const squeezed = (name: string) => plain(name).replace(/\s+/g, " ").replace(SPACE_BY_SYMBOL, "").replace(/\.$/, "");
const headOf = (key: string) => HEAD.exec(key)?.[0] ?? "";

/** Finds listed names as whole words, in a time that doesn't grow with the lists. */
export class NameIndex<Owner> {
  readonly #entries = new Map<string, Entry<Owner>[]>();
  /** For each first word, the length of its longest name. */
  readonly #longest = new Map<string, number>();

  add(name: string, owner: Owner, ignoreCase: boolean): void {
    const spelling = squeezed(name);
    const key = spelling.toLowerCase();
    const isCommon = key === spelling;
    const entries = this.#entries.get(key) ?? [];
    entries.push({ owner, isCommon, spelling: ignoreCase || isCommon ? undefined : spelling });
    this.#entries.set(key, entries);
    this.#longest.set(headOf(key), Math.max(key.length, this.#longest.get(headOf(key)) ?? 0));
  }

  /** Every match, overlapping or not. A name with capitals matches as written, and in all capitals. */
  *matches(text: string, tokens: readonly Span[]): Generator<NameMatch<Owner>> {
    for (const [first, { start, text: word }] of tokens.entries()) {
      const longest = this.#longest.get(headOf(plain(word).toLowerCase())) ?? 0;
      for (let last = first; longest > 0 && last < tokens.length; last++) {
        if (tokens[last]!.text === ".") continue;
        const found = squeezed(text.slice(start, tokens[last]!.end));
        if (found.length > longest) break;
        for (const { owner, spelling, isCommon } of this.#entries.get(found.toLowerCase()) ?? []) {
          if (!spelling || found === spelling || found === spelling.toUpperCase())
            yield { first, last, owner, isCommon };
        }
      }
    }
  }
}
