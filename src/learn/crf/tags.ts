/** Tag 0 is O. The type with index t has the tags 2t + 1 (B) and 2t + 2 (I). */
import type { TaggedSentence } from "../labelled/tagged-sentence.js";

export function tagNames(types: readonly string[]): string[] {
  return ["O", ...types.flatMap((type) => [`B-${type}`, `I-${type}`])];
}

export const typeOfTag = (tag: number) => (tag - 1) >> 1;
export const isInside = (tag: number) => tag > 0 && tag % 2 === 0;
export const mayFollow = (before: number, tag: number) => !isInside(tag) || before === tag || before === tag - 1;

/** Labels of other types are left as O. */
export function tagsOf({ words, labels }: TaggedSentence, types: readonly string[]): Int32Array {
  const tags = new Int32Array(words.length);
  for (const { type, first, last } of labels) {
    const begin = 2 * types.indexOf(type) + 1;
    if (begin > 0) tags.fill(begin + 1, first, last + 1)[first] = begin;
  }
  return tags;
}
