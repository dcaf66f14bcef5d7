import type { Weights } from "./weights.js";

/** How strongly later steps outweigh earlier ones. */
const RECENCY = 3;

/** A running average of changing weights. It tags better than any one step's, and varies less between epochs. */
export class Average {
  readonly weights: Weights;
  #count = 0;

  constructor(private readonly changing: Weights) {
    this.weights = structuredClone(changing);
  }

  update(): void {
    const share = (RECENCY + 1) / (RECENCY + ++this.#count);
    for (const table of ["spelling", "dense", "transitions"] as const) {
      const [means, values] = [this.weights[table], this.changing[table]];
      for (let at = 0; at < means.length; at++) means[at]! += share * (values[at]! - means[at]!);
    }
  }
}
