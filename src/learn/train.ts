import { OfftakeError } from "../errors.js";
import { grouped } from "../input/limits.js";
import { Average } from "./crf/average.js";
import { blankWeights } from "./crf/blank-weights.js";
import { type Example, Learner } from "./crf/learner.js";
import { Likelihood } from "./crf/likelihood.js";
import { seeded, shuffled } from "./crf/random.js";
import { tagsOf } from "./crf/tags.js";
import { decoderOf, denseInputs, emissionsOf, rowFinder, tagCount, type Weights } from "./crf/weights.js";
import type { WordEncoder } from "./encoders/word-encoder.js";
import { type TaggedSentence, typesIn } from "./labelled/tagged-sentence.js";
import { type EntityScores, judgeLabels, Tally } from "./tally.js";

/** Every word's values are held in memory. */
const MAX_WORDS = 1_000_000;
/** Time grows with the square of this. */
const MAX_TYPES = 200;
const AVERAGINGS_PER_EPOCH = 20;

export interface TrainingData {
  training: TaggedSentence[];
  /** With none, every epoch is run and the last is kept. */
  validation: TaggedSentence[];
}

export interface Epoch {
  number: number;
  /** For each training sentence. */
  loss: number;
  validation?: EntityScores & { loss: number };
}

export interface TrainingOptions {
  seed: number;
  epochs: number;
  /** How many epochs may pass without a better one. */
  patience: number;
  /** `share` is of the step that is named. */
  onProgress?(step: string, share: number): void;
  onEpoch?(epoch: Epoch): void;
}

type Sample = Example & Pick<TaggedSentence, "labels">;

/** Holds out a share of the sentences with entities and of those without, but never a type's only sentence. */
export function splitForValidation(sentences: TaggedSentence[], share: number, seed: number): TrainingData {
  const mixed = shuffled(sentences, seeded(seed));
  const firstOfEachType = new Map(mixed.flatMap((sentence) => sentence.labels.map(({ type }) => [type, sentence])));
  const needed = new Set(firstOfEachType.values());
  const heldOut = (group: TaggedSentence[]) =>
    group.filter((sentence) => !needed.has(sentence)).slice(0, Math.round(group.length * share));
  const labelled = heldOut(mixed.filter(({ labels }) => labels.length > 0));
  const validation = labelled.length > 0 ? [...labelled, ...heldOut(mixed.filter(({ labels }) => !labels.length))] : [];
  const held = new Set(validation);
  return { training: sentences.filter((sentence) => !held.has(sentence)), validation };
}

export const wordsIn = (sentences: TaggedSentence[]) => sentences.reduce((sum, { words }) => sum + words.length, 0);

export function checkLimits({ training, validation }: TrainingData): void {
  const [words, types] = [wordsIn(training) + wordsIn(validation), typesIn(training).length];
  if (words > MAX_WORDS) {
    throw new OfftakeError(
      `There are ${grouped(words)} words, over the limit of ${grouped(MAX_WORDS)}: train on a part of them.`,
    );
  }
  if (types > MAX_TYPES) {
    throw new OfftakeError(
      `There are ${grouped(types)} entity types, over the limit of ${MAX_TYPES}: check that the tag is the last column.`,
    );
  }
}

async function prepare({ training, validation }: TrainingData, encoder: WordEncoder, options: TrainingOptions) {
  const sentences = [...training, ...validation];
  const vectors: Float32Array[] = [];
  for (const { words } of sentences) {
    options.onProgress?.("encoding", vectors.length / sentences.length);
    vectors.push(await encoder.encode(words));
  }
  const weights = blankWeights(training, vectors.slice(0, training.length), encoder);
  const rowsOf = rowFinder(weights.features);
  const samples = sentences.map(
    (sentence, at): Sample => ({
      rows: rowsOf(sentence.words),
      vectors: vectors[at]!,
      tags: tagsOf(sentence, weights.types),
      labels: sentence.labels,
    }),
  );
  return { weights, training: samples.slice(0, training.length), validation: samples.slice(training.length) };
}

function validate(weights: Weights, samples: Sample[]): Epoch["validation"] {
  if (samples.length === 0) return undefined;
  const [decoder, likelihood, tally] = [decoderOf(weights), new Likelihood(tagCount(weights.types)), new Tally()];
  let loss = 0;
  for (const { rows, vectors, tags, labels } of samples) {
    const emissions = emissionsOf(weights, { rows, dense: denseInputs(weights, vectors) });
    loss += likelihood.lossOf(tags, emissions, weights.transitions).loss / samples.length;
    for (const [{ type }, outcome] of judgeLabels(labels, decoder.decode(emissions))) tally.add(type, outcome);
  }
  return { ...tally.overall(), loss };
}

/** A small validation set gives the same F1 for many epochs, so the loss breaks ties. */
function isBetter({ validation: now }: Epoch, { validation: best }: Epoch): boolean {
  return !now || !best || now.f1 > best.f1 || (now.f1 === best.f1 && now.loss < best.loss);
}

/** The same data, encoder and options give the same weights. */
export async function train(
  data: TrainingData,
  encoder: WordEncoder,
  options: TrainingOptions,
): Promise<{ weights: Weights; epoch: Epoch }> {
  const { weights, training, validation } = await prepare(data, encoder, options);
  const random = seeded(options.seed);
  const learner = new Learner(weights, random);
  const average = new Average(weights);
  const interval = Math.ceil(training.length / AVERAGINGS_PER_EPOCH);
  let best: { weights: Weights; epoch: Epoch } | undefined;
  for (let number = 1; number <= options.epochs; number++) {
    let loss = 0;
    for (const [done, sample] of shuffled(training, random).entries()) {
      options.onProgress?.(`epoch ${number}`, done / training.length);
      loss += learner.learn(sample) / training.length;
      if ((done + 1) % interval === 0) average.update();
    }
    const epoch = { number, loss, validation: validate(average.weights, validation) };
    options.onEpoch?.(epoch);
    if (!best || isBetter(epoch, best.epoch)) best = { weights: structuredClone(average.weights), epoch };
    if (number - best.epoch.number >= options.patience) break;
  }
  return best!;
}
