import { OfftakeError } from "../errors.js";
import type { Measure, Mistake } from "../evaluate/mistake.js";
import { labelTable, mistakeList, scoreTable } from "../evaluate/report.js";
import { PassageScorer } from "../evaluate/score-passages.js";
import { scoreSentences } from "../evaluate/score-sentences.js";
import type { Passage } from "../learn/labelled/passages.js";
import { readLabelled, withEntities } from "../learn/labelled/read-labelled.js";
import type { TaggedSentence } from "../learn/labelled/tagged-sentence.js";
import { createTaughtParser } from "../learn/taught-parser.js";
import { mapInOrder } from "../output/in-order.js";
import { createProgress, type Progress } from "../output/progress.js";
import { counted } from "../output/terminal.js";
import { documentsAhead, openExtractor } from "../workers/open-extractor.js";
import { type PipelineFlags, pipelineOptions } from "./pipeline-flags.js";

interface EvalFlags extends PipelineFlags {
  errors?: true | "all" | Measure;
  json?: boolean;
  progress?: boolean;
}

interface Evaluation {
  scores: object;
  table: string;
  mistakes: Mistake[];
}

async function evaluateConll(sentences: TaggedSentence[], flags: EvalFlags, progress: Progress): Promise<Evaluation> {
  const parser = await createTaughtParser(flags, flags.executionProvider);
  try {
    const onProgress = (done: number) => progress.update(counted(done, "sentence"), done / sentences.length);
    const { scores, mistakes } = await scoreSentences(parser, sentences, onProgress);
    return { scores, mistakes, table: labelTable(scores) };
  } finally {
    await parser.close();
  }
}

async function evaluatePassages(file: string, passages: Passage[], flags: EvalFlags, progress: Progress) {
  const scorer = new PassageScorer(passages);
  if (!scorer.hasLabels) {
    throw new OfftakeError(`${file} has no labels: give its lines "entities", "relations" or "events".`);
  }
  const extractor = await openExtractor(pipelineOptions(flags), flags.workers);
  try {
    const extract = ({ line, text }: Passage) => extractor.extract({ id: String(line), text });
    let done = 0;
    for await (const extraction of mapInOrder(passages, documentsAhead(flags.workers), extract)) {
      scorer.add(passages[done++]!, extraction);
      progress.update(counted(done, "passage"), done / passages.length);
    }
  } finally {
    await extractor.close();
  }
  const scores = scorer.scores();
  return { scores, mistakes: scorer.mistakes, table: scoreTable("Measure", Object.entries(scores)) };
}

export async function runEval(file: string, flags: EvalFlags): Promise<void> {
  const labelled = await readLabelled(file);
  const progress = createProgress(flags.progress);
  const evaluating: Promise<Evaluation> = labelled.passages
    ? evaluatePassages(file, labelled.passages, flags, progress)
    : evaluateConll(withEntities(labelled.sentences, file), flags, progress);
  const { scores, table, mistakes } = await evaluating.finally(() => progress.clear());
  const wanted = flags.errors === true ? "all" : flags.errors;
  const errors = wanted && mistakes.filter(({ measure }) => wanted === "all" || wanted === measure);
  process.stdout.write(
    flags.json ? `${JSON.stringify({ ...scores, errors })}\n` : mistakeList(file, errors ?? []) + table,
  );
}
