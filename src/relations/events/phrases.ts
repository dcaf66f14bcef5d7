import type { ParsedSentence, Word, WordRange } from "../../parse/sentence.js";
import type { Money } from "../../records.js";
import { findMoney } from "../../text/money.js";
import { matchesAt, type Phrases } from "./matcher.js";
import { coreOf, isCapitalised, isNameEntity, POSSESSIVES } from "./party-core.js";
import type { BuiltIn, Pattern } from "./pattern.js";
import type { Direction } from "./word-list.js";

/** The word lists by which phrases are cut. */
export interface PhraseWords {
  /** Never in a party's phrase, though the tagger may think so: a headline's verbs. */
  notNames: Pattern;
  functionWords: Pattern;
  /** Two words that hold a name together, as "Bank of" does. */
  nameJoints: Pattern;
  legalForms: Pattern;
  /** Nouns that say what a party is, and name none: "regulator". */
  descriptions: Pattern;
  facilities: Pattern;
  /** Words that often have a capital, and make no name by themselves. */
  commonWords: Pattern;
  /** Words that fill no role unless it is known what they stand for: "it", "the company". */
  standIns: Pattern;
}

const NOMINAL_TAGS = new Set(["NOUN", "PROPN", "ADJ", "NUM", "X"]);
const MOST_HEADLINE_WORDS = 32;

const isPunctuation = (word: Word) => !/^[\p{L}\p{N}]/u.test(word.lower);

/** In title case, capitals and lower case, a capital says nothing about names. */
function hidesNames(words: Word[]): boolean {
  const long = words.filter((word) => /^\p{L}{4}/u.test(word.text));
  const lower = long.filter((word) => !isCapitalised(word) && !/^(?:with|from|after|amid|over|into)$/.test(word.text));
  return lower.length <= long.length / 10 || !words.some(isCapitalised);
}

/** Every rule tried on a sentence asks for its money. */
const moneyBySentence = new WeakMap<ParsedSentence, (Money & WordRange)[]>();

function moneyOf(text: string, sentence: ParsedSentence): (Money & WordRange)[] {
  const found =
    moneyBySentence.get(sentence) ??
    findMoney(text, sentence.start, sentence.end).map((money) => ({
      ...money,
      first: sentence.words.findIndex((word) => word.end > money.start),
      last: sentence.words.findLastIndex((word) => word.start < money.end),
    }));
  moneyBySentence.set(sentence, found);
  return found;
}

/**
 * Cuts a sentence into noun phrases around one trigger. Headlines parse badly and their entities are often missed or
 * run into the verb, so word lists and spelling count for more than tags.
 */
export class SentencePhrases implements Phrases {
  readonly #words: Word[];
  readonly #nominal: (boolean | undefined)[] = [];
  #caseless: boolean | undefined;

  constructor(
    readonly text: string,
    readonly sentence: ParsedSentence,
    readonly trigger: number,
    readonly lists: PhraseWords,
  ) {
    this.#words = sentence.words;
  }

  get isCaseless(): boolean {
    this.#caseless ??= hidesNames(this.#words);
    return this.#caseless;
  }

  get isHeadline(): boolean {
    if (this.isCaseless) return true;
    return this.#words.length <= MOST_HEADLINE_WORDS && !this.#words.slice(-2).some((word) => word.text.endsWith("."));
  }

  moneyAt(index: number): (Money & WordRange) | undefined {
    return moneyOf(this.text, this.sentence).find(({ first, last }) => first <= index && index <= last);
  }

