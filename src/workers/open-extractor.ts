import type { Extractor, PipelineOptions } from "../pipeline/extractor.js";

/** Enough to keep every worker busy while one of them has a long document. */
const DOCUMENTS_PER_WORKER = 16;

/** For one-off work. A single worker is this very thread, which starts sooner and takes less memory. */
export async function openExtractor(options: PipelineOptions, workers = 1): Promise<Extractor> {
  if (workers === 1) return (await import("../pipeline/pipeline.js")).createPipeline(options);
  return (await import("./pool.js")).createWorkerPool({ ...options, workers });
}

/** How many documents to have in hand at once. */
export const documentsAhead = (workers = 1) => (workers === 1 ? 1 : workers * DOCUMENTS_PER_WORKER);
