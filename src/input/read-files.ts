import { createReadStream } from "node:fs";
import { checkInputOptions } from "./check-options.js";
import { watchChosenFields } from "./chosen-fields.js";
import { gunzipped, isGzip, peekBytes, peekOpening, wholeText } from "./chunks.js";
import { declaredEncoding, decodeStream, UNKNOWN_ENCODING } from "./decode.js";
import { detectFormat, type InputFormat } from "./detect-format.js";
import { makeDocument } from "./document.js";
import { fileError } from "./file-error.js";
import { findFiles, type InputFile, STANDARD_INPUT } from "./find-files.js";
import { withoutMarkup } from "./markup.js";
import type { InputOptions } from "./options.js";
import { type Outcome, problemOf, type Reading } from "./reading.js";

export interface ReadOptions extends InputOptions {
  /** Overrides what the extension or the content suggests. */
  inputFormat?: InputFormat;
  /** Told how much of the files has been read, from 0 to 1. Not called where a pipe leaves the total unknown. */
  onProgress?: (share: number) => void;
}

/** Each format's libraries load only when a file needs them. */
export async function* readAs(
  format: InputFormat,
  text: AsyncIterable<string>,
  options: InputOptions,
): AsyncGenerator<Outcome> {
  switch (format) {
    case "jsonl":
      return yield* (await import("./formats/json-lines.js")).readJsonLines(text, options);
    case "json":
      return yield* (await import("./formats/json-file.js")).readJsonFile(text, options);
    case "csv":
    case "tsv":
      return yield* (await import("./formats/table.js")).readTable(text, options);
    case "feed":
      return yield* (await import("./formats/feed.js")).readFeed(await wholeText(text)).items;
    case "html":
      return yield { document: (await import("./formats/page.js")).readPage(await wholeText(text)).document };
    case "markdown":
      return yield { document: (await import("./formats/markdown.js")).readMarkdown(await wholeText(text), options) };
    case "text":
      return yield { document: makeDocument({ text: withoutMarkup(await wholeText(text)) }) };
  }
}

/** Stands for bytes in an unknown encoding, so that only their own record is lost. Unicode keeps these out of text. */
const UNREADABLE = "\ufdd0\ufdd1";

function refusedIfUnreadable(outcome: Outcome): Outcome {
  const values = outcome.document ? Object.values(outcome.document) : [outcome.problem];
  if (!values.some((value) => String(value).includes(UNREADABLE))) return outcome;
  return { line: outcome.line, item: outcome.item, problem: UNKNOWN_ENCODING };
}

async function* readFile(path: string, options: ReadOptions, count: (bytes: number) => void): AsyncGenerator<Outcome> {
  const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
  async function* counted() {
    for await (const chunk of stream) {
      count(chunk.length);
      yield chunk as Buffer;
    }
  }
  try {
    let bytes = await peekBytes(counted());
    if (isGzip(bytes.head)) bytes = await peekBytes(gunzipped(bytes.all));
    const encoding = options.encoding ?? declaredEncoding(bytes.head);
    const text = await peekOpening(decodeStream(bytes.all, encoding, UNREADABLE));
    yield* readAs(options.inputFormat ?? detectFormat(path, text.head, options), text.all, options);
  } catch (error) {
    yield { problem: problemOf((error as NodeJS.ErrnoException).syscall ? fileError("it", error) : error) };
  } finally {
    stream.destroy();
  }
}

/** As `readDocuments`, for files that have been found already. */
export async function* readFiles(files: InputFile[], options: ReadOptions = {}): AsyncGenerator<Reading> {
  const isKnown = files.every(({ path }) => path !== STANDARD_INPUT);
  const total = isKnown ? files.reduce((sum, { bytes }) => sum + bytes, 0) : 0;
  let read = 0;
  const count = (bytes: number) => {
    read += bytes;
    if (total) options.onProgress?.(Math.min(1, read / total));
  };
  const { onFields, finalProblem } = watchChosenFields(options);
  const watched = { ...options, onFields };
  let file = "";
  for (const { path } of files) {
    file = path === STANDARD_INPUT ? "standard input" : path;
    for await (const outcome of readFile(path, watched, count)) yield { file, ...refusedIfUnreadable(outcome) };
  }
  const problem = finalProblem();
  if (problem) yield { file, problem };
}

/**
 * Streams the documents in files, folders and standard input ("-"), in order. A record or file that can't be read
 * comes as a `problem` with its place, and the rest go on. Only a missing path or a faulty option throws, at once.
 */
export function readDocuments(paths: string | readonly string[], options?: ReadOptions): AsyncGenerator<Reading> {
  checkInputOptions(options);
  return readFiles(findFiles([paths].flat()), options);
}
