import type { Label } from "./labelled/tagged-sentence.js";

export type Outcome = "found" | "missed" | "wrong";

export interface Score {
  precision: number;
  recall: number;
  f1: number;
  /** How many were labelled. */
  support: number;
}

export interface EntityScores extends Score {
  labels: Record<string, Score>;
}

export const share = (part: number, whole: number) => (whole ? part / whole : 0);

/** Counts outcomes under names, and turns them into scores. */
export class Tally {
  readonly #counts = new Map<string, Record<Outcome, number>>();

  add(name: string, outcome: Outcome): void {
    const counts = this.#counts.get(name) ?? { found: 0, missed: 0, wrong: 0 };
    counts[outcome]++;
    this.#counts.set(name, counts);
  }

  byName(): Record<string, Score> {
    return Object.fromEntries([...this.#counts.keys()].sort().map((name) => [name, this.#score([name])]));
  }

  /** The micro average, with each name's own score. */
  overall(): EntityScores {
    return { ...this.#score([...this.#counts.keys()]), labels: this.byName() };
  }

  #score(names: string[]): Score {
    const total = (outcome: Outcome) => names.reduce((sum, name) => sum + this.#counts.get(name)![outcome], 0);
    const [found, missed, wrong] = [total("found"), total("missed"), total("wrong")];
    return {
      precision: share(found, found + wrong),
      recall: share(found, found + missed),
      f1: share(2 * found, 2 * found + missed + wrong),
      support: found + missed,
    };
  }
}

/** An entity is found only with its exact extent and type. */
export function judgeLabels(labelled: readonly Label[], given: readonly Label[]): [Label, Outcome][] {
  const byKey = (labels: readonly Label[]) =>
    new Map(labels.map((label) => [`${label.first} ${label.last} ${label.type}`, label]));
  const [wanted, got] = [byKey(labelled), byKey(given)];
  return [...new Map([...wanted, ...got])].map(([key, label]) => {
    if (!wanted.has(key)) return [label, "wrong"];
    return [label, got.has(key) ? "found" : "missed"];
  });
}
