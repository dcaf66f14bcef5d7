import { placeNamed, placeOfNationality } from "../../names/places.js";
import type { ParsedSentence, Word, WordRange } from "../../parse/sentence.js";
import type { Money } from "../../records.js";
import { findMoney } from "../../text/money.js";
import { matchesAt, type Phrases } from "./matcher.js";
import type { BuiltIn, Pattern } from "./pattern.js";
import type { Direction } from "./word-list.js";

/** The word lists by which phrases are cut. */
export interface PhraseWords {
  /** Never in a party's phrase, though the tagger may think so: a headline's verbs. */
  notNames: Pattern;
  /** Only in the middle of a name. */
  functionWords: Pattern;
  /** Two words that hold a name together, as "Bank of" does. */
  nameJoints: Pattern;
  legalForms: Pattern;
  /** Nouns that say what a party is, and name none: "regulator". */
  descriptions: Pattern;
  /** Words that fill no role unless it is known what they stand for: "it", "the company". */
  standIns: Pattern;
}

export interface Core extends WordRange {
  isNamed: boolean;
}

const NOMINAL_TAGS = new Set(["NOUN", "PROPN", "ADJ", "NUM", "X"]);
const POSSESSIVES = new Set(["'s", "'"]);
const MOST_NAME_WORDS = 4;

const isCapitalised = (word: Word) => /^\d*\p{Lu}/u.test(word.text);
const isPunctuation = (word: Word) => !/^[\p{L}\p{N}]/u.test(word.lower);
const isNameEntity = (word: Word) => word.entity !== undefined && word.entity.type !== "PROD";

/** In title case, capitals and lower case, a capital says nothing about names. */
function isCaseless(words: Word[]): boolean {
  const long = words.filter((word) => /^\p{L}{4}/u.test(word.text));
  const lower = long.filter((word) => !isCapitalised(word) && !/^(?:with|from|after|amid|over|into)$/.test(word.text));
  return lower.length <= long.length / 10 || !words.some(isCapitalised);
}

/**
 * Cuts a sentence into noun phrases around one trigger. Headlines parse badly and their entities are often missed or
 * run into the verb, so word lists and spelling count for more than tags.
 */
export class SentencePhrases implements Phrases {
  readonly #words: Word[];
  readonly #nominal: (boolean | undefined)[] = [];
  #money: (Money & WordRange)[] | undefined;
  #caseless: boolean | undefined;

  constructor(
    readonly text: string,
    readonly sentence: ParsedSentence,
    readonly trigger: number,
    readonly lists: PhraseWords,
  ) {
    this.#words = sentence.words;
  }

