import type { ExtractOptions, Extractor, TimedExtraction } from "../pipeline/extractor.js";
import type { Document } from "../records.js";

export interface Task {
  document: Document;
  options?: ExtractOptions;
}

export interface Failure {
  message: string;
  /** True for an OfftakeError, which loses its class on the way between threads. */
  isPlain: boolean;
}

/** A worker first says whether it started, and then answers its tasks in the order given. */
export type Reply = { versions: Extractor["versions"] } | { result: TimedExtraction } | { failure: Failure };
