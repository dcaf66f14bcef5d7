import { OfftakeError } from "../errors.js";
import type { Document } from "../records.js";

/** One record of a file: its document, or why it gave none. `line` counts from 1, as does `item` in a list or feed. */
export type Outcome = { line?: number; item?: number } & (
  | { document: Document; problem?: undefined }
  | { document?: undefined; problem: string }
);

export type Reading = Outcome & { file: string };

/** A faulty record becomes a problem at its place, so that the records after it go on. */
export function attempt(place: Pick<Outcome, "line" | "item">, read: () => Document): Outcome {
  try {
    return { ...place, document: read() };
  } catch (error) {
    return { ...place, problem: problemOf(error) };
  }
}

/** The message of a fault in the input. Any other error is a bug, and is thrown on. */
export function problemOf(error: unknown): string {
  if (error instanceof OfftakeError) return error.message;
  throw error;
}

/** As "news.jsonl, line 7". */
export function placeOf({ file, line, item }: Reading): string {
  return `${file}${line ? `, line ${line}` : ""}${item ? `, item ${item}` : ""}`;
}
