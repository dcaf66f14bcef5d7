import { mayFollow } from "./tags.js";

export interface Loss {
  /** The negative log likelihood of the labelled tags. */
  loss: number;
  /** Its gradient: words × tags, and tags × tags. */
  byEmission: Float64Array;
  byTransition: Float64Array;
}

/** The forward-backward algorithm over the pairs of tags that BIO allows. A sentence starts as if after an O. */
export class Likelihood {
  readonly #befores: Int32Array;
  readonly #afters: Int32Array;

  constructor(private readonly size: number) {
    const pairs = Int32Array.from({ length: size * size }, (_, pair) => pair).filter((pair) =>
      mayFollow(Math.floor(pair / size), pair % size),
    );
    this.#befores = pairs.map((pair) => Math.floor(pair / size));
    this.#afters = pairs.map((pair) => pair % size);
  }

  lossOf(tags: Int32Array, emissions: Float32Array, transitions: Float32Array): Loss {
    const { size } = this;
    const befores = this.#befores;
    const afters = this.#afters;
    const weights = new Float64Array(befores.length);
    for (let pair = 0; pair < weights.length; pair++) {
      weights[pair] = Math.exp(transitions[befores[pair]! * size + afters[pair]!]!);
    }

    // Row r of `forward` is the state after r words. `scores` come to hold each word's scaled potentials.
    const forward = new Float64Array(emissions.length + size);
    const scores = new Float64Array(emissions.length);
    forward[0] = 1;
    let loss = 0;
    for (let row = 0; row < emissions.length; row += size) {
      for (let pair = 0; pair < weights.length; pair++) {
        forward[row + size + afters[pair]!]! += forward[row + befores[pair]!]! * weights[pair]!;
      }
      let top = -Infinity;
      for (let tag = 0; tag < size; tag++) top = Math.max(top, emissions[row + tag]!);
      let total = 0;
      for (let tag = 0; tag < size; tag++) {
        scores[row + tag] = Math.exp(Math.max(-200, emissions[row + tag]! - top));
        forward[row + size + tag]! *= scores[row + tag]!;
        total += forward[row + size + tag]!;
      }
      for (let tag = 0; tag < size; tag++) {
        forward[row + size + tag]! /= total;
        scores[row + tag]! /= total;
      }
      loss += top + Math.log(total);
    }

    const backward = new Float64Array(emissions.length + size).fill(1, emissions.length);
    const byEmission = new Float64Array(emissions.length);
    const byTransition = new Float64Array(size * size);
    for (let row = emissions.length - size; row >= 0; row -= size) {
      for (let tag = 0; tag < size; tag++) {
        byEmission[row + tag] = forward[row + size + tag]! * backward[row + size + tag]!;
        scores[row + tag]! *= backward[row + size + tag]!;
      }
      for (let pair = 0; pair < weights.length; pair++) {
        const before = befores[pair]!;
        const onward = weights[pair]! * scores[row + afters[pair]!]!;
        backward[row + before]! += onward;
        byTransition[before * size + afters[pair]!]! += forward[row + before]! * onward;
      }
    }

    for (const [word, tag] of tags.entries()) {
      const pair = (tags[word - 1] ?? 0) * size + tag;
      loss -= emissions[word * size + tag]! + transitions[pair]!;
      byEmission[word * size + tag]!--;
      byTransition[pair]!--;
    }
    return { loss, byEmission, byTransition };
  }
}
