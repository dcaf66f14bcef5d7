import { plain } from "../text/plain.js";
import { remembered } from "../text/remembered.js";

/** Four word pieces (first, second, third, last), the shape and hint, and the suffix. training/features.py must agree. */
export const FEATURES_PER_WORD = 6;

const UNKNOWN_PIECE = 100;
const START = [101, 0, 0, 0, 0, 0];
const END = [102, 0, 0, 0, 0, 0];
const LONGEST_PIECE = 20;
const LONGEST_WORD = 100;
const SUFFIXES = 4096;
const CACHE_LIMIT = 40_000;
const SHAPES = [/^a+$/, /^Aa+$/, /^A$/, /^A+$/, /^A[Aa]*$/, /^[Aa]+$/, /^0+$/, /0/, /^/];

function shapeOf(word: string): number {
  const classes = word
    .replace(/[^\p{Lu}\p{Ll}0-9]/gu, "")
    .replace(/\p{Lu}/gu, "A")
    .replace(/\p{Ll}/gu, "a")
    .replace(/[0-9]/g, "0");
  return SHAPES.findIndex((shape) => shape.test(classes)) + 1;
}

function suffixOf(word: string): number {
  const letters = [...word.toLowerCase()].slice(-3);
  return letters.reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) % (SUFFIXES - 1), 0) + 1;
}

export class WordFeatures {
  readonly #ids: Map<string, number>;
  readonly #hints: Map<string, number>;
  readonly #ofWord = remembered((word) => this.#compute(word), CACHE_LIMIT);

  /** `hints` has lines of a lower-cased word and a number, whose bits say which lists of site names hold it. */
  constructor(pieces: string[], hints: string[]) {
    this.#hints = new Map(
      hints.map((line) => [line.slice(0, line.indexOf(" ")), Number(line.slice(line.indexOf(" ")))]),
    );
    this.#ids = new Map(pieces.map((piece, id) => [piece, id]));
  }

  /** A sentence's rows of features, between a start and an end mark. */
  ofSentence(words: readonly string[]): Int32Array {
    const rows = new Int32Array((words.length + 2) * FEATURES_PER_WORD);
    rows.set(START);
    for (let index = 0; index < words.length; index++) {
      const row = this.#ofWord(words[index]!);
      for (let at = 0; at < FEATURES_PER_WORD; at++) rows[(index + 1) * FEATURES_PER_WORD + at] = row[at]!;
    }
    rows.set(END, (words.length + 1) * FEATURES_PER_WORD);
    return rows;
  }

  #compute(word: string): number[] {
    const spelling = plain(word.slice(0, LONGEST_WORD));
    const parts =
      spelling
        .toLowerCase()
        .normalize("NFD")
        .replace(/\p{Mn}/gu, "")
        .match(/[\p{L}\p{N}]+|\S/gu) ?? [];
    const [first = UNKNOWN_PIECE, ...rest] = parts.flatMap((part) => this.#split(part));
    const last = rest.pop() ?? 0;
    const hint = /^\p{Lu}/u.test(spelling) ? (this.#hints.get(spelling.toLowerCase()) ?? 0) : 0;
    const shape = shapeOf(spelling) + (SHAPES.length + 1) * hint;
    return [first, rest[0] ?? 0, rest[1] ?? 0, last, shape, suffixOf(spelling)];
  }

  #split(part: string): number[] {
    const ids: number[] = [];
    for (let from = 0; from < part.length; ) {
      const prefix = from ? "##" : "";
      let to = Math.min(part.length, from + LONGEST_PIECE);
      while (to > from && !this.#ids.has(prefix + part.slice(from, to))) to--;
      if (to === from) return [UNKNOWN_PIECE];
      ids.push(this.#ids.get(prefix + part.slice(from, to))!);
      from = to;
    }
    return ids;
  }
}
