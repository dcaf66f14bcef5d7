import { accessSync, appendFileSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { OfftakeError } from "../errors.js";
import { labelTable } from "../evaluate/report.js";
import { fileError } from "../input/file-error.js";
import { NO_ENCODER, shippedEncoder, type WordEncoder } from "../learn/encoders/word-encoder.js";
import { readTaggedSentences } from "../learn/labelled/read-labelled.js";
import { typesIn } from "../learn/labelled/tagged-sentence.js";
import { saveModel } from "../learn/model-file.js";
import { checkLimits, type Epoch, splitForValidation, type TrainingData, train, wordsIn } from "../learn/train.js";
import { describeEncoder } from "../learn/users-tagger.js";
import { Encoder } from "../network/encoder.js";
import { loadRuntime } from "../network/runtime.js";
import { createProgress } from "../output/progress.js";
import { counted, printable } from "../output/terminal.js";

interface TrainFlags {
  out?: string;
  dev?: string;
  validationSplit: number;
  epochs: number;
  patience: number;
  seed: number;
  encoder?: string;
  spellingOnly?: boolean;
  executionProvider?: string;
  log?: string;
  progress?: boolean;
}

/** Before training, so that no one waits for a model that can't be saved. */
function checkOutputs(outputs: string[], inputs: (string | undefined)[]): void {
  for (const [index, path] of outputs.entries()) {
    if ([...inputs, ...outputs.slice(0, index)].some((other) => other && resolve(other) === resolve(path))) {
      throw new OfftakeError(
        `${path} is named twice and would be overwritten: give --out and --log files of their own.`,
      );
    }
    try {
      accessSync(dirname(path), constants.W_OK);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw { code: "EISDIR" };
    } catch (error) {
      throw fileError(path, error, "write");
    }
  }
}

async function readData(file: string, { dev, validationSplit, seed }: TrainFlags): Promise<TrainingData> {
  const training = await readTaggedSentences(file);
  if (dev === undefined) return splitForValidation(training, validationSplit, seed);
  return { training, validation: await readTaggedSentences(dev) };
}

async function openEncoder({ encoder: folder, spellingOnly, executionProvider }: TrainFlags): Promise<WordEncoder> {
  if (spellingOnly && folder !== undefined) {
    throw new OfftakeError("--spelling-only uses no encoder: leave out either it or --encoder.");
  }
  if (spellingOnly) return NO_ENCODER;
  const runtime = await loadRuntime(executionProvider);
  if (folder !== undefined) return (await import("../learn/encoders/bert-encoder.js")).loadBertEncoder(folder, runtime);
  const encoder = await Encoder.load(runtime);
  return { ...shippedEncoder(encoder), close: () => encoder.close() };
}

function describeRun({ training, validation }: TrainingData, encoder: WordEncoder, flags: TrainFlags): string {
  const types = typesIn(training);
  const unlearnt = typesIn(validation).filter((type) => !types.includes(type));
  const lines = [
    `Learning ${types.join(", ")} from ${counted(training.length, "sentence")} (${counted(wordsIn(training), "word")}).`,
    `Using ${describeEncoder(encoder.identity)}, with seed ${flags.seed}.`,
    validation.length > 0
      ? `Validating on ${counted(validation.length, "sentence")}, for up to ${counted(flags.epochs, "epoch")}.`
      : `No sentence is held out, so there are no scores and no early stop: running ${counted(flags.epochs, "epoch")}.`,
    ...(unlearnt.length > 0 ? [`Only the validation text has ${unlearnt.join(", ")}, which can't be learnt.`] : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function describeEpoch({ number, loss, validation }: Epoch): string {
  const heading = `Epoch ${number}: loss ${loss.toFixed(3)}`;
  if (!validation) return `${heading}\n`;
  return `\n${heading}, validation loss ${validation.loss.toFixed(3)}\n${labelTable(validation)}`;
}

export async function runTrain(file: string, flags: TrainFlags): Promise<void> {
  const { out, log = `${out}.log` } = flags;
  if (!out) throw new OfftakeError("The model needs a file to go to: add --out, as in --out my.ner.");
  checkOutputs([out, log], [file, flags.dev]);
  const data = await readData(file, flags);
  checkLimits(data);
  const encoder = await openEncoder(flags);
  let progress = createProgress(flags.progress);
  let step = "";
  const report = (text: string, stream: NodeJS.WritableStream = process.stderr) => {
    progress.clear();
    appendFileSync(log, text);
    stream.write(text);
  };
  try {
    writeFileSync(log, `offtake train ${file}, ${new Date().toISOString()}\n`);
    report(describeRun(data, encoder, flags));
    const { weights, epoch } = await train(data, encoder, {
      ...flags,
      onEpoch: (finished) => report(describeEpoch(finished)),
      onProgress(name, share) {
        if (name !== step) {
          // Each step gets a bar of its own, so that its estimate of the time left is of that step.
          progress.clear();
          progress = createProgress(flags.progress ?? process.stderr.isTTY);
          step = name;
        }
        progress.update(name, share);
      },
    });
    saveModel(out, { encoder: encoder.identity, weights });
    const score = epoch.validation ? `, with a validation F1 of ${epoch.validation.f1.toFixed(3)}` : "";
    report("\n");
    report(`Saved epoch ${epoch.number} as ${out}${score}. The log is ${log}.\n`, process.stdout);
  } finally {
    progress.clear();
    await encoder.close?.();
  }
}