  past(element: BuiltIn, at: number, direction: Direction): number | undefined {
    if (element === "START") return at === 0 ? at : undefined;
    if (element === "END") return at === this.#words.length ? at : undefined;
    if (element === "HEADLINE") return this.isHeadline ? at : undefined;
    if (element === "PROSE") return this.isHeadline ? undefined : at;
    const index = direction > 0 ? at : at - 1;
    if (!this.#words[index]) return undefined;
    const range = this.#rangeAt(element, index, direction);
    if (!range || (direction > 0 ? range.first : range.last) !== index) return undefined;
    return direction > 0 ? range.last + 1 : range.first;
  }

  #rangeAt(element: BuiltIn, index: number, direction: Direction): WordRange | undefined {
    const single = { first: index, last: index };
    if (element === "WORD") return single;
    if (element === "NUMBER") return /^\d/.test(this.#words[index]!.text) ? single : undefined;
    if (element === "MONEY") return this.moneyAt(index);
    if (element === "TICKER") {
      const first = direction > 0 ? index : index - 1;
      return this.#isTicker(first + 1) ? { first, last: first + 1 } : undefined;
    }
    if (!this.#isNominal(index)) return undefined;
    const word = this.#words[index]!;
    const isMidName = isNameEntity(word) && word.entity!.first < index && this.#isNominal(index - 1);
    if (direction > 0 && isMidName) return undefined;
    let end = index;
    for (let next = index + direction; this.#isNominal(next) || this.joins(next); next += direction) {
      if (this.#isNominal(next)) end = next;
    }
    const range = { first: Math.min(index, end), last: Math.max(index, end) };
    if (this.#words.slice(range.first, range.last + 1).every(({ text }) => !/\p{L}/u.test(text))) return undefined;
    return element === "PARTY" || coreOf(this, range).isNamed ? range : undefined;
  }

  #isTicker(index: number): boolean {
    const [sign, word] = [this.#words[index - 1], this.#words[index]];
    return sign?.text === "$" && sign.end === word?.start && /^[A-Za-z]/.test(word.text);
  }

  is(list: Pattern, index: number): boolean {
    return index >= 0 && matchesAt(list, this, index);
  }

  #isNominal(index: number): boolean {
    const word = this.#words[index];
    if (!word || index === this.trigger || isPunctuation(word)) return false;
    this.#nominal[index] ??= this.#readsAsNominal(word);
    return this.#nominal[index];
  }

  #readsAsNominal(word: Word): boolean {
    const { index } = word;
    if (this.#isTicker(index) || this.moneyAt(index)) return false;
    const isMarked = isCapitalised(word) && !this.isCaseless && index > 0;
    if (this.is(this.lists.functionWords, index)) return /^[A-Z]{2,}$/.test(word.text) && word.entity !== undefined;
    if (isMarked && word.entity) return true;
    if (this.is(this.lists.notNames, index)) return false;
    if (isMarked || word.entity || NOMINAL_TAGS.has(word.upos) || word.dep === "amod") return true;
    if (this.is(this.lists.descriptions, index)) return true;
    if (this.#words[index - 1]?.text === "-" && this.joins(index - 1)) return true;
    return this.isCaseless || index === 0 ? !/(?:ed|ly)$/.test(word.lower) && word.xpos !== "VBZ" : false;
  }

  /** Whether a word that is no noun may stand inside a phrase. */
  joins(index: number): boolean {
    const [before, word, after] = [this.#words[index - 1], this.#words[index], this.#words[index + 1]];
    if (!before || !word || !after || index === this.trigger) return false;
    if (word.lower === "&" || POSSESSIVES.has(word.lower)) return before.end === word.start || word.lower === "&";
    if (/^[-–/.]$/.test(word.lower))
      return before.end === word.start && word.end === after.start && !this.#isSlug(before);
    if (word.lower === ",") return this.is(this.lists.legalForms, index + 1);
    if (this.is(this.lists.nameJoints, index - 1) || this.is(this.lists.nameJoints, index - 2)) {
      if (/^(?:of|the|and)$/.test(word.lower) && (this.isCaseless || word.lower === "of" || isCapitalised(after)))
        return true;
    }
    const isInside = word.entity !== undefined && word.entity === before.entity && word.entity === after.entity;
    return isInside && /^(?:of|and|the|de|on)$/.test(word.lower);
  }

  /** A wire's label, as in "UPDATE 2-Norda wins". */
  #isSlug(word: Word): boolean {
    return word.index < 3 && this.is(this.lists.notNames, word.index - (/^\d/.test(word.text) ? 1 : 0));
  }
}
