import { placeNamed, placeOfNationality } from "../../names/places.js";
import type { Word, WordRange } from "../../parse/sentence.js";
import type { SentencePhrases } from "./phrases.js";

export interface Core extends WordRange {
  isNamed: boolean;
}

export const POSSESSIVES = new Set(["'s", "'"]);
const MOST_NAME_WORDS = 4;

export const isCapitalised = (word: Word) => /^\d*\p{Lu}/u.test(word.text);
export const isNameEntity = (word: Word) => word.entity !== undefined && word.entity.type !== "PROD";

/** The words of a phrase that stand for its party: "Norda" in "oil firm Norda", "Norda's unit" and "Norda staff". */
export function coreOf(phrases: SentencePhrases, phrase: WordRange): Core {
  const { words } = phrases.sentence;
  const range = beforeVerb(phrases, phrase);
  for (const part of ownedThenOwners(phrases, range)) {
    const found = phrases.isCaseless ? nameByDescriptions(phrases, part) : nameByCapitals(phrases, part);
    const name = found && withoutCommonWords(phrases, found);
    if (!name) continue;
    // A pattern that ends on "'s" names "Moody's".
    const keepsEnding = name.last === range.last - 1 && POSSESSIVES.has(words[range.last]!.lower);
    return { first: name.first, last: keepsEnding ? range.last : name.last, isNamed: true };
  }
  return { ...range, isNamed: false };
}

/** In title case the parser may run a name into the verb after it. */
function beforeVerb(phrases: SentencePhrases, { first, last }: WordRange): WordRange {
  let end = phrases.isCaseless ? first : last;
  while (end < last && !phrases.is(phrases.lists.notNames, end + 1)) end++;
  return { first, last: end };
}

/** The most specific part first: "Tema refinery", then "Norda". */
function ownedThenOwners(phrases: SentencePhrases, range: WordRange): WordRange[] {
  const owners: WordRange[] = [];
  let { first } = range;
  for (const { index, lower, entity } of phrases.sentence.words.slice(first, range.last)) {
    if (!POSSESSIVES.has(lower) || index === first) continue;
    if ((entity?.last ?? 0) > index || phrases.is(phrases.lists.legalForms, index + 1)) continue;
    owners.unshift({ first, last: index - 1 });
    first = index + 1;
  }
  return [{ first, last: range.last }, ...owners];
}

/** "Bpd Tema Refinery" is the Tema Refinery, and "LNG plant" no name at all. */
function withoutCommonWords(phrases: SentencePhrases, name: WordRange): WordRange | undefined {
  const { commonWords, facilities } = phrases.lists;
  const words = phrases.sentence.words.slice(name.first, name.last + 1);
  const isCommon = ({ text, index }: Word) =>
    !/\p{L}/u.test(text) || phrases.is(commonWords, index) || phrases.is(facilities, index);
  if (words.every(isCommon)) return undefined;
  const size = words.findLast((word) => /^(?:bpd|mw|mtpa)$/.test(word.lower) && word.index < name.last);
  return size ? { first: size.index + 1, last: name.last } : name;
}

/** The last run of capitalised words and entities. */
function nameByCapitals(phrases: SentencePhrases, { first, last }: WordRange): WordRange | undefined {
  const { text, sentence, lists } = phrases;
  const words = sentence.words.slice(first, last + 1);
  const isName = (word: Word) => isNameEntity(word) || isSpeltAsName(phrases, word);
  let end = words.findLast((word) => isName(word) && word.entity?.type !== "PER") ?? words.findLast(isName);
  if (!end) return undefined;
  if (end.index === last - 1 && /^\d{1,3}$/.test(words.at(-1)!.text)) end = words.at(-1)!;
  let start = Math.max(first, end.entity?.first ?? end.index);
  for (const word of sentence.words.slice(first, start).reverse()) {
    if (word.entity?.type === "LOC" && end.entity?.type === "ORG" && placeNamed(word.entity.text)) break;
    if (isName(word)) start = word.index;
    else if (!phrases.joins(word.index)) break;
  }
  // "the Zhenhai plant" is a name, while "a Texas court" is none.
  if (end.index === last - 1 && phrases.is(lists.facilities, last)) return { first: start, last };
  const isPlace = end.entity?.type === "LOC" || placeNamed(text.slice(sentence.words[start]!.start, end.end));
  const isDescribed = end.index < last && isPlace && phrases.is(lists.descriptions, last);
  return isDescribed ? undefined : { first: start, last: end.index };
}

function isSpeltAsName(phrases: SentencePhrases, word: Word): boolean {
  const { index, text, upos } = word;
  const { functionWords, descriptions } = phrases.lists;
  if (!isCapitalised(word) || word.entity || placeOfNationality(text) || phrases.is(functionWords, index)) return false;
  if (index > 0) return true;
  // A first word has its capital in any case. Only in prose can the tagger be trusted to tell a name.
  if (phrases.is(descriptions, index)) return false;
  return phrases.isHeadline ? upos !== "ADJ" && upos !== "NUM" : upos === "PROPN" || /.[\d\p{Lu}]/u.test(text);
}

/** What follows the last word such as "firm" or "buyer", or else the entity before it. */
function nameByDescriptions(phrases: SentencePhrases, { first, last }: WordRange): WordRange | undefined {
  const { descriptions, facilities } = phrases.lists;
  const words = phrases.sentence.words.slice(first, last + 1);
  const entity = words.findLast((word) => isNameEntity(word) && word.entity!.type !== "LOC")?.entity;
  const inEntity = entity && { first: Math.max(first, entity.first), last: Math.min(last, entity.last) };
  const description = words.findLast((word) => phrases.is(descriptions, word.index));
  if (description?.index === last) {
    const isSite = last > first && last - first < MOST_NAME_WORDS && phrases.is(facilities, last);
    return isSite && words.some(isNameEntity) ? { first, last } : inEntity;
  }
  const start = description && !isNameEntity(description) ? description.index + 1 : first;
  if (inEntity && (last - start >= MOST_NAME_WORDS || entity.type !== "ORG")) return inEntity;
  return words.at(-1)!.entity?.type === "PROD" && start === last ? undefined : { first: start, last };
}
