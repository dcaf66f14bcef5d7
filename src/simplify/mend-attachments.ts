import { placeNamed } from "../names/places.js";
import type { Word } from "../parse/sentence.js";
import type { Chunk } from "./chunks.js";
import { formsOf } from "./inflections.js";
import { hasDep } from "./tree.js";

const PREPOSITIONS = new Set(
  "from to into onto via through of with by at in on along across between near under".split(" "),
);
const FINITE_TAGS = new Set(["VBZ", "VBD", "VBP", "MD"]);
const LIST_WORDS = new Set([",", "and", "or", "&", "nor"]);
const OTHERS = new Set(["other", "others", "elsewhere", "several", "many", "some", "more"]);
/** After these, a noun phrase opens a clause or is a complement. */
const NO_OBJECT = formsOf("say show add mean be become remain accord include think report");

/** Hangs each noun phrase where its neighbours leave no doubt: after a preposition or verb, in a list, before a verb. */
export function attachChunks(words: Word[], chunks: Chunk[]): void {
  const endingAt = new Map(chunks.map((chunk) => [chunk.last, chunk]));
  for (let at = 0; at < chunks.length; at++) {
    const chunk = chunks[at]!;
    const before = wordBefore(words, chunk.first);
    if (before && isParticle(words, before, chunk)) hang(words, before, words[before.index - 1]!, "compound:prt");
    if (before && isPreposition(before)) attachAfterPreposition(words, chunk, before, endingAt);
    else if (before && !chunk.isTime && takesObject(words, before) && !opensClause(words, chunk)) {
      const verb = before.upos === "VERB" ? before : words[before.index - 1]!;
      const isKept = chunk.head.head === verb.index && ["iobj", "xcomp", "nsubj"].includes(chunk.head.dep);
      const next = chunks[at + 1];
      // "sends Peru two cargoes"
      if (
        chunk.head.entity &&
        chunk.head.entity.type !== "PROD" &&
        next?.first === chunk.last + 1 &&
        !next.isTime &&
        !verbAfter(words, next)
      ) {
        hang(words, chunk.head, verb, "iobj");
        hang(words, next.head, verb, "obj");
      } else if (!isKept) hang(words, chunk.head, verb, "obj");
    } else if (before?.text === "," && chunks[at - 1]?.last === before.index - 1) {
      attachApposition(words, chunks, at);
    }
    const end = attachList(words, chunks, at);
    if (before && before.text !== ",") attachParticiple(words, chunks[end]!);
    if (before && chunk.head.entity) attachSmallClause(words, before, chunk, chunks[end]!, chunks[end + 1]);
    const verb = (!before || !isPreposition(before)) && verbAfter(words, chunks[end]!);
    if (verb && !chunk.isTime && before?.text !== "," && subjectsOf(words, verb).length === 0)
      hang(words, chunk.head, verb, "nsubj");
    at = end;
  }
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

/** Looks past "about" and "mostly". */
function wordBefore(words: Word[], index: number): Word | undefined {
  const before = words[index - 1];
  return before?.upos === "ADV" ? words[index - 2] : before;
}

/** "cut off supplies", but not "sank off Peru". */
function isParticle(words: Word[], word: Word, { head }: Chunk): boolean {
  return ["off", "up", "out"].includes(word.lower) && words[word.index - 1]?.upos === "VERB" && head.upos === "NOUN";
}

function isPreposition(word: Word): boolean {
  if (word.entity || word.dep === "fixed" || word.dep === "compound:prt") return false;
  return PREPOSITIONS.has(word.lower) || (word.dep === "case" && word.upos === "ADP");
}

function takesObject(words: Word[], word: Word): boolean {
  const verb = word.dep === "compound:prt" ? words[word.index - 1] : word;
  return verb?.upos === "VERB" && !verb.entity && verb.dep !== "case" && !NO_OBJECT.has(verb.lower);
}

/** The predicate whose finite verb comes right after a chunk. */
function verbAfter(words: Word[], { last }: Chunk): Word | undefined {
  const next =
    words[last + 1]?.upos === "ADV" || words[last + 1]?.lower === "neither" ? words[last + 2] : words[last + 1];
  if (!next || !FINITE_TAGS.has(next.xpos) || hasDep(next, "acl")) return undefined;
  return next.upos === "AUX" && next.head > next.index ? words[next.head] : next;
}

function subjectsOf(words: Word[], verb: Word): Word[] {
  const children = verb.children.map(({ index }) => words[index]!);
  return children.filter((child) => child.head === verb.index && hasDep(child, "nsubj"));
}

/** Whether a chunk is the subject of the verb after it, for want of another. */
function opensClause(words: Word[], chunk: Chunk): boolean {
  const verb = verbAfter(words, chunk);
  return verb !== undefined && subjectsOf(words, verb).every((subject) => subject === chunk.head);
}

function attachAfterPreposition(words: Word[], { head }: Chunk, preposition: Word, endingAt: Map<number, Chunk>): void {
  const left = words[preposition.index - 1];
  const previous =
    left && (endingAt.get(left.index)?.head ?? (["VERB", "ADJ", "DET", "PRON"].includes(left.upos) ? left : undefined));
  const parent = words[head.head];
  const isModifier =
    (head.dep === "nmod" || hasDep(head, "obl")) && (head.head < head.index || parent?.upos === "VERB");
  const isClauseSubject = preposition.dep === "mark" && hasDep(head, "nsubj") && preposition.lower === "with";
  if (isClauseSubject) return;
  if (previous && (preposition.lower === "of" || !(isModifier || head.dep === "conj" || head.dep === "root"))) {
    hang(words, head, previous, previous.upos === "VERB" ? "obl" : "nmod");
  }
  if (preposition.head !== head.index || preposition.dep !== "case") hang(words, preposition, head, "case");
}

/** "for Norda to supply gas", "with Peru the main buyer" */
function attachSmallClause(words: Word[], opener: Word, first: Chunk, last: Chunk, next: Chunk | undefined): void {
  const [after, verb] = [words[last.last + 1], words[last.last + 2]];
  if (opener.lower === "for" && after?.lower === "to" && verb?.xpos === "VB" && first.head.entity!.type !== "PROD") {
    hang(words, first.head, verb, "nsubj");
    hang(words, opener, verb, "mark");
  } else if (opener.lower === "with" && after?.lower === "the" && next?.first === after.index && !next.head.entity) {
    hang(words, next.head, first.head, "appos");
  }
}

/** "crude piped to Peru" */
function attachParticiple(words: Word[], { head, last }: Chunk): void {
  const verb = words[last + 1];
  if (verb?.xpos !== "VBN" || verb.dep === "root" || hasDep(head, "nsubj")) return;
  if (verb.dep === "acl" && words[verb.head]!.upos !== "VERB") return;
  if (!verb.children.some((child) => hasDep(child, "aux"))) hang(words, verb, head, "acl");
}

/** "Norda, the main buyer, ..." */
function attachApposition(words: Word[], chunks: Chunk[], at: number): void {
  const [name, chunk] = [chunks[at - 1]!, chunks[at]!];
  const opener = words[chunk.first]!;
  const isDescription = !chunk.head.entity && !chunk.isTime && chunk.head.upos === "NOUN";
  const isOpened = opener.upos === "DET" || opener.xpos === "PRP$" || chunk.head.dep === "conj";
  if (!name.head.entity || name.head.entity.type === "PROD" || !isDescription || !isOpened) return;
  if (
    hasDep(chunk.head, "nsubj") ||
    chunk.head.dep === "appos" ||
    (LIST_WORDS.has(words[chunk.last + 1]?.lower ?? "") && words[chunk.last + 1]!.text !== ",")
  )
    return;
  const first = name.head.dep === "conj" && chunk.head.xpos === "NNS" ? words[name.head.head]! : name.head;
  hang(words, chunk.head, first, "appos");
}

/** Joins a run of names or products that ends with "and", and gives the position of its last chunk. */
function attachList(words: Word[], chunks: Chunk[], start: number): number {
  const first = chunks[start]!;
  const sort = sortOf(first);
  if (!sort) return start;
  let end = start;
  let at = start;
  for (; at + 1 < chunks.length && sortOf(chunks[at + 1]!) === sort; at++) {
    const joiners = joinersBetween(words, chunks[at]!, chunks[at + 1]!);
    if (!joiners) break;
    if (joiners.some(({ text }) => text !== ",")) {
      // "sells to Peru, and Chile buys"
      const opensClause =
        verbAfter(words, chunks[at + 1]!) &&
        hasDep(chunks[at + 1]!.head, "nsubj") &&
        !hasDep(first.head, "nsubj") &&
        words[first.first - 1]?.upos === "ADP";
      if (opensClause) break;
      end = at + 1;
    } else if (end > start && !isQualifier(chunks[at]!, chunks[at + 1]!)) break;
  }
  // "Peru, Chile and other countries"
  const rest = words.slice(chunks[at]!.last + 1, chunks[at]!.last + 4).filter(({ text }) => text !== ",");
  if (rest[0]?.upos === "CCONJ" && OTHERS.has(rest[1]?.lower ?? "")) end = at;
  for (let item = start + 1; item <= at; item++) {
    const [previous, chunk] = [chunks[item - 1]!, chunks[item]!];
    const afterComma = chunk.first - previous.last === 2 && words[previous.last + 1]!.text === ",";
    if (
      afterComma &&
      (item > end
        ? item === end + 1 && chunk.head.entity?.type === "LOC" && !verbAfter(words, chunk)
        : isQualifier(previous, chunk))
    ) {
      hang(words, chunk.head, previous.head, "nmod:unmarked");
    } else if (item <= end) {
      if (
        hasDep(chunk.head, "nsubj") &&
        !hasDep(first.head, "nsubj") &&
        words[first.first - 1]?.upos !== "ADP" &&
        words[chunk.head.head] !== first.head
      ) {
        hang(words, first.head, words[chunk.head.head]!, chunk.head.dep);
      }
      hang(words, chunk.head, first.head, "conj");
    }
  }
  return end > start ? end : Math.max(start, at - 1);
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

const STATES = new Set(
  `Alabama,Alaska,Arizona,Arkansas,California,Colorado,Connecticut,Delaware,Florida,Hawaii,Idaho,Illinois,Indiana,Iowa,
  Kansas,Kentucky,Louisiana,Maine,Maryland,Massachusetts,Michigan,Minnesota,Mississippi,Missouri,Montana,Nebraska,Nevada,
  New Hampshire,New Jersey,New Mexico,New York,North Carolina,North Dakota,Ohio,Oklahoma,Oregon,Pennsylvania,Rhode Island,
  South Carolina,South Dakota,Tennessee,Texas,Utah,Vermont,Virginia,Washington,West Virginia,Wisconsin,Wyoming,Alberta,
  British Columbia,Manitoba,New Brunswick,Nova Scotia,Ontario,Quebec,Saskatchewan`.split(/,\s*/),
);