  get #isCaseless(): boolean {
    this.#caseless ??= isCaseless(this.#words);
    return this.#caseless;
  }

  get isHeadline(): boolean {
    return this.#isCaseless || !this.#words.slice(-2).some((word) => word.text.endsWith("."));
  }

  moneyAt(index: number): (Money & WordRange) | undefined {
    this.#money ??= findMoney(this.text, this.sentence.start, this.sentence.end).map((money) => ({
      ...money,
      first: this.#words.findIndex((word) => word.end > money.start),
      last: this.#words.findLastIndex((word) => word.start < money.end),
    }));
    return this.#money.find(({ first, last }) => first <= index && index <= last);
  }

  past(element: BuiltIn, at: number, direction: Direction): number | undefined {
    if (element === "START") return at === 0 ? at : undefined;
    if (element === "END") return at === this.#words.length ? at : undefined;
    if (element === "HEADLINE") return this.isHeadline ? at : undefined;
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
    let end = index;
    for (let next = index + direction; this.#isNominal(next) || this.#joins(next); next += direction) {
      if (this.#isNominal(next)) end = next;
    }
    const range = { first: Math.min(index, end), last: Math.max(index, end) };
    if (this.#words.slice(range.first, range.last + 1).every((word) => !/\p{L}/u.test(word.text))) return undefined;
    return element === "PARTY" || this.coreOf(range).isNamed ? range : undefined;
  }

  #isTicker(index: number): boolean {
    const [sign, word] = [this.#words[index - 1], this.#words[index]];
    return sign?.text === "$" && sign.end === word?.start && /^[A-Za-z]/.test(word.text);
  }

  #is(list: Pattern, index: number): boolean {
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
    const isMarked = isCapitalised(word) && !this.#isCaseless && index > 0;
    if (this.#is(this.lists.functionWords, index)) return /^[A-Z]{2,}$/.test(word.text) && word.entity !== undefined;
    if (isMarked && word.entity) return true;
    if (this.#is(this.lists.notNames, index)) return false;
    if (isMarked || word.entity || NOMINAL_TAGS.has(word.upos) || word.dep === "amod") return true;
    if (this.#words[index - 1]?.text === "-" && this.#joins(index - 1)) return true;
    return this.#isCaseless || index === 0 ? !/(?:ed|ly)$/.test(word.lower) && word.xpos !== "VBZ" : false;
  }

  /** Whether a word that is no noun may stand inside a phrase. */
  #joins(index: number): boolean {
    const [before, word, after] = [this.#words[index - 1], this.#words[index], this.#words[index + 1]];
    if (!before || !word || !after || index === this.trigger) return false;
    if (word.lower === "&" || POSSESSIVES.has(word.lower)) return before.end === word.start || word.lower === "&";
    if (/^[-–/.]$/.test(word.lower))
      return before.end === word.start && word.end === after.start && !this.#isSlug(before);
    if (word.lower === ",") return this.#is(this.lists.legalForms, index + 1);
    if (this.#is(this.lists.nameJoints, index - 1) || this.#is(this.lists.nameJoints, index - 2)) {
      if (/^(?:of|the|and)$/.test(word.lower) && (this.#isCaseless || word.lower === "of" || isCapitalised(after)))
        return true;
    }
    const isInside = word.entity !== undefined && word.entity === before.entity && word.entity === after.entity;
    return isInside && /^(?:of|and|the|de|for)$/.test(word.lower);
  }

  /** A wire's label, as in "UPDATE 2-Norda wins". */
  #isSlug(word: Word): boolean {
    return word.index < 3 && this.#is(this.lists.notNames, word.index - (/^\d/.test(word.text) ? 1 : 0));
  }

  /** The words of a phrase that stand for its party: "Norda" in "oil firm Norda", "Norda's unit" and "Norda staff". */
  coreOf(range: WordRange): Core {
    const parts: WordRange[] = [];
    let { first } = range;
    for (let index = first; index < range.last; index++) {
      if (!POSSESSIVES.has(this.#words[index]!.lower) || index === first) continue;
      if (isNameEntity(this.#words[index]!) && this.#words[index]!.entity!.last > index) continue;
      parts.unshift({ first, last: index - 1 });
      first = index + 1;
    }
    for (const part of [{ first, last: range.last }, ...parts]) {
      const name = this.#isCaseless ? this.#caselessName(part) : this.#name(part);
      if (name) return { ...name, isNamed: true };
    }
    return { first: range.first, last: range.last, isNamed: false };
  }

  /** The last run of capitalised words and entities. */
  #name({ first, last }: WordRange): WordRange | undefined {
    const words = this.#words.slice(first, last + 1);
    const isName = (word: Word | undefined) => word !== undefined && (isNameEntity(word) || this.#isSpeltAsName(word));
    const end = words.findLast((word) => isName(word) && word.entity?.type !== "PER") ?? words.findLast(isName);
    if (!end) return undefined;
    let start = end.entity?.first ?? end.index;
    for (let index = start - 1; index >= first; index--) {
      const word = this.#words[index]!;
      if (word.entity && end.entity && word.entity.type !== end.entity.type) break;
      if (isName(word)) start = index;
      else if (!this.#joins(index)) break;
    }
    const range = { first: Math.max(first, start), last: end.index };
    return end.index < last && this.#isPlace(range) && this.#is(this.lists.descriptions, last) ? undefined : range;
  }

  #isSpeltAsName(word: Word): boolean {
    if (!isCapitalised(word) || word.entity || placeOfNationality(word.text)) return false;
    if (this.#is(this.lists.functionWords, word.index)) return false;
    return word.index > 0 || (word.upos !== "ADJ" && word.upos !== "NUM" && !this.#is(this.lists.descriptions, 0));
  }

  /** What follows the last description, or else precedes it. */
  #caselessName({ first, last }: WordRange): WordRange | undefined {
    const words = this.#words.slice(first, last + 1);
    const entity = words.findLast((word) => isNameEntity(word) && word.entity!.type !== "LOC")?.entity;
    const inEntity = entity && { first: Math.max(first, entity.first), last: Math.min(last, entity.last) };
    const description = words.findLast((word) => this.#is(this.lists.descriptions, word.index));
    if (description?.index === last) return inEntity;
    const start = description && !isNameEntity(description) ? description.index + 1 : first;
    if (inEntity && (last - start >= MOST_NAME_WORDS || entity.type !== "ORG")) return inEntity;
    return this.#words[last]!.entity?.type === "PROD" && start === last ? undefined : { first: start, last };
  }

  #isPlace({ first, last }: WordRange): boolean {
    const { end, entity } = this.#words[last]!;
    return entity?.type === "LOC" || placeNamed(this.text.slice(this.#words[first]!.start, end)) !== undefined;
  }
}
