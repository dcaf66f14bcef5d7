import { Command, InvalidArgumentError } from "commander";
import { addExamples } from "../examples.js";
import { wholeNumber } from "../values.js";

function heldOutShare(text: string): number {
  const share = text.trim() ? Number(text) : Number.NaN;
  if (share >= 0 && share < 1) return share;
  throw new InvalidArgumentError("Give a share from 0 to below 1, such as 0.2.");
}

export function trainCommand(): Command {
  const command = new Command("train")
    .summary("learn entity types of your own from labelled text")
    .description("Learn entity types of your own from CoNLL or labelled JSON Lines, and save a model for --ner.")
    .argument("<file>", "the labelled text, or - for standard input")
    .option("--out <file>", "where to save the model (required)")
    .option("--dev <file>", "labelled text to validate on, in place of a split")
    .option("--validation-split <share>", "the share of sentences to validate on; 0 for none", heldOutShare, 0.2)
    .option("--epochs <n>", "the most passes over the text", wholeNumber(1, 10_000), 30)
    .option("--patience <n>", "stop after this many epochs without a better one", wholeNumber(1), 5)
    .option("--seed <n>", "decides the split, the order and the dropout", wholeNumber(0, 2 ** 32 - 1), 1)
    .option("--encoder <dir>", "use this BERT-family model (ONNX and tokenizer.json), not the shipped network")
    .option("--spelling-only", "use no encoder: less accurate, but the model outlives any change of network")
    .option("--execution-provider <name>", "the ONNX Runtime execution provider (default: cpu)")
    .option("--log <file>", "where to write the log (default: the model's name with .log added)")
    .option("--progress", "show progress even when standard error is not a terminal")
    .option("--no-progress", "never show progress")
    .action(async (file, flags) => (await import("../run-train.js")).runTrain(file, flags));
  return addExamples(
    command,
    "offtake train examples/metals/train.conll --out metals.ner",
    "offtake train train.conll --dev dev.conll --encoder minilm-onnx --out metals.ner",
  );
}
