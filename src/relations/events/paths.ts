import type { ParsedSentence, Word, WordRange } from "../../parse/sentence.js";
import { clauseOf, ownerOf, subjectOf } from "../../simplify/clause.js";
import { dependentsOf, examplesOf, modifiersOf, prepositionBefore } from "../../simplify/noun-phrase.js";
import { firstConjunct, hasDep, parentOf } from "../../simplify/tree.js";

/** The words that one step of a path reaches. docs/events.md lists the labels. */
export function follow(sentence: ParsedSentence, word: Word, label: string): Word[] {
  const some = (found: Word | undefined) => (found ? [found] : []);
  if (label === "subject") return some(subjectOf(sentence, word));
  if (label === "owner") return some(ownerOf(sentence, word));
  if (label === "head") return some(parentOf(sentence, firstConjunct(sentence, word)));
  if (label === "examples") return examplesOf(sentence, word);
  if (label === "agent" || label === "patient") {
    const { isPassive, subject, object } = clauseOf(sentence, word);
    if (label === "patient") return some(isPassive ? subject : object);
    return isPassive ? follow(sentence, word, "prep:by") : some(subject);
  }
  const children = dependentsOf(sentence, word);
  if (!label.startsWith("prep:")) return children.filter((child) => hasDep(child, label));
  const preposition = label.slice("prep:".length);
  return children.filter(
    (child) => (hasDep(child, "obl") || hasDep(child, "nmod")) && prepositionBefore(sentence, child) === preposition,
  );
}

/** A noun with its owner and the words before it, but with no article and nothing that follows; or the name beside it. */
export function phraseAround(sentence: ParsedSentence, noun: Word): WordRange {
  const head = (!noun.entity && noun.children.find((child) => child.dep === "appos" && child.entity)) || noun;
  const { words, possessor } = modifiersOf(sentence, head);
  const owner = possessor?.upos === "PRON" ? undefined : possessor;
  const first = Math.min(...[head, words[0] ?? head, owner ?? head].map((word) => word.entity?.first ?? word.index));
  const flat = head.children.findLast((child) => child.dep === "flat") ?? head;
  return { first, last: Math.max(head.entity?.last ?? head.index, flat.entity?.last ?? flat.index) };
}
