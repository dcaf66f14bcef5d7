import { partyKey } from "../names/party-key.js";
import { placeOfNationality } from "../names/places.js";
import type { ParsedDocument, ParsedSentence, WordRange } from "../parse/sentence.js";
import type { Party } from "../records.js";
import { spanOf } from "../simplify/tree.js";
import type { FrameRules } from "../verbnet/frames.js";
import { Antecedents } from "./anaphora.js";
import type { Mention } from "./flow.js";
import { mendedSentence } from "./mended.js";

const NOMINAL_TAGS = new Set(["ADJ", "PROPN", "NOUN"]);
const CAPITAL = /^\p{Lu}/u;
/** "Papua New Guinean" */
const LONGEST_NATIONALITY = 3;

/** For each sentence, in word order, all that may be a named party: names, nationality words and resolved anaphors. */
export function findMentions(document: ParsedDocument, rules: FrameRules): Mention[][] {
  const antecedents = new Antecedents(rules);
  return document.sentences.map((parsed) => {
    const sentence = mendedSentence(parsed, rules);
    return antecedents.withAnaphors(sentence, namesIn(document.text, sentence, rules));
  });
}

export function partyAt(text: string, sentence: ParsedSentence, range: WordRange, type: string): Party {
  const span = spanOf(text, sentence, range);
  return { ...span, type, key: partyKey(type, span.text), named: type !== "OTHER" };
}

function namesIn(text: string, sentence: ParsedSentence, rules: FrameRules): Mention[] {
  const mentions: Mention[] = [];
  for (let first = 0; first < sentence.words.length; first++) {
    const { entity } = sentence.words[first]!;
    const last = entity?.last ?? endOfNationality(text, sentence, first);
    if (last === undefined) continue;
    const kind = entity && rules.kindOf(entity.type);
    if (kind !== "product" && kind !== "ignored") {
      const party = partyAt(text, sentence, { first, last }, entity?.type ?? "LOC");
      mentions.push({ first, last, head: entity?.head ?? last, form: entity ? "name" : "nationality", party });
    }
    first = last;
  }
  return mentions;
}

function endOfNationality(text: string, { words }: ParsedSentence, first: number): number | undefined {
  let end: number | undefined;
  for (let last = first; last < first + LONGEST_NATIONALITY; last++) {
    const word = words[last];
    if (!word || word.entity || !NOMINAL_TAGS.has(word.upos) || !CAPITAL.test(word.text)) break;
    if (placeOfNationality(text.slice(words[first]!.start, word.end))) end = last;
  }
  return end;
}
