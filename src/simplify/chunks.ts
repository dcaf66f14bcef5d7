import type { Word, WordRange } from "../parse/sentence.js";
import { FINITE_TAGS, hasDep } from "./tree.js";

/** A run of words that is one noun phrase without what follows its head: "Norda's heavy crude exports". */
export interface Chunk extends WordRange {
  head: Word;
  /** A date or a rate, which is nobody's object: "last week", "a day". */
  isTime: boolean;
}

const TIME_NOUNS = new Set(
  `day week month year quarter annum today yesterday monday tuesday wednesday thursday friday saturday sunday winter
  summer spring autumn night time`.split(/\s+/),
);
const TIME_OPENERS = new Set(["last", "next", "earlier", "later"]);
const NOMINAL_TAGS = new Set(["NOUN", "PROPN", "ADJ", "NUM", "DET", "SYM"]);
const JOINERS = new Set(["and", "or", ",", "&", "/"]);
const LIST_REACH = 12;

/** Finds noun phrases from tags and entities alone, which are right far more often than the tree. */
export function chunksOf(words: Word[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let first = 0; first < words.length; first++) {
    if (!isNominal(words[first]!)) continue;
    let end = first;
    for (let step = stepFrom(words, end); step > 0; step = stepFrom(words, end)) end += step;
    let last = end;
    while (last >= first && !canHead(words[last]!)) last--;
    if (last >= first) {
      const { entity, lower } = words[last]!;
      const head = words[entity?.head ?? last]!;
      chunks.push({ first, last, head, isTime: !entity && TIME_NOUNS.has(lower.replace(/s$/, "")) });
    }
    first = end;
  }
  return chunks;
}

function isNominal(word: Word): boolean {
  if (word.entity || word.xpos === "PRP$") return true;
  if (word.upos === "VERB") return word.xpos !== "VBZ" && (word.dep === "amod" || word.dep === "compound");
  return NOMINAL_TAGS.has(word.upos) && word.dep !== "case" && word.xpos !== "WDT";
}

function canHead(word: Word): boolean {
  return (
    word.entity !== undefined ||
    word.upos === "NOUN" ||
    word.upos === "PROPN" ||
    word.upos === "NUM" ||
    word.text === "%"
  );
}

/** How many words further the chunk goes from this one: 0 at its end, more over a hyphen, "and" or brackets. */
function stepFrom(words: Word[], index: number): number {
  const [word, next, after] = [words[index]!, words[index + 1], words[index + 2]];
  if (!next) return 0;
  if (word.entity && word.entity === next.entity) return 1;
  if (next.xpos === "POS") return after && isNominal(after) ? 2 : 0;
  if (next.text === "-" && after && word.end === next.start && next.end === after.start) return 2;
  if (next.text === "(") return stepOverBrackets(words, index);
  if (JOINERS.has(next.lower)) return after && sharesHead(words, word, after) ? 2 : 0;
  if (!isNominal(next)) return 0;
  if (next.entity) return 1;
  if (next.upos === "DET" || next.xpos === "PRP$") return word.xpos === "PDT" ? 1 : 0;
  if (!canHead(word)) return 1;
  if (TIME_OPENERS.has(next.lower) || (next.upos === "PROPN" && TIME_NOUNS.has(next.lower))) return 0;
  if (next.upos === "NUM") return word.upos === "NUM" || word.entity?.type === "ORG" ? 1 : 0;
  return word.xpos === "NNS" && !word.entity && next.upos !== "NOUN" ? 0 : 1;
}

/** "liquefied natural gas (LNG) exports" */
function stepOverBrackets(words: Word[], index: number): number {
  const close = words.slice(index + 2, index + 7).findIndex((word) => word.text === ")");
  const after = words[index + close + 3];
  return close > 0 && after?.upos === "NOUN" && !after.entity ? close + 3 : 0;
}

/** Whether two joined words describe one noun: "Saudi and Iraqi crude", "oil and gas exports". */
function sharesHead(words: Word[], left: Word, right: Word): boolean {
  if (!left.entity) return left.upos === "ADJ" && (right.upos === "ADJ" || right.entity?.type === "LOC");
  if (left.entity.type === "LOC") {
    const before = words[left.entity.first - 1];
    const isOwnPhrase = before?.upos === "ADP" && before.lower !== "of";
    return (
      !isOwnPhrase &&
      words[left.index + 1]!.text !== "," &&
      right.upos === "ADJ" &&
      !right.entity &&
      right.text !== right.lower
    );
  }
  if (left.entity.type !== "PROD" || right.entity?.type !== "PROD") return false;
  const end = words
    .slice(right.index, right.index + LIST_REACH)
    .find((word) => word.entity?.type !== "PROD" && !JOINERS.has(word.lower));
  return end?.upos === "NOUN" && !end.entity && words[end.index - 1]!.entity !== undefined;
}

/** The predicate whose finite verb comes right after a chunk. */
export function verbAfter(words: Word[], { last }: Chunk): Word | undefined {
  const next =
    words[last + 1]?.upos === "ADV" || words[last + 1]?.lower === "neither" ? words[last + 2] : words[last + 1];
  if (!next || !FINITE_TAGS.has(next.xpos) || hasDep(next, "acl")) return undefined;
  return next.upos === "AUX" && next.head > next.index ? words[next.head] : next;
}
