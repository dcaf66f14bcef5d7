import { createReadStream } from "node:fs";
import { gunzipped, isGzip, peekBytes, peekText, wholeText } from "./chunks.js";
import { declaredEncoding, decodeStream } from "./decode.js";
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
    const text = await peekText(decodeStream(bytes.all, options.encoding ?? declaredEncoding(bytes.head)), 0);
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
  for (const { path } of files) {
    const file = path === STANDARD_INPUT ? "standard input" : path;
    for await (const outcome of readFile(path, options, count)) yield { file, ...outcome };
  }
}

/**
 * Streams the documents in files, folders and standard input ("-"), in order. A record or file that can't be read
 * comes as a `problem` with its place, and the rest go on. Only a missing path throws, and it does so at once.
 */
export function readDocuments(paths: string | readonly string[], options?: ReadOptions): AsyncGenerator<Reading> {
  return readFiles(findFiles([paths].flat()), options);
}
