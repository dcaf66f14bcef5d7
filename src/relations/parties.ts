import type { Word } from "../parse/sentence.js";
import { subjectOf } from "../simplify/clause.js";
import { dependentsOf, examplesOf, headOfName, modifiersOf, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, parentOf } from "../simplify/tree.js";
import { firmsListed } from "./clientele.js";
import type { Mention } from "./flow.js";
import { isProduct, kindOfMention, MAX_LIST, type Scene } from "./scene.js";

const PLACE_PREPOSITIONS = new Set(["in", "at", "of", "near", "on", "off", "across", "throughout", "around", "within"]);
const MAX_DEPTH = 4;

/** The named parties that a phrase stands for: each of a list, and for an unnamed facility its place or owner. */
export function partiesOf(scene: Scene, head: Word, depth = 0): Mention[] {
  if (depth > MAX_DEPTH) return [];
  return distinct(listFrom(scene, head).flatMap((item) => partiesOfItem(scene, item, depth)));
}

/** The items of the list that starts at a phrase. One with a preposition or a subject of its own starts something else. */
export function listFrom({ sentence }: Scene, head: Word): Word[] {
  const items = [headOfName(sentence, head)];
  const preposition = prepositionBefore(sentence, head);
  for (const item of items) {
    for (const child of dependentsOf(sentence, item)) {
      if (items.length >= MAX_LIST) break;
      if (child.dep !== "conj" || child.upos === "VERB" || childOf(child, "nsubj")) continue;
      const next = headOfName(sentence, child);
      const own = prepositionBefore(sentence, next);
      if ((own === undefined || own === preposition) && !items.includes(next)) items.push(next);
    }
  }
  return items.sort((a, b) => a.index - b.index);
}

export function routesOf(scene: Scene, head: Word): Mention[] {
  return partiesOf(scene, head).filter((party) => kindOfMention(scene, party) === "route");
}

export function distinct(mentions: Mention[]): Mention[] {
  if (mentions.length < 2) return mentions;
  const keys = new Set<string>();
  return mentions.filter(({ party }) => !keys.has(party.key) && keys.add(party.key));
}

export function mentionsAmong({ mentionAt }: Scene, words: Word[]): Mention[] {
  return distinct(words.flatMap((word) => mentionAt[word.index] ?? []));
}

function partiesOfItem(scene: Scene, item: Word, depth: number): Mention[] {
  const { sentence, mentionAt, rules } = scene;
  const mention = mentionAt[item.index];
  if (mention) return [mention];
  if (isProduct(scene, item)) return [];
  if (item.lower === "whose") {
    const owner = sentence.words
      .slice(Math.max(0, item.index - 2), item.index)
      .findLast(({ upos }) => upos !== "PUNCT");
    return owner ? partiesOfItem(scene, owner, depth + 1) : [];
  }
  const within = (words: Word[]) => words.flatMap((word) => partiesOf(scene, word, depth + 1));
  const examples = within([...examplesOf(sentence, item), ...firmsListed(sentence, item)]);
  if (examples.length > 0) return examples;
  const namesake = namesakeOf(scene, item);
  if (namesake) return within([namesake]);
  const noun = item.lower;
  const places = item.children.filter(
    (child) => child.index > item.index && PLACE_PREPOSITIONS.has(prepositionBefore(sentence, child) ?? ""),
  );
  // "most of Europe", "one of its refineries"
  if (item.upos !== "NOUN" && item.upos !== "PROPN") {
    return within(places.filter((child) => prepositionBefore(sentence, child) === "of"));
  }
  // "a range of brands, including Norda"
  if (rules.words.portions.has(noun)) return within(places.flatMap((child) => firmsListed(sentence, child)));
  if (!rules.words.holders.has(noun) && !rules.words.carriers.has(noun)) return [];
  const { words, possessor } = modifiersOf(sentence, item);
  const before = mentionsAmong(scene, words);
  const sites = before.filter((name) => name.form === "name" && kindOfMention(scene, name) !== "place");
  if (sites.length > 0) return sites;
  const located = within(places.slice(0, 1));
  if (located.length > 0) return located;
  if (rules.words.carriers.has(noun)) return [];
  if (before.length > 0) return before;
  // "Norda's customers" are anyone but Norda.
  const isCounterpart = rules.wordTriggers.get(noun)?.some(({ form }) => form === "agent");
  return possessor && !isCounterpart ? within([possessor]) : [];
}

/** The name that a common noun describes: "the buyer, Norda", "Norda, a buyer", "Norda is a buyer". */
function namesakeOf({ sentence, mentionAt }: Scene, noun: Word): Word | undefined {
  const isName = (word: Word | undefined) => word !== undefined && mentionAt[word.index] !== undefined;
  const after = noun.children.find((child) => (child.dep === "appos" || child.dep === "flat") && isName(child));
  if (after) return after;
  const before = noun.dep === "appos" ? parentOf(sentence, noun) : childOf(noun, "cop") && subjectOf(sentence, noun);
  return isName(before) ? before : undefined;
}
