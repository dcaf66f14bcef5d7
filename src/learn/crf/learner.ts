import { Likelihood } from "./likelihood.js";
import type { Random } from "./random.js";
import { typeOfTag } from "./tags.js";
import { denseInputs, emissionsOf, type Inputs, placeScore, scoreCount, tagCount, type Weights } from "./weights.js";

export interface Example {
  rows: number[][];
  /** The encoder's values: words × size. */
  vectors: Float32Array;
  tags: Int32Array;
}

const RATES = { spelling: 0.15, dense: 0.01, transitions: 0.1 };
const DROPOUT = { spelling: 0.2, dense: 0.15 };
/** Keeps a tiny first gradient from moving a weight by a whole step. */
const FIRST_SQUARE = 0.1;
/** Softmax-margin: O is given this head start on labelled words. Without it, recall lags far behind precision. */
const MISS_COST = 1;
/** Most scores of most words are already right, and are skipped. */
const NEGLIGIBLE = 1e-3;
const MASKS = 1 << 16;

/** AdaGrad on one table of weights. */
class Descent {
  readonly #squares: Float32Array;

  constructor(
    private readonly values: Float32Array,
    private readonly rate: number,
  ) {
    this.#squares = new Float32Array(values.length).fill(FIRST_SQUARE);
  }

  step(at: number, gradient: number): void {
    this.#squares[at]! += gradient * gradient;
    this.values[at]! -= (this.rate * gradient) / Math.sqrt(this.#squares[at]!);
  }
}

/** Improves weights in place, one sentence at a time, with dropout. */
export class Learner {
  readonly #likelihood: Likelihood;
  readonly #spelling: Descent;
  readonly #dense: Descent;
  readonly #transitions: Descent;
  readonly #mask: Float32Array;

  constructor(
    private readonly weights: Weights,
    private readonly random: Random,
  ) {
    this.#likelihood = new Likelihood(tagCount(weights.types));
    this.#spelling = new Descent(weights.spelling, RATES.spelling);
    this.#dense = new Descent(weights.dense, RATES.dense);
    this.#transitions = new Descent(weights.transitions, RATES.transitions);
    this.#mask = Float32Array.from({ length: MASKS }, () => (random() < DROPOUT.dense ? 0 : 1 / (1 - DROPOUT.dense)));
  }

  /** Returns the sentence's loss before the step. */
  learn(example: Example): number {
    const { weights } = this;
    const inputs = this.#withDropout(example);
    const emissions = emissionsOf(weights, inputs);
    const size = tagCount(weights.types);
    for (const [word, tag] of example.tags.entries()) if (tag) emissions[word * size]! += MISS_COST;
    const { loss, byEmission, byTransition } = this.#likelihood.lossOf(example.tags, emissions, weights.transitions);
    for (let pair = 0; pair < byTransition.length; pair++) this.#transitions.step(pair, byTransition[pair]!);
    for (let score = 0; score < scoreCount(weights.types); score++) this.#learnScore(score, inputs, byEmission);
    return loss;
  }

  #withDropout({ rows, vectors }: Example): Inputs {
    const dense = denseInputs(this.weights, vectors);
    // Drawing a number for each value would take longer than the rest of the step.
    const mask = this.#mask;
    const offset = Math.floor(this.random() * MASKS);
    for (let at = 0; at < dense.length; at++) dense[at]! *= mask[(offset + at) & (MASKS - 1)]!;
    return { dense, rows: rows.map((all) => all.filter(() => this.random() >= DROPOUT.spelling)) };
  }

  #learnScore(score: number, { rows, dense }: Inputs, byEmission: Float64Array): void {
    const { types } = this.weights;
    const [count, size, width] = [scoreCount(types), tagCount(types), dense.length / rows.length];
    const tags: number[] = [];
    for (let tag = 1; tag < size; tag++)
      if (typeOfTag(tag) === score || placeScore(types, tag) === score) tags.push(tag);
    let sums: Float32Array | undefined;
    for (let word = 0; word < rows.length; word++) {
      let gradient = 0;
      for (const tag of tags) gradient += byEmission[word * size + tag]!;
      if (Math.abs(gradient) < NEGLIGIBLE) continue;
      for (const row of rows[word]!) this.#spelling.step(row * count + score, gradient);
      sums ??= new Float32Array(width);
      for (let at = 0; at < width; at++) sums[at]! += gradient * dense[word * width + at]!;
    }
    if (sums) for (let at = 0; at < width; at++) this.#dense.step(score * width + at, sums[at]!);
  }
}
