import type { TeachingOptions } from "../learn/taught-parser.js";
import type { Document, Extraction } from "../records.js";

export interface PipelineOptions extends TeachingOptions {
  /** Leaves out facts below this confidence. The default is 0.5. */
  minConfidence?: number;
  /** Reports what the frames propose, without the learned scorer. */
  framesOnly?: boolean;
  /** An ONNX Runtime execution provider. The default is "cpu". */
  executionProvider?: string;
}

export interface ExtractOptions {
  /** Adds sentences, tokens and clauses. */
  detail?: boolean;
}

/** Milliseconds spent in each stage. */
export type StageTimes = Record<"text" | "network" | "relations", number>;

export interface TimedExtraction {
  extraction: Extraction;
  times: StageTimes;
  /** From a pool: those of the worker, which has read the files anew if it replaced another. */
  versions?: Extractor["versions"];
}

/** Met by the pipeline itself, and by a pool of workers that each run one. */
export interface Extractor {
  /** Hashes of the model files and of the rules in force. */
  readonly versions: { model: string; rules: string };
  extract(document: Document, options?: ExtractOptions): Promise<Extraction>;
  extractTimed(document: Document, options?: ExtractOptions): Promise<TimedExtraction>;
  close(): Promise<void>;
}
