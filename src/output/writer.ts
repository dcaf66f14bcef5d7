import type { Document, Extraction } from "../records.js";

export const OUTPUT_FORMATS = ["jsonl", "table", "csv", "html", "conll", "conllu"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Result {
  document: Document;
  extraction: Extraction;
  /** Set where several files are read, since an id alone may not tell which one a document came from. */
  file?: string;
}

/** Turns results into the text of one format, piece by piece, so that nothing has to be held. */
export interface Writer {
  needsDetail?: boolean;
  start?: string;
  write(result: Result): string;
  /** Gives up whatever is being held for the sake of layout. */
  flush?(): string;
  end?(): string;
}
