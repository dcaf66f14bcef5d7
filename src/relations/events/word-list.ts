import type { Word } from "../../parse/sentence.js";
import { plainLower } from "../../text/plain.js";
import { tokenize } from "../../text/tokens.js";

/** Forward or backward through a sentence. */
export type Direction = 1 | -1;

/** Headlines' lemmas can't be trusted, so "win~" lists its regular forms. Those that are no words do no harm. */
export function formsOf(written: string): string[] {
  const [, word, rest = ""] = /^([a-z]+)~(.*)$/.exec(written) ?? [];
  if (!word) return [written];
  const stem = word.slice(0, -1);
  let forms = [/(?:[sxz]|[cs]h)$/.test(word) ? `${word}es` : `${word}s`, `${word}ed`, `${word}ing`];
  if (word.endsWith("e")) forms = [`${word}s`, `${word}d`, word.endsWith("ee") ? `${word}ing` : `${stem}ing`];
  else if (/[^aeiou]y$/.test(word)) forms = [`${stem}ies`, `${stem}ied`, `${word}ing`];
  else if (/[^aeiou][aeiou][bdglmnprt]$/.test(word)) forms.push(`${word}${word.at(-1)}ed`, `${word}${word.at(-1)}ing`);
  return [word, ...forms].map((form) => form + rest);
}

/** Words and phrases, matched whatever their case, but for a lone capital: the grade "A" is not the article. */
export class WordList {
  readonly #single = new Set<string>();
  readonly #byFirst = new Map<string, string[][]>();
  readonly #byLast = new Map<string, string[][]>();

  #unread: string[] | undefined;

  constructor(entries: string[]) {
    this.#unread = entries;
  }

  /** Waits for the first match, since a short run needs few of the lists. */
  #index(entries: string[]): void {
    this.#unread = undefined;
    for (const entry of entries.flatMap(formsOf)) {
      const phrase = /^[a-z]+$/.test(entry) ? [entry] : tokenize(entry).map((token) => plainLower(token.text));
      // A token such as "'s" or "BB+" is cut differently on its own, or in another case.
      if (!entry.includes(" ")) this.#single.add(/^[A-Z]$/.test(entry) ? entry : plainLower(entry));
      if (phrase.length < 2) continue;
      addLongestFirst(this.#byFirst, phrase[0]!, phrase);
      addLongestFirst(this.#byLast, phrase.at(-1)!, phrase);
    }
  }

  /** Offers each position past an entry that touches this one, longest first, until `accept` takes one. */
  match(words: Word[], at: number, direction: Direction, accept: (to: number) => boolean): boolean {
    const word = words[direction > 0 ? at : at - 1];
    if (!word) return false;
    if (this.#unread) this.#index(this.#unread);
    const { lower, text } = word;
    for (const phrase of (direction > 0 ? this.#byFirst : this.#byLast).get(lower) ?? []) {
      const first = direction > 0 ? at : at - phrase.length;
      const isHere = phrase.every((part, offset) => words[first + offset]?.lower === part);
      if (isHere && accept(at + direction * phrase.length)) return true;
    }
    return (this.#single.has(lower) || (text.length === 1 && this.#single.has(text))) && accept(at + direction);
  }
}

function addLongestFirst(index: Map<string, string[][]>, key: string, phrase: string[]): void {
  index.set(
    key,
    [...(index.get(key) ?? []), phrase].sort((a, b) => b.length - a.length),
  );
}
