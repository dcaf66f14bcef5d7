import { cuesOf, type SentenceView } from "./positions.js";

/** A link is worth more than a lone end, so a sentence with several parties is read at lower odds. */
const LEAST_ODDS = { oneParty: 0.5, several: -0.5 };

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
    const odds = cuesOf(view).reduce((sum, cue) => sum + this.weightOf(cue), 0);
    return odds >= LEAST_ODDS[view.parties.length > 1 ? "several" : "oneParty"];
  }
}
