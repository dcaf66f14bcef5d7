import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { messageOf, OfftakeError } from "../errors.js";
import { makeDocument } from "../input/document.js";
import { findFiles, STANDARD_INPUT } from "../input/find-files.js";
import { readFiles } from "../input/read-files.js";
import { placeOf, type Reading } from "../input/reading.js";
import { createWriter } from "../output/create-writer.js";
import { mapInOrder } from "../output/in-order.js";
import { createProgress } from "../output/progress.js";
import { counted, printable } from "../output/terminal.js";
import type { OutputFormat } from "../output/writer.js";
import type { Extraction } from "../records.js";
import { documentsAhead, openExtractor } from "../workers/open-extractor.js";
import type { FileFlags } from "./input-flags.js";
import { type PipelineFlags, pipelineOptions } from "./pipeline-flags.js";

export interface ExtractFlags extends FileFlags, PipelineFlags {
  text?: string;
  format?: OutputFormat;
  detail?: boolean;
}

const FLUSH_MS = 2000;

function openInput(paths: string[], flags: ExtractFlags, onProgress: (share: number) => void) {
  const { text } = flags;
  const readsPipe = !paths.length && text === undefined;
  if (readsPipe && process.stdin.isTTY) {
    throw new OfftakeError("There is nothing to read: name a file or a folder, give --text, or pipe text in.");
  }
  const files = findFiles(readsPipe ? [STANDARD_INPUT] : paths);
  if (paths.length && !files.length) throw new OfftakeError(`There are no files in ${paths.join(" or ")}.`);
  const given = text === undefined ? [] : [{ file: "--text", document: makeDocument({ text }) }];
  async function* readings(): AsyncGenerator<Reading> {
    yield* given;
    yield* readFiles(files, { ...flags, onProgress });
  }
  return { readings: readings(), namesFiles: files.length > 1 };
}

export async function runExtract(paths: string[], flags: ExtractFlags): Promise<void> {
  // In a run of minutes, inlining the rules' many small functions costs V8's compiler more time than it saves.
  setFlagsFromString("--no-turbo-inlining");
  const { stdout, stderr } = process;
  let share: number | undefined;
  const { readings, namesFiles } = openInput(paths, flags, (read) => {
    share = read;
  });
  const writer = await createWriter(flags.format ?? (stdout.isTTY ? "table" : "jsonl"), stdout.columns || undefined);
  const extractor = await openExtractor(pipelineOptions(flags), flags.workers);
  const detail = flags.detail || writer.needsDetail;
  const progress = createProgress(flags.progress);
  const print = async (text: string | undefined) => {
    if (!text) return;
    if (stdout.isTTY) progress.clear();
    if (!stdout.write(text)) await once(stdout, "drain");
  };
  const extract = async (reading: Reading): Promise<Reading & { extraction?: Extraction }> => {
    if (!reading.document) return reading;
    try {
      return { ...reading, extraction: await extractor.extract(reading.document, { detail }) };
    } catch (error) {
      return { ...reading, document: undefined, problem: messageOf(error) };
    }
  };
  const flushing = stdout.isTTY ? setInterval(() => void print(writer.flush?.()), FLUSH_MS) : undefined;
  let [done, failed] = [0, 0];
  try {
    await print(writer.start);
    for await (const result of mapInOrder(readings, documentsAhead(flags.workers), extract)) {
      if (result.document) {
        const file = namesFiles ? result.file : undefined;
        await print(writer.write({ document: result.document, extraction: result.extraction!, file }));
        progress.update(counted(++done, "document"), share);
      } else {
        failed++;
        process.exitCode = 1;
        progress.clear();
        stderr.write(`offtake: ${printable(`${placeOf(result)}: ${result.problem}`)}\n`);
      }
    }
    if (done || !failed) await print(writer.end?.());
  } finally {
    clearInterval(flushing);
    progress.clear();
    await extractor.close();
  }
}
