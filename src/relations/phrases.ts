import type { Word } from "../parse/sentence.js";
import { antecedentOf } from "../simplify/clause.js";
import { dependentsOf, EXAMPLE_PREPOSITIONS, headOfName, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, hasDep, parentOf } from "../simplify/tree.js";
import type { Phrase, Scene } from "./scene.js";

/** After these a sentence has left the flow for its cause or a comparison. */
const TURNS = new Set(
  `despite amid after before because due according compared versus than against while although though but since
  following if when where as whereas instead rather ; :`.split(/\s+/),
);
const SYNONYMS = new Map([
  ["by way of", "via"],
  ["in to", "into"],
  ["on to", "to"],
  ["over to", "to"],
  ["thru", "through"],
]);
const REACH = 45;

/**
 * The prepositional phrases that belong to a trigger, in sentence order. Parsers often hang these on the wrong
 * word, so those that follow it in the same stretch of the clause count as well as its own.
 */
export function phrasesOf(scene: Scene, trigger: Word): Phrase[] {
  const { sentence } = scene;
  const found = new Map<number, Phrase>();
  const add = (word: Word) => {
    const written = prepositionBefore(sentence, word);
    if (!written || word.dep === "nmod:poss") return;
    const isWay = word.lower === "way" && written === "by";
    const object = (isWay && childOf(word, "nmod")) || antecedentOf(sentence, trigger, word);
    const head = headOfName(sentence, object);
    const preposition = isWay ? "via" : written === "to" && isUnderContract(scene, word) ? "for" : plainly(written);
    if (isWay || !found.has(head.index)) found.set(head.index, { preposition, head });
  };
  for (const child of dependentsOf(sentence, trigger)) {
    if (!hasDep(child, "obl") && !hasDep(child, "nmod")) continue;
    if (child.index > trigger.index || child.lower === "which" || trigger.upos === "VERB") add(child);
  }
  const start = (trigger.entity?.last ?? trigger.index) + 1;
  const end = Math.min(sentence.words.length, start + REACH);
  for (let index = start; index < end; index++) {
    const word = sentence.words[index]!;
    if (word.entity && word.entity.head !== index) continue;
    if (isAside(word, trigger)) index = Math.max(index, lastOf(word));
    else if (endsStretch(scene, word, trigger)) break;
    else if (!hasOwner(scene, word, trigger)) add(word);
  }
  const phrases = [...found.values()].sort((a, b) => a.head.index - b.head.index);
  // "to markets in Asia, including Japan"
  for (const [at, phrase] of phrases.entries()) {
    if (!EXAMPLE_PREPOSITIONS.has(phrase.preposition) || !scene.mentionAt[phrase.head.index]) continue;
    const listed = phrases.slice(0, at).findLast(({ preposition }) => !["in", "of", "across"].includes(preposition));
    if ((listed && !scene.mentionAt[listed.head.index]) || listed?.head.entity?.type === "LOC")
      phrase.preposition = listed.preposition;
  }
  return phrases;
}

/** Goods made "under contract to Vell" are made for it. */
function isUnderContract({ sentence: { words } }: Scene, party: Word): boolean {
  const at = childOf(party, "case")?.index ?? 0;
  return words[at - 2]?.lower === "under" && /^(sub)?contract$/.test(words[at - 1]!.lower);
}

function plainly(preposition: string): string {
  if (preposition.startsWith("from ")) return "from";
  return SYNONYMS.get(preposition) ?? preposition.replace(/^(including|up|down|back|out) (?=to|from)/, "");
}

/** A clause that only describes a noun on the way: "oil, which is scarce, to Peru". */
function isAside(word: Word, trigger: Word): boolean {
  return word.dep === "acl:relcl" && word.head >= trigger.index;
}

function lastOf(word: Word): number {
  let last = word;
  for (let child = last.children.at(-1); child && child.index > last.index; child = last.children.at(-1)) last = child;
  return last.index;
}

function endsStretch({ sentence }: Scene, word: Word, trigger: Word): boolean {
  const parent = parentOf(sentence, word);
  if (parent && isAside(parent, trigger) && word.index < parent.index) return false;
  if (TURNS.has(word.lower)) {
    const isComparison = word.lower === "than" || word.lower === "as";
    return (
      !isComparison ||
      word.dep === "mark" ||
      (word.lower === "than" && word.dep === "case" && parent?.entity !== undefined)
    );
  }
  if (word.upos === "AUX") return true;
  if (hasDep(word, "nsubj") && !prepositionBefore(sentence, word)) return true;
  if (word.upos !== "VERB" || ["amod", "compound", "case"].includes(word.dep)) return false;
  // "buys and sells oil to Peru"
  return !(word.dep === "conj" && word.index - trigger.index <= 2);
}

/** Whether the phrase hangs on a noun that has its own use for it: "a threat from", "imports from". */
function hasOwner({ sentence, rules }: Scene, word: Word, trigger: Word): boolean {
  const parent = parentOf(sentence, word);
  if (!parent || parent.index <= trigger.index || parent.entity) return false;
  const noun = parent.lower;
  if (rules.words.phraseOwners.has(noun)) return true;
  const isOtherFlow = rules.wordTriggers
    .get(noun)
    ?.some(({ form, frame }) => form === "noun" && frame.goods === "implied" && frame.subject !== "via");
  return isOtherFlow === true && parent.head !== trigger.index;
}
