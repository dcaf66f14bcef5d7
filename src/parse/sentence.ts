import type { Entity, TokenDetail } from "../records.js";
import { plainLower } from "../text/plain.js";

/** A word in Universal Dependencies style. `dep` keeps its subtype, as in `nsubj:pass`. */
export interface Word extends TokenDetail {
  index: number;
  /** Lower case, with plain quotes. */
  lower: string;
  /** In sentence order. */
  children: Word[];
  entity: SentenceEntity | undefined;
}

/** Word indices, both inclusive. */
export interface WordRange {
  first: number;
  last: number;
}

export function overlaps(a: WordRange | null, b: WordRange | null): boolean {
  return a !== null && b !== null && a.first <= b.last && b.first <= a.last;
}

export interface SentenceEntity extends Entity, WordRange {
  /** The word by which the entity hangs in the tree. */
  head: number;
}

export interface ParsedSentence {
  start: number;
  end: number;
  words: Word[];
  entities: SentenceEntity[];
}

export interface ParsedDocument {
  id: string;
  text: string;
  sentences: ParsedSentence[];
}

/** Links words to their children and entities. */
export function assembleSentence(tokens: TokenDetail[], entities: (Entity & WordRange)[]): ParsedSentence {
  const words = tokens.map(
    ({ text, start, end, lemma, upos, xpos, head, dep }, index): Word => ({
      text,
      start,
      end,
      lemma,
      upos,
      xpos,
      head,
      dep,
      index,
      lower: plainLower(text),
      children: [],
      entity: undefined,
    }),
  );
  for (const word of words) words[word.head]?.children.push(word);
  const linked = entities.map((entity) => {
    const inside = words.slice(entity.first, entity.last + 1);
    const top = inside.findLast((word) => word.head < entity.first || word.head > entity.last)!;
    const withHead = { ...entity, head: top.index };
    for (const word of inside) word.entity = withHead;
    return withHead;
  });
  return { start: words[0]!.start, end: words.at(-1)!.end, words, entities: linked };
}
