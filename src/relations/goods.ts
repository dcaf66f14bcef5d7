import type { Word, WordRange } from "../parse/sentence.js";
import { formsOf } from "../simplify/inflections.js";
import { dependentsOf, examplesOf, modifiersOf, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, isNoun, parentOf } from "../simplify/tree.js";
import type { Mention } from "./flow.js";
import { listFrom, mentionsAmong, partiesOf } from "./parties.js";
import { isProduct, type Scene } from "./scene.js";

/** What moves, as one phrase gives it. */
export interface Goods {
  /** Null for "three cargoes". */
  product: WordRange | null;
  /** A product, a listed noun or a measure, as against any other noun. */
  isKnown: boolean;
  /** "Russian" in "Russian gas". */
  origins: Mention[];
  /** "Norda" in "Norda's gas": most often where it comes from, but sometimes who gets it. */
  owners: Mention[];
  /** Goods as someone's need, so that its origins and owners get it: "Peru's gas needs". */
  isWanted?: boolean;
  /** Where the phrase stands. */
  at: number;
}

const WANTS = formsOf("need requirement demand consumption imports", "noun");
const UNIT_SYMBOL = /^\w$|\/\w{1,3}$/;
const MAX_DEPTH = 4;
/** How far "of" may stand from its measure: "barrels per day (bpd) of crude". */
const MEASURE_REACH = 12;
const VAGUE_ADJECTIVES = new Set(
  `more less other own new additional extra such same much many few several enough further first large small major key
  main certain various total annual daily monthly cheap only vital`.split(/\s+/),
);

/** The goods that a phrase names: each of a list, looking through measures ("two cargoes of crude"). */
export function goodsOf(scene: Scene, head: Word, depth = 0): Goods[] {
  if (depth > MAX_DEPTH) return [];
  const found = listFrom(scene, head).flatMap((item) => goodsOfItem(scene, item, depth));
  // "Russian oil and gas": a product next to the one before shares its origin.
  for (const [index, goods] of found.entries()) {
    const before = found[index - 1];
    if (before?.product && goods.product && goods.product.first - before.product.last <= 2) {
      if (goods.origins.length === 0) goods.origins = before.origins;
      if (goods.owners.length === 0) goods.owners = before.owners;
    }
  }
  return found;
}

export function plainGoods(product: WordRange | null, at: number): Goods {
  return { product, isKnown: true, origins: [], owners: [], at };
}

/** The products among the words before a noun: "crude and diesel" in "crude and diesel exports". */
export function productsAmong(scene: Scene, words: Word[]): WordRange[] {
  const entities = new Set(words.flatMap((word) => (isProduct(scene, word) ? [word.entity!] : [])));
  if (entities.size > 0) return [...entities].map(({ first, last }) => ({ first, last }));
  return words
    .filter((word) => !word.entity && scene.rules.words.goods.has(word.lower))
    .filter((word, index, all) => all[index + 1]?.index !== word.index + 1)
    .map((word) => rangeOfNoun(scene, word));
}

function goodsOfItem(scene: Scene, item: Word, depth: number): Goods[] {
  const { sentence, rules, mentionAt } = scene;
  if (mentionAt[item.index] || (item.entity && !isProduct(scene, item))) return [];
  const { words, possessor } = modifiersOf(sentence, item);
  const origins = mentionsAmong(scene, words);
  const owners = possessor ? partiesOf(scene, possessor) : [];
  const isWanted =
    WANTS.has(item.lower) && !origins.some((origin) => origin.form === "nationality" && owners.length > 0);
  const goods = (product: WordRange | null, isKnown = true) => ({
    product,
    isKnown,
    isWanted,
    origins,
    owners,
    at: item.index,
  });
  if (item.entity)
    return [...productsAmong(scene, [...words.filter((word) => word.dep === "conj"), item])].map((range) =>
      goods(range),
    );
  if (item.lower === "it" || item.lower === "them") return productBefore(scene, item);

  const noun = item.lower;
  const isMeasure = rules.words.measures.has(noun) || isWanted || UNIT_SYMBOL.test(noun);
  if (isMeasure || rules.words.portions.has(noun) || !isNoun(item)) {
    const whole = wholeOf(scene, item);
    const parts = whole ? goodsOf(scene, whole, depth + 1) : [];
    if (parts.length > 0) {
      return parts.map((part) => ({
        ...part,
        isKnown: part.isKnown || isMeasure,
        isWanted: part.isWanted || (isWanted && part.origins.length + part.owners.length === 0),
        origins: part.origins.length > 0 ? part.origins : origins,
        owners: part.owners.length > 0 ? part.owners : owners,
      }));
    }
    const products = productsAmong(scene, words);
    if (products.length > 0) return products.map((product) => goods(product));
    if (isMeasure) return [goods(null)];
    return !whole && (item.lower === "more" || item.lower === "less") ? [goods(null, false)] : [];
  }
  const examples = examplesOf(sentence, item).flatMap((example) => goodsOf(scene, example, depth + 1));
  if (examples.some((example) => example.isKnown)) return examples;
  // "the software vendor Vell Chips"
  if (item.upos === "PROPN" && words.some((word) => word.upos === "NOUN" && rules.words.holders.has(word.lower)))
    return [];
  if (rules.words.goods.has(noun)) return [goods(rangeOfNoun(scene, item))];
  if (rules.words.notGoods.has(noun) || rules.words.holders.has(noun) || childOf(item, "appos")?.entity) return [];
  // "ten truckloads of diesel"
  const whole = childOf(item, "nummod") && wholeOf(scene, item);
  const contents = whole ? goodsOf(scene, whole, depth + 1).filter(({ isKnown }) => isKnown) : [];
  return contents.length > 0 ? contents : [goods(rangeOfNoun(scene, item), false)];
}

/** The phrase after a measure's "of", wherever the parser hung it. */
function wholeOf({ sentence, rules }: Scene, measure: Word): Word | undefined {
  const own = dependentsOf(sentence, measure).find((child) => prepositionBefore(sentence, child) === "of");
  if (own) return own;
  for (const word of sentence.words.slice(measure.index + 1, measure.index + MEASURE_REACH)) {
    if (word.lower === "of") return parentOf(sentence, word);
    const isRate = ["PUNCT", "NUM", "DET", "SYM", "ADV"].includes(word.upos) || word.lower === "per";
    const noun = word.lower;
    if (!isRate && !rules.words.measures.has(noun) && !/^(day|week|month|year|annum|or|cubic)$/.test(noun)) break;
  }
  return undefined;
}

function productBefore(scene: Scene, pronoun: Word): Goods[] {
  const entity = scene.sentence.entities.findLast(
    ({ last, type }) => last < pronoun.index && scene.rules.kindOf(type) === "product",
  );
  return entity ? goodsOfItem(scene, scene.sentence.words[entity.head]!, MAX_DEPTH) : [];
}

/** The noun with the words before it that say what kind it is, but not how much or whose. */
export function rangeOfNoun({ sentence, mentionAt, rules }: Scene, noun: Word): WordRange {
  let first = noun.index;
  for (let index = noun.index - 1; index >= 0; index--) {
    const word = sentence.words[index]!;
    if (word.text === "-" && word.end === sentence.words[index + 1]!.start) continue;
    const describes = (word.dep === "compound" || word.dep === "amod") && word.head > index && word.head <= noun.index;
    if (!describes || mentionAt[index] || word.upos === "NUM" || VAGUE_ADJECTIVES.has(word.lower)) break;
    if (rules.words.measures.has(word.lower)) break;
    first = index;
  }
  return { first, last: noun.index };
}
