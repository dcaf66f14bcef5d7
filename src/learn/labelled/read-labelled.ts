import { createReadStream } from "node:fs";
import { OfftakeError } from "../../errors.js";
import { gunzipped, isGzip, peekBytes, peekText } from "../../input/chunks.js";
import { decodeStream } from "../../input/decode.js";
import { fileError } from "../../input/file-error.js";
import { STANDARD_INPUT } from "../../input/find-files.js";
import { grouped } from "../../input/limits.js";
import { readConll } from "./conll.js";
import { type Passage, readPassages, sentencesOf } from "./passages.js";
import { readablePieces, type TaggedSentence } from "./tagged-sentence.js";

const MAX_CHARACTERS = 100_000_000;

export type Labelled = { sentences: TaggedSentence[]; passages?: undefined } | { passages: Passage[] };

async function readWhole(file: string): Promise<string> {
  try {
    const { head, all } = await peekBytes(file === STANDARD_INPUT ? process.stdin : createReadStream(file));
    const bytes = isGzip(head) ? (await peekBytes(gunzipped(all))).all : all;
    const { head: text } = await peekText(decodeStream(bytes), MAX_CHARACTERS);
    if (text.length <= MAX_CHARACTERS) return text;
    throw new OfftakeError(`The file is over the limit of ${grouped(MAX_CHARACTERS)} characters: take a part of it.`);
  } catch (error) {
    throw error instanceof OfftakeError ? new OfftakeError(`${file}: ${error.message}`) : fileError(file, error);
  }
}

/** Reads CoNLL or JSON Lines, gzipped or not, and tells them apart by content. */
export async function readLabelled(file: string): Promise<Labelled> {
  const text = await readWhole(file);
  const lines = text.split(/\r\n?|\n/);
  if (/\.(jsonl|ndjson)(\.gz)?$/i.test(file) ? text.trim() : /^\s*\{\s*"[^"\n]*"\s*:/.test(text)) {
    return { passages: readPassages(lines, file) };
  }
  const sentences = readConll(lines, file);
  if (sentences.length === 0) throw new OfftakeError(`${file} has no sentences: give CoNLL or labelled JSON Lines.`);
  return { sentences };
}

/** The file's sentences as a tagger meets them. There is at least one entity among them. */
export async function readTaggedSentences(file: string): Promise<TaggedSentence[]> {
  const labelled = await readLabelled(file);
  const sentences = labelled.passages
    ? labelled.passages.flatMap((passage) => sentencesOf(passage, file))
    : labelled.sentences.flatMap(readablePieces);
  return withEntities(sentences, file);
}

export function withEntities(sentences: TaggedSentence[], file: string): TaggedSentence[] {
  if (sentences.some(({ labels }) => labels.length > 0)) return sentences;
  throw new OfftakeError(`${file} labels no entity: tag some words, as in "copper B-METAL".`);
}
