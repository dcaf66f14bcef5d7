import type { Word } from "../parse/sentence.js";
import { hasDep } from "./tree.js";

const BRACKETS = new Set(["(", ")", "[", "]"]);
/** These say something of their own, so they are left out of the phrase that they hang on. */
const OWN_STATEMENTS = new Set(["appos", "acl", "acl:relcl", "advcl:relcl", "parataxis", "list", "discourse"]);
const MAX_WORDS = 200;

/** The words of a phrase, without its asides, and without those children of its head that `leaves` picks. */
export function wordsOf(head: Word, leaves: (child: Word) => boolean = () => false): Word[] {
  const found = [head];
  for (const word of found) {
    for (const child of word.children) {
      const isInName = child.entity !== undefined && child.entity === word.entity;
      const isLeft = isAside(child) || (word === head && leaves(child));
      if ((isInName || !isLeft) && found.length < MAX_WORDS) found.push(child);
    }
  }
  return withoutLoosePunctuation(found.sort((a, b) => a.index - b.index));
}

/** A phrase as one item of its list, without the preposition before it. */
export function itemWords(head: Word, leaves: (child: Word) => boolean = () => false): Word[] {
  return wordsOf(head, (child) => isOuter(child, head) || leaves(child));
}

function isOuter(child: Word, head: Word): boolean {
  if (child.dep === "case") return child.index < head.index;
  return ["conj", "cc", "cop", "mark", "advcl", "expl", "aux", "nsubj", "csubj"].some((dep) => hasDep(child, dep));
}

function isAside(word: Word): boolean {
  return OWN_STATEMENTS.has(word.dep) || BRACKETS.has(word.text);
}

function withoutLoosePunctuation(words: Word[]): Word[] {
  const kept = new Set(words.flatMap((word) => (word.dep === "punct" ? [] : [word.index])));
  return words.filter(({ dep, index }) => dep !== "punct" || (kept.has(index - 1) && kept.has(index + 1)));
}

/** Words as the text spells them, with a space where some are left out. */
export function spell(words: Word[]): string {
  return words.map((word, at) => (at === 0 || words[at - 1]!.end === word.start ? "" : " ") + word.text).join("");
}
