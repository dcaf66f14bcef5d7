import type { ParsedSentence, Word } from "../parse/sentence.js";
import { prepositionOf } from "./tree.js";

const MODIFIER_DEPS = new Set(["compound", "amod", "flat", "nmod:desc", "nmod:unmarked", "nmod:npmod", "nummod"]);
export const EXAMPLE_PREPOSITIONS = new Set(["such as", "including", "like", "notably", "namely"]);

/** The word that stands for the whole of a name. */
export function headOfName(sentence: ParsedSentence, word: Word): Word {
  return word.entity ? sentence.words[word.entity.head]! : word;
}

/** A word's children, or for a name those of all its words, since parsers often mistake a name's inner shape. */
export function dependentsOf(sentence: ParsedSentence, word: Word): Word[] {
  const { entity } = word;
  if (!entity || entity.first === entity.last) return word.children;
  const found: Word[] = [];
  for (let index = entity.first; index <= entity.last; index++) {
    for (const child of sentence.words[index]!.children) if (child.entity !== entity) found.push(child);
  }
  return found;
}

export interface Modifiers {
  /** The nouns and adjectives before the head, in sentence order. */
  words: Word[];
  possessor: Word | undefined;
}

/** What stands before a noun in its phrase: "Norda's" and "Russian crude" in "Norda's Russian crude exports". */
export function modifiersOf(sentence: ParsedSentence, head: Word): Modifiers {
  const found = [head];
  let possessor: Word | undefined;
  for (const word of found) {
    for (const child of word === head ? dependentsOf(sentence, head) : word.children) {
      if (child.index > head.index) continue;
      if (child.dep === "nmod:poss") possessor ??= child;
      else if (MODIFIER_DEPS.has(child.dep) || (word !== head && (child.dep === "conj" || child.dep === "appos"))) {
        found.push(child);
      }
    }
  }
  return { words: found.slice(1).sort((a, b) => a.index - b.index), possessor };
}

/** The preposition before a phrase or a name. */
export function prepositionBefore(sentence: ParsedSentence, word: Word): string | undefined {
  const own = prepositionOf(word);
  if (own || !word.entity) return own;
  const { first, last } = word.entity;
  for (let index = first; index <= last; index++) {
    const inside = sentence.words[index]!;
    if (inside.children.some((child) => child.dep === "case" && child.index < first)) return prepositionOf(inside);
  }
  return undefined;
}

/** The heads of lists that spell a noun out: "buyers such as A and B", "its customers, including A". */
export function examplesOf(sentence: ParsedSentence, noun: Word): Word[] {
  const found: Word[] = [];
  for (const child of dependentsOf(sentence, noun)) {
    if (child.index < noun.index) continue;
    if (child.lower === "including") found.push(...child.children.filter((word) => word.dep === "obj"));
    const preposition = prepositionBefore(sentence, child);
    if (preposition && EXAMPLE_PREPOSITIONS.has(preposition)) found.push(child);
  }
  return found;
}
