import { toDocument } from "./input/message.js";
import { mapInOrder } from "./output/in-order.js";
import type { ExtractOptions, PipelineOptions } from "./pipeline/extractor.js";
import type { Document, Extraction } from "./records.js";
import { documentsAhead, openExtractor } from "./workers/open-extractor.js";

/** A text, or a document whose id may be left to be a hash of its text. */
export type DocumentInput = string | (Omit<Document, "id"> & { id?: string });

export interface ExtractorOptions extends PipelineOptions {
  /** With more than one, extraction runs in that many threads and leaves the event loop free. */
  workers?: number;
}

export interface OfftakeExtractor {
  /** Hashes of the model files and of the rules in force. */
  readonly versions: { model: string; rules: string };
  extract(document: DocumentInput, options?: ExtractOptions): Promise<Extraction>;
  /** Streams one result for each document, in order, reading only a little ahead. */
  extractAll(
    documents: Iterable<DocumentInput> | AsyncIterable<DocumentInput>,
    options?: ExtractOptions,
  ): AsyncGenerator<Extraction>;
  close(): Promise<void>;
}

/** Loads the model and the rules once. Keep the extractor for as long as there is text to read, then close it. */
export async function createExtractor({ workers, ...options }: ExtractorOptions = {}): Promise<OfftakeExtractor> {
  const pipeline = await openExtractor(options, workers);
  const extract: OfftakeExtractor["extract"] = async (document, how) => pipeline.extract(toDocument(document), how);
  return {
    versions: pipeline.versions,
    extract,
    extractAll: (documents, how) =>
      mapInOrder(documents, documentsAhead(workers), (document) => extract(document, how)),
    close: () => pipeline.close(),
  };
}
