import { placeNamed } from "../names/places.js";
import type { Word } from "../parse/sentence.js";
import { type Chunk, verbAfter } from "./chunks.js";
import { hang, hasDep } from "./tree.js";

const LIST_WORDS = new Set([",", "and", "or", "&", "nor"]);
const OTHERS = new Set(["other", "others", "elsewhere", "several", "many", "some", "more"]);
const STATES = new Set(
  `Alabama,Alaska,Arizona,Arkansas,California,Colorado,Connecticut,Delaware,Florida,Hawaii,Idaho,Illinois,Indiana,Iowa,
  Kansas,Kentucky,Louisiana,Maine,Maryland,Massachusetts,Michigan,Minnesota,Mississippi,Missouri,Montana,Nebraska,Nevada,
  New Hampshire,New Jersey,New Mexico,New York,North Carolina,North Dakota,Ohio,Oklahoma,Oregon,Pennsylvania,Rhode Island,
  South Carolina,South Dakota,Tennessee,Texas,Utah,Vermont,Virginia,Washington,West Virginia,Wisconsin,Wyoming,Alberta,
  British Columbia,Manitoba,New Brunswick,Nova Scotia,Ontario,Quebec,Saskatchewan`.split(/,\s*/),
);

/** Joins a run of names or products that ends with "and", and gives the position of its last chunk. */
export function attachList(words: Word[], chunks: Chunk[], start: number): number {
  const first = chunks[start]!;
  if (!sortOf(first)) return start;
  const { listEnd, runEnd } = extentOf(words, chunks, start);
  for (let item = start + 1; item <= runEnd; item++) {
    const [previous, chunk] = [chunks[item - 1]!, chunks[item]!];
    const isAfterComma = chunk.first - previous.last === 2 && words[previous.last + 1]!.text === ",";
    const isTrailingPlace = item === listEnd + 1 && chunk.head.entity?.type === "LOC" && !verbAfter(words, chunk);
    if (isAfterComma && (item <= listEnd ? isQualifier(previous, chunk) : isTrailingPlace)) {
      hang(words, chunk.head, previous.head, "nmod:unmarked");
    } else if (item <= listEnd) {
      join(words, first, chunk.head);
    }
  }
  return listEnd > start ? listEnd : Math.max(start, runEnd - 1);
}

/** The last chunk of the list proper, and of the run of like chunks, which may go on after a comma. */
function extentOf(words: Word[], chunks: Chunk[], start: number): { listEnd: number; runEnd: number } {
  const first = chunks[start]!;
  let [listEnd, runEnd] = [start, start];
  for (; chunks[runEnd + 1] && sortOf(chunks[runEnd + 1]!) === sortOf(first); runEnd++) {
    const [chunk, next] = [chunks[runEnd]!, chunks[runEnd + 1]!];
    const joiners = joinersBetween(words, chunk, next);
    if (!joiners) break;
    if (joiners.some(({ text }) => text !== ",")) {
      // "sells to Peru, and Chile buys"
      if (followsPreposition(words, first) && hasDep(next.head, "nsubj") && verbAfter(words, next)) break;
      listEnd = runEnd + 1;
    } else if (listEnd > start && !isQualifier(chunk, next)) break;
  }
  // "Peru, Chile and other countries"
  const { last } = chunks[runEnd]!;
  const [conjunction, other] = words.slice(last + 1, last + 4).filter(({ text }) => text !== ",");
  return { listEnd: conjunction?.upos === "CCONJ" && OTHERS.has(other?.lower ?? "") ? runEnd : listEnd, runEnd };
}

/** Where only a later item was seen as the subject, the whole list is. */
function join(words: Word[], first: Chunk, item: Word): void {
  const isSubject = hasDep(item, "nsubj") && !hasDep(first.head, "nsubj") && !followsPreposition(words, first);
  if (isSubject && item.head !== first.head.index) hang(words, first.head, words[item.head]!, item.dep);
  hang(words, item, first.head, "conj");
}

function followsPreposition(words: Word[], { first }: Chunk): boolean {
  return words[first - 1]?.upos === "ADP";
}

function sortOf({ head }: Chunk): "name" | "product" | undefined {
  if (!head.entity || head.entity.type === "PER") return undefined;
  return head.entity.type === "PROD" ? "product" : "name";
}

/** The commas and conjunctions between two chunks, if nothing else but an adverb is. */
function joinersBetween(words: Word[], left: Chunk, right: Chunk): Word[] | undefined {
  const between = words
    .slice(left.last + 1, right.first)
    .filter(({ upos, lower }) => upos !== "ADV" || lower === "not");
  return between.length > 0 && between.every(({ lower }) => LIST_WORDS.has(lower)) ? between : undefined;
}

/** "Patoka, Illinois" is one place: a town and then a state or country. */
function isQualifier(left: Chunk, right: Chunk): boolean {
  const [town, land] = [left.head.entity!, right.head.entity!];
  return land.type === "LOC" && town.type !== "ORG" && !isLand(town.text) && isLand(land.text);
}

function isLand(name: string): boolean {
  return placeNamed(name) !== undefined || STATES.has(name);
}
