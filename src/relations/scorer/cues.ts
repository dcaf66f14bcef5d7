import { cuesOf, type SentenceView } from "./positions.js";

/** Tells by its words alone whether a sentence is worth a network's time. */
export class Cues {
  readonly #weights: Map<string, number>;

  /** A sentence's weights add up to the log odds that it holds a flow. */
  constructor(weights: Record<string, number>) {
    this.#weights = new Map(Object.entries(weights));
  }

  weightOf(cue: string): number {
    return this.#weights.get(cue) ?? 0;
  }

  suggestFlow(view: SentenceView): boolean {
    return cuesOf(view).reduce((sum, cue) => sum + this.weightOf(cue), 0) >= 0;
  }
}
