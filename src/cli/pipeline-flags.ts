import type { Command } from "commander";
import type { PipelineOptions } from "../pipeline/extractor.js";
import { fraction, wholeNumber } from "./values.js";

export interface PipelineFlags extends PipelineOptions {
  workers?: number;
}

/** Adds the flags of every command that extracts. */
export function addPipelineFlags(command: Command): Command {
  return command
    .optionsGroup("Extraction:")
    .option("--rules <dir>", "a folder of your own rules, added to the shipped ones")
    .option("--ner <file>", "an entity model made by `offtake train`")
    .option("--ner-only", "find only your own entities: those of --ner and of name lists")
    .option("--encoder <dir>", "the BERT-family model that --ner was trained on, if it has moved")
    .option("--workers <n>", "how many threads extract", wholeNumber(1, 256))
    .option("--min-confidence <c>", "leave out facts below this confidence, from 0 to 1 (default: 0.5)", fraction)
    .option("--frames-only", "report what the frames propose, without the learned scorer")
    .option("--execution-provider <name>", "the ONNX Runtime execution provider (default: cpu)")
    .optionsGroup("Options:");
}

/** Picks the pipeline's options out of a command's, so that nothing else is copied to workers. */
export function pipelineOptions(flags: PipelineFlags): PipelineOptions {
  const { rules, ner, nerOnly, encoder, minConfidence, framesOnly, executionProvider } = flags;
  return { rules, ner, nerOnly, encoder, minConfidence, framesOnly, executionProvider };
}
