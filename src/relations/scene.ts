import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { EntityKind } from "../verbnet/frame-schema.js";
import type { FrameRules } from "../verbnet/frames.js";
import type { Mention } from "./flow.js";

/** One sentence with all that matching a frame looks up. */
export interface Scene {
  sentence: ParsedSentence;
  rules: FrameRules;
  /** By word index. */
  mentionAt: (Mention | undefined)[];
}

/** A phrase's head, with the preposition before it. */
export interface Phrase {
  preposition: string;
  head: Word;
}

/** A list is read this far. It bounds the work on a sentence, and the number of its relations. */
export const MAX_LIST = 40;

export function sceneOf(sentence: ParsedSentence, mentions: Mention[], rules: FrameRules): Scene {
  const mentionAt = new Array<Mention | undefined>(sentence.words.length).fill(undefined);
  for (const mention of mentions) mentionAt.fill(mention, mention.first, mention.last + 1);
  return { sentence, rules, mentionAt };
}

export function isProduct({ rules }: Scene, word: Word): boolean {
  return word.entity !== undefined && rules.kindOf(word.entity.type) === "product";
}

export function kindOfMention({ rules }: Scene, mention: Mention): EntityKind {
  return rules.kindOf(mention.party.type);
}

/** A common noun's lemma, also where a headline's capitals made the tagger take it for a name. */
export function nounOf(word: Word): string {
  return word.upos === "PROPN" ? word.lower.replace(/ies$/, "y").replace(/(?<=[^su])s$/, "") : word.lemma;
}
