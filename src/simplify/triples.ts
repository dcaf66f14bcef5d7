import type { Word } from "../parse/sentence.js";
import type { ClauseDetail } from "../records.js";
import type { Statement } from "./statement.js";
import { childOf, conjunctsOf, hasDep, prepositionOf } from "./tree.js";
import { itemWords, spell, wordsOf } from "./wording.js";

type Triple = ClauseDetail["triples"][number];

const ASIDES = new Set([
  "for example",
  "for instance",
  "in particular",
  "as result",
  "in order",
  "in fact",
  "in addition",
]);
const MAX_ITEMS = 12;
const MAX_NESTING = 2;

/** The items of a list of nouns or adjectives. */
export function itemsOf(head: Word): Word[] {
  const isItem = (word: Word) =>
    word === head || (word.upos !== "VERB" && !childOf(word, "nsubj") && !childOf(word, "cop"));
  return conjunctsOf(head).filter(isItem).slice(0, MAX_ITEMS);
}

export function verbWords({ verb }: Statement): Word[] {
  return verb.flatMap((word) => (hasDep(word, "obj") || word.dep === "iobj" ? itemWords(word) : [word]));
}

export function objectWords(object: Word, leaves?: (child: Word) => boolean): Word[] {
  return itemWords(object, (child) => hasDep(child, "obl") || child.lower === "not" || (leaves?.(child) ?? false));
}

export function reportedWords(predicate: Word): Word[] {
  return wordsOf(predicate, (child) => child.dep === "mark" && child.lower === "that");
}

/** The least facts of a statement: one for its object, and one for each prepositional phrase that adds to it. */
export function triplesOf(statement: Statement, subject: string, object: Word | undefined): Triple[] {
  const { indirectObject, reported, complement, adverbials } = statement;
  const verb = spell([...verbWords(statement), ...(indirectObject ? itemWords(indirectObject) : [])]);
  if (reported) return [[subject, verb, spell(reportedWords(reported))]];
  const triples: Triple[] = [];
  const addPhrase = (relation: string, phrase: Word, depth: number) => {
    const preposition = prepositionWords(phrase);
    if (!preposition || ASIDES.has(`${preposition.toLowerCase()} ${phrase.lower}`)) return;
    for (const item of itemsOf(phrase)) {
      const own = `${relation} ${prepositionWords(item) || preposition}`;
      triples.push([subject, own, spell(objectWords(item, isDetachable))]);
      if (depth >= MAX_NESTING) continue;
      const stem = `${own} ${spell(objectWords(item, isPhrase))}`;
      for (const inner of item.children.filter(isPhrase)) addPhrase(stem, inner, depth + 1);
    }
  };
  let stem = verb;
  if (object && complement) {
    stem = `${verb} ${spell(objectWords(object))}`;
    triples.push([subject, stem, spell(objectWords(complement))]);
  } else if (object) {
    triples.push([subject, verb, spell(objectWords(object, isDetachable))]);
    stem = `${verb} ${spell(objectWords(object, isDetachable))}`;
    const bare = `${verb} ${spell(objectWords(object, isPhrase))}`;
    for (const phrase of object.children.filter(isPhrase)) addPhrase(bare, phrase, 1);
  }
  for (const adverbial of adverbials) addPhrase(stem, adverbial, 1);
  return triples;
}

function isPhrase(word: Word): boolean {
  return word.dep === "nmod" && word.head < word.index && !word.entity?.text.includes(" of ");
}

/** "of" completes its noun, and stays with it. */
function isDetachable(word: Word): boolean {
  return isPhrase(word) && prepositionOf(word) !== "of";
}

function prepositionWords(phrase: Word): string {
  const markers = phrase.children.filter((child) => child.dep === "case" && child.index < phrase.index);
  return spell(markers.flatMap((marker) => wordsOf(marker)));
}
