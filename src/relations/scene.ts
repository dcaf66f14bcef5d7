import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { EntityKind } from "../verbnet/frame-schema.js";
import type { FrameRules } from "../verbnet/frames.js";
import type { Mention } from "./flow.js";
import { mendedSentence } from "./mended.js";

/** One sentence with all that matching a frame looks up. */
export interface Scene {
  sentence: ParsedSentence;
  rules: FrameRules;
  mentions: Mention[];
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
  for (const mention of mentions) {
    // In "Vell Oil Line (VOL)" the brackets hold the same party.
    const isBracketed =
      sentence.words[mention.first - 1]?.text === "(" && sentence.words[mention.last + 1]?.text === ")";
    const named = isBracketed ? mentionAt[mention.first - 2] : undefined;
    mentionAt.fill(named?.party.type === mention.party.type ? named : mention, mention.first, mention.last + 1);
  }
  return { sentence: mendedSentence(sentence, rules), rules, mentions, mentionAt };
}

export function isProduct({ rules }: Pick<Scene, "rules">, word: Word): boolean {
  return word.entity !== undefined && rules.kindOf(word.entity.type) === "product";
}

export function kindOfMention({ rules }: Scene, mention: Mention): EntityKind {
  return rules.kindOf(mention.party.type);
}
