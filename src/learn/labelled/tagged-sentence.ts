import type { WordRange } from "../../parse/sentence.js";
import type { Span } from "../../records.js";
import { inPieces } from "../../text/sentences.js";

export interface Label extends WordRange {
  type: string;
}

export interface TaggedSentence {
  /** Where it starts in its file. */
  line: number;
  words: string[];
  labels: Label[];
}

/** The words as one text with a space between each, and as tokens in it. */
export function spaced(words: readonly string[]): { text: string; tokens: Span[] } {
  let start = 0;
  const tokens = words.map((text) => {
    const token = { text, start, end: start + text.length };
    start = token.end + 1;
    return token;
  });
  return { text: words.join(" "), tokens };
}

/** The labels' parts that lie among `count` words from `from` on, counted from there. */
export function labelsWithin(labels: readonly Label[], from: number, count: number): Label[] {
  return labels
    .filter(({ first, last }) => last >= from && first < from + count)
    .map(({ type, first, last }) => ({
      type,
      first: Math.max(0, first - from),
      last: Math.min(count - 1, last - from),
    }));
}

/** Cuts a very long sentence where extraction would. */
export function readablePieces({ line, words, labels }: TaggedSentence): TaggedSentence[] {
  let end = 0;
  return Array.from(inPieces(spaced(words).tokens), ({ length }) => {
    const from = end;
    end += length;
    return { line, words: words.slice(from, end), labels: labelsWithin(labels, from, length) };
  });
}

export function typesIn(sentences: readonly TaggedSentence[]): string[] {
  return [...new Set(sentences.flatMap(({ labels }) => labels.map(({ type }) => type)))].sort();
}
