export { OfftakeError } from "./errors.js";
export { type ReadOptions, readDocuments } from "./input/read-files.js";
export type { Reading } from "./input/reading.js";
export { createExtractor, type DocumentInput, type ExtractorOptions, type OfftakeExtractor } from "./library.js";
export type { ExtractOptions } from "./pipeline/extractor.js";
export type * from "./records.js";
