import type { Span } from "../records.js";
import { findDatelines } from "./datelines.js";
import { hardBreaks } from "./line-breaks.js";
import { tokenize } from "./tokens.js";
import { LEADING_ABBREVIATIONS, SENTENCE_OPENERS } from "./word-lists.js";

/** Parsing takes quadratic time, so a longer sentence is read in pieces. */
export const MAX_SENTENCE_TOKENS = 150;

const STOP = /^[.!?…。]+$/;
const CLOSER = /^["'”’)\]»]$/;
const OPENING = /^[\p{Lu}\p{N}"'“‘([$#@*•]/u;
const BULLET = /^[*•]$/;

/** The index just past a sentence that ends at this token, closing quotes included, or 0 if none does. */
function endAfter(tokens: Span[], index: number): number {
  const { text } = tokens[index]!;
  const last = text.at(-1)!;
  if (last !== "." && !STOP.test(last)) return 0;
  let end = index + 1;
  while (tokens[end] && tokens[end]!.start === tokens[end - 1]!.end && CLOSER.test(tokens[end]!.text)) end++;
  const next = tokens[end];
  if (!next) return end;

  if (!STOP.test(text)) {
    const word = /^["“]$/.test(next.text) ? (tokens[end + 1]?.text ?? "") : next.text;
    const opens = /^\p{Lu}\p{Ll}*$/u.test(word) && SENTENCE_OPENERS.has(word.toLowerCase());
    return opens && !LEADING_ABBREVIATIONS.has(text.slice(0, -1).toLowerCase()) ? end : 0;
  }
  if (next.start === tokens[end - 1]!.end) return /^[\p{Lu}“]/u.test(next.text) ? end : 0;
  if (OPENING.test(next.text)) return end;
  // Text in lower case still has sentences, but `"Why?" he asked` and `well... maybe` are one each.
  return end === index + 1 && !/\.\.|…/.test(text) && /^[\p{L}-]/u.test(next.text) ? end : 0;
}

export function* inPieces(tokens: Span[]): Generator<Span[]> {
  let from = 0;
  while (tokens.length - from > MAX_SENTENCE_TOKENS) {
    const piece = tokens.slice(from, from + MAX_SENTENCE_TOKENS);
    const pauses = [";", ","].map((mark) => piece.findLastIndex((token) => token.text === mark) + 1);
    const length = pauses.find((pause) => pause > MAX_SENTENCE_TOKENS / 2) ?? piece.length;
    yield piece.slice(0, length);
    from += length;
  }
  yield tokens.slice(from);
}

function isBullet(tokens: Span[], index: number): boolean {
  const { text, start, end } = tokens[index]!;
  return BULLET.test(text) && tokens[index - 1]!.end < start && end < (tokens[index + 1]?.start ?? 0);
}

/** A document's sentences, each as its tokens. A headline or a dateline is a sentence of its own. */
export function splitSentences(text: string): Span[][] {
  const tokens = tokenize(text);
  const datelines = new Map(findDatelines(text).map(({ start, end }) => [start, end]));
  const breaks = [...hardBreaks(text), ...datelines.keys(), ...datelines.values()].sort((a, b) => a - b);
  const sentences: Span[][] = [];
  let nextBreak = 0;
  for (let first = 0; first < tokens.length; ) {
    const { start } = tokens[first]!;
    while (breaks[nextBreak]! <= start) nextBreak++;
    const limit = breaks[nextBreak] ?? text.length;
    let end = first + 1;
    for (; end < tokens.length && tokens[end]!.start < limit && !isBullet(tokens, end); end++) {
      const isListNumber = end === first + 2 && /^\d{1,2}$/.test(tokens[first]!.text);
      const found = datelines.has(start) || isListNumber ? 0 : endAfter(tokens, end - 1);
      if (found) {
        end = found;
        break;
      }
    }
    for (const piece of inPieces(tokens.slice(first, end))) sentences.push(piece);
    first = end;
  }
  return sentences;
}
