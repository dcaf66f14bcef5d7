import { wordSet } from "../collections.js";
import type { Word } from "../parse/sentence.js";
import { type Chunk, verbAfter } from "./chunks.js";
import { formsOf } from "./inflections.js";
import { attachList } from "./mend-lists.js";
import { hang, hasDep } from "./tree.js";

const PREPOSITIONS = wordSet("from to into onto via through of with by at in on along across between near under");
const ROUTE_PREPOSITIONS = wordSet("via through along by");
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
      attachObject(words, before.upos === "VERB" ? before : words[before.index - 1]!, chunk, chunks[at + 1]);
    } else if (before?.text === "," && chunks[at - 1]?.last === before.index - 1) {
      attachApposition(words, chunks, at);
    }
    if (before && ROUTE_PREPOSITIONS.has(before.lower)) attachRoute(words, chunk);
    if (before?.upos === "CCONJ") attachSecondGoods(words, chunk, chunks[at + 1]);
    const end = attachList(words, chunks, at);
    if (before && before.text !== ",") attachParticiple(words, chunks[end]!);
    if (before && chunk.head.entity) attachSmallClause(words, before, chunk, chunks[end]!, chunks[end + 1]);
    const verb = (!before || !isPreposition(before)) && verbAfter(words, chunks[end]!);
    if (verb && !chunk.isTime && before?.text !== "," && subjectsOf(words, verb).length === 0) {
      hang(words, chunk.head, verb, "nsubj");
    }
    at = end;
  }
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

function subjectsOf(words: Word[], verb: Word): Word[] {
  const children = verb.children.map(({ index }) => words[index]!);
  return children.filter((child) => child.head === verb.index && hasDep(child, "nsubj"));
}

/** Whether a chunk is the subject of the verb after it, for want of another. */
function opensClause(words: Word[], chunk: Chunk): boolean {
  const verb = verbAfter(words, chunk);
  return verb !== undefined && subjectsOf(words, verb).every((subject) => subject === chunk.head);
}

function attachObject(words: Word[], verb: Word, { head, last }: Chunk, next: Chunk | undefined): void {
  const isParty = head.entity !== undefined && head.entity.type !== "PROD";
  // "sends Peru two cargoes"
  if (isParty && next?.first === last + 1 && !next.isTime && !verbAfter(words, next)) {
    hang(words, head, verb, "iobj");
    hang(words, next.head, verb, "obj");
  } else if (head.head !== verb.index || !["iobj", "xcomp", "nsubj"].includes(head.dep)) {
    hang(words, head, verb, "obj");
  }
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

/** In "refines crude piped to it along the line", the route belongs to the nearer verb. */
function attachRoute(words: Word[], { head }: Chunk): void {
  if (head.entity?.type !== "PIPE" || head.head < 0) return;
  const nearer = words.slice(head.head + 1, head.index).findLast((word) => word.upos === "VERB" || word.text === ",");
  if (nearer?.xpos === "VBN" && !nearer.entity) hang(words, head, nearer, "obl");
}

/** "buys oil from Vell and gas from Peru": the second goods are joined to the first, and keep their own phrase. */
function attachSecondGoods(words: Word[], { head, last }: Chunk, next: Chunk | undefined): void {
  const verb = words[head.head];
  if (head.entity?.type !== "PROD" || head.dep !== "conj" || verb?.upos !== "VERB") return;
  const object = words.find((word) => word.head === verb.index && word.dep === "obj" && word.index < head.index);
  if (!object || head.children.some((child) => hasDep(child, "nsubj"))) return;
  hang(words, head, object, "conj");
  if (next?.first === last + 2 && next.head.head === verb.index) hang(words, next.head, head, "nmod");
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
  if (hasDep(chunk.head, "nsubj") || chunk.head.dep === "appos" || words[chunk.last + 1]?.upos === "CCONJ") return;
  const first = name.head.dep === "conj" && chunk.head.xpos === "NNS" ? words[name.head.head]! : name.head;
  hang(words, chunk.head, first, "appos");
}
