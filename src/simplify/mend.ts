import { assembleSentence, type ParsedSentence, type Word } from "../parse/sentence.js";
import { type Chunk, chunksOf } from "./chunks.js";
import { attachChunks } from "./mend-attachments.js";
import { hang } from "./tree.js";

/** Which spellings the caller knows as nouns and as verbs, and which entities are goods. */
export interface Vocabulary {
  isNoun(spelling: string): boolean;
  isVerb(spelling: string): boolean;
  isProduct(entityType: string): boolean;
}

/**
 * A copy of a sentence whose tree agrees with its entities and word order. Trade news misleads a parser trained on
 * everyday text: it takes "crude" for an adjective, and "exports" in "gas exports to Peru" for a verb.
 */
export function mendSentence(sentence: ParsedSentence, vocabulary: Vocabulary): ParsedSentence {
  // The steps below know goods by the shipped type, whatever a user has called theirs.
  const entities = sentence.entities.map((entity) =>
    vocabulary.isProduct(entity.type) ? { ...entity, type: "PROD" } : entity,
  );
  const { words } = assembleSentence(sentence.words, entities);
  for (const word of words) retag(words, word, vocabulary);
  joinVerbs(words, vocabulary);
  const chunks = chunksOf(words);
  for (const chunk of chunks) contract(words, chunk);
  attachChunks(words, chunks);
  return assembleSentence(words, sentence.entities);
}

function retag(words: Word[], word: Word, vocabulary: Vocabulary): void {
  const [before, after] = [words[word.index - 1], words[word.index + 1]];
  if (word.entity) {
    if (word.index === word.entity.head && word.upos !== "PROPN" && word.upos !== "NOUN") tag(word, "NOUN", "NN");
    return;
  }
  if (!before) return;
  const opensPhrase =
    after && (after.entity !== undefined || ["DET", "NUM", "ADJ"].includes(after.upos) || after.xpos === "PRP$");
  const isModified = ["ADJ", "DET", "ADP"].includes(before.upos) || before.xpos === "POS" || before.xpos === "PRP$";
  if (["VBZ", "VBP", "VB"].includes(word.xpos) && vocabulary.isNoun(word.lower)) {
    const follows = before.entity?.type === "PROD" || before.upos === "VERB" || (isModified && before.lower !== "to");
    if (follows && !opensPhrase && before.xpos !== "WDT") tag(word, "NOUN", word.xpos === "VBZ" ? "NNS" : "NN");
  } else if (word.xpos === "VBG" && before.upos === "VERB" && vocabulary.isVerb(before.lower)) {
    // "provides catering to"
    if (after?.lower === "to" || after?.lower === "for") tag(word, "NOUN", "NN");
  } else if (word.xpos === "NNS" && vocabulary.isVerb(word.lower) && opensPhrase && !TIME_OPENERS.has(after.lower)) {
    const canBeSubject =
      (after.entity?.type === "PROD" && /^NNP?$/.test(before.xpos) && before.entity?.type !== "PROD") ||
      (before.entity && before.entity.type !== "PROD") ||
      ["ADV", "PRON", "CCONJ"].includes(before.upos);
    if (canBeSubject && before.xpos !== "PRP$") tag(word, "VERB", "VBZ");
  }
}

const TIME_OPENERS = new Set(["last", "next", "this", "each", "every"]);

/** "buys oil from Vell and ships gas to Peru": the second verb is often taken for a part of its object. */
function joinVerbs(words: Word[], vocabulary: Vocabulary): void {
  let first: Word | undefined;
  for (const word of words) {
    if (word.upos !== "VERB" || word.entity) continue;
    const isJoined = words[word.index - 1]?.upos === "CCONJ" && vocabulary.isVerb(word.lower);
    const isParallel = word.xpos === "VBZ" || (first?.xpos === "VBD" && words[word.index + 1]?.entity !== undefined);
    const isMisread = word.dep !== "conj" || words[word.head]!.upos !== "VERB";
    if (
      first &&
      isJoined &&
      isParallel &&
      isMisread &&
      word.dep !== "root" &&
      words[word.index - 2]!.entity?.type !== "PROD"
    ) {
      hang(words, word, first, "conj");
      hang(words, words[word.index - 1]!, word, "cc");
      word.xpos = word.xpos === "VBN" ? "VBD" : word.xpos;
    } else if (word.xpos === "VBZ" || word.xpos === "VBD") first = word;
  }
}

function tag(word: Word, upos: string, xpos: string): void {
  word.upos = upos;
  word.xpos = xpos;
}

/** Makes a chunk one subtree under its head, hung where its highest word was. */
function contract(words: Word[], { first, last, head }: Chunk): void {
  if (first === last) return;
  const isInside = (index: number) => index >= first && index <= last;
  const inside = words.slice(first, last + 1);
  const exits = inside.filter((word) => !isInside(word.head));
  const top = exits.length === 1 ? exits[0]! : exits.reduce((a, b) => (depthOf(words, b) <= depthOf(words, a) ? b : a));
  [head.head, head.dep] = [top.head, top.dep];
  for (const word of inside) {
    for (const { index } of word.children) {
      const child = words[index]!;
      if (!isInside(index) && isInside(child.head)) child.head = head.index;
    }
  }
  // Each word hangs on the next possessor, or else on the head.
  let owner = head;
  for (const word of inside.toReversed()) {
    if (word === head) continue;
    const name = word.entity && words[word.entity.head]!;
    if (name && name !== word) [word.head, word.dep] = [name.index, "compound"];
    else if (word.xpos === "POS")
      [word.head, word.dep] = [words[word.index - 1]!.entity?.head ?? word.index - 1, "case"];
    else if (word.xpos === "PRP$" || words[(word.entity?.last ?? word.index) + 1]?.xpos === "POS") {
      [word.head, word.dep] = [owner.index, "nmod:poss"];
      owner = word;
    } else [word.head, word.dep] = [owner.index, depInChunk(word)];
  }
}

function depInChunk(word: Word): string {
  if (word.entity) return "compound";
  const deps: Record<string, string> = {
    DET: "det",
    NUM: "nummod",
    ADJ: "amod",
    VERB: "amod",
    PUNCT: "punct",
    CCONJ: "cc",
  };
  return deps[word.upos] ?? "compound";
}

function depthOf(words: Word[], word: Word): number {
  let depth = 0;
  for (let above = word.head; above >= 0; above = words[above]!.head) depth++;
  return depth;
}
