import type { ParsedSentence, Word, WordRange } from "../parse/sentence.js";
import type { Span } from "../records.js";

export function parentOf(sentence: ParsedSentence, word: Word): Word | undefined {
  return word.head < 0 ? undefined : sentence.words[word.head];
}

/** Whether the word's relation is `dep` or one of its subtypes. */
export function hasDep(word: Word, dep: string): boolean {
  return word.dep.startsWith(dep) && (word.dep.length === dep.length || word.dep[dep.length] === ":");
}

export function childOf(word: Word, dep: string): Word | undefined {
  return word.children.find((child) => hasDep(child, dep));
}

export function isVerb(word: Word): boolean {
  return word.xpos.startsWith("VB");
}

export function isNoun(word: Word): boolean {
  return word.xpos.startsWith("NN");
}

export function isInfinitive(word: Word): boolean {
  return word.children.some((child) => child.dep === "mark" && child.lower === "to");
}

/** The preposition that governs a phrase, whole: "from", "out of", "such as". */
export function prepositionOf(word: Word): string | undefined {
  let preposition: string | undefined;
  for (const child of word.children) {
    if (child.index > word.index) break;
    if (child.dep !== "case") continue;
    preposition = preposition ? `${preposition} ${child.lower}` : child.lower;
    for (const part of child.children) if (part.dep === "fixed") preposition += ` ${part.lower}`;
  }
  return preposition;
}

/** The word and all that are joined to it by "and", "or" or commas. */
export function conjunctsOf(word: Word): Word[] {
  const found = [word];
  for (const conjunct of found) for (const child of conjunct.children) if (child.dep === "conj") found.push(child);
  return found.length > 2 ? found.sort((a, b) => a.index - b.index) : found;
}

/** The first word of the coordination that the word is in. */
export function firstConjunct(sentence: ParsedSentence, word: Word): Word {
  let first = word;
  while (first.dep === "conj" && first.head >= 0) first = sentence.words[first.head]!;
  return first;
}

export function spanOf(text: string, sentence: ParsedSentence, { first, last }: WordRange): Span {
  const { start } = sentence.words[first]!;
  const { end } = sentence.words[last]!;
  return { text: text.slice(start, end), start, end };
}

/** Re-hangs a word. A new head that was below it takes its old place, so that the tree stays one. */
export function hang(words: Word[], word: Word, head: Word, dep: string): void {
  for (let above = head.head; above >= 0; above = words[above]!.head) {
    if (above !== word.index) continue;
    [head.head, head.dep] = [word.head, word.dep];
    break;
  }
  [word.head, word.dep] = [head.index, dep];
}

export const FINITE_TAGS: ReadonlySet<string> = new Set(["VBZ", "VBD", "VBP", "MD"]);
