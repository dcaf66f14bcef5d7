import type { Findings, Passage } from "../learn/labelled/passages.js";
import { judgeLabels, type Outcome, type Score, share, Tally } from "../learn/tally.js";
import { agree, CLAIMS, type StatedClaim } from "./claims.js";
import type { Measure, Mistake } from "./mistake.js";

const SITES = ["REF", "PIPE", "TERM", "OFI"];
/** People take no part in relations, so they stay out of the shipped types' score. */
const SHIPPED = [...SITES, "PROD", "ORG", "LOC"];

type Rate = "reversed" | "status" | "unreal" | "unrealEvents";
const RATES: Record<"relations" | "events", Rate[]> = {
  relations: ["reversed", "status", "unreal"],
  events: ["unrealEvents"],
};

export type PassageScores = Record<string, Score | number>;

/** The shipped types, unless the file has types of its own: then it may well not label the others. */
function scoredTypes(passages: readonly Passage[]): Set<string> {
  const labelled = new Set(passages.flatMap(({ entities = [] }) => entities.map(({ type }) => type)));
  const isShipped = [...labelled].every((type) => type === "PER" || SHIPPED.includes(type));
  return isShipped && labelled.size > 0 ? new Set(SHIPPED) : labelled;
}

/** Compares findings with a file's labels, one passage at a time. A part that no line labels isn't scored. */
export class PassageScorer {
  readonly mistakes: Mistake[] = [];
  readonly #tally = new Tally();
  readonly #cases: Record<Rate, boolean[]> = { reversed: [], status: [], unreal: [], unrealEvents: [] };
  readonly #types: Set<string>;
  readonly #parts: ("relations" | "events")[];

  constructor(passages: readonly Passage[]) {
    this.#types = scoredTypes(passages);
    this.#parts = (["relations", "events"] as const).filter((part) => passages.some((passage) => passage[part]));
  }

  get hasLabels(): boolean {
    return this.#types.size + this.#parts.length > 0;
  }

  add(passage: Passage, findings: Findings): void {
    this.#addEntities(passage, findings);
    for (const measure of ["links", "goods", "events", "roles"] as const) {
      if (this.#parts.includes(CLAIMS[measure].part)) this.#addClaims(measure, passage, findings);
    }
  }

  scores(): PassageScores {
    const rates = this.#parts
      .flatMap((part) => RATES[part])
      .map((rate) => [rate, share(this.#cases[rate].filter(Boolean).length, this.#cases[rate].length)]);
    return { ...this.#tally.byName(), ...Object.fromEntries(rates) };
  }

  #count({ line, text }: Passage, measure: Measure, groups: string[], outcome: Outcome, item: string[]): void {
    for (const name of [measure, ...groups.map((group) => `${measure}.${group}`)]) this.#tally.add(name, outcome);
    if (outcome !== "found") this.mistakes.push({ line, text, measure, outcome, item });
  }

  #addEntities(passage: Passage, findings: Findings): void {
    const rangesOf = ({ entities = [] }: Findings) =>
      entities
        .filter(({ type }) => this.#types.has(type))
        .map(({ type, start, end }) => ({ type, first: start, last: end }));
    for (const [{ type, first, last }, outcome] of judgeLabels(rangesOf(passage), rangesOf(findings))) {
      const groups = SITES.includes(type) ? [type, "sites"] : [type];
      this.#count(passage, "entities", groups, outcome, [type, passage.text.slice(first, last)]);
    }
  }

  #addClaims(measure: keyof typeof CLAIMS, passage: Passage, findings: Findings): void {
    const { part, of } = CLAIMS[measure];
    const [labelled, given] = [of(passage), of(findings)];
    const count = ({ kind, names }: StatedClaim, outcome: Outcome) =>
      this.#count(passage, measure, part === "events" ? kind.slice(0, 1) : [], outcome, [...kind, ...names]);
    for (const claim of labelled.filter(({ isOptional }) => !isOptional)) {
      const matches = given.filter((other) => agree(claim, other));
      count(claim, matches.length > 0 ? "found" : "missed");
      if (measure === "links") this.#noteDirection(claim, matches, given);
      if (matches.length > 0) this.#noteStatus(measure, claim, matches);
    }
    for (const claim of given) if (!labelled.some((other) => agree(claim, other))) count(claim, "wrong");
  }

  #noteDirection(link: StatedClaim, matches: StatedClaim[], given: StatedClaim[]): void {
    const backwards = { kind: [], names: link.names.toReversed() };
    if (matches.length > 0) this.#cases.reversed.push(false);
    else if (given.some((other) => agree(backwards, other))) this.#cases.reversed.push(true);
  }

  #noteStatus(measure: Measure, { statuses }: StatedClaim, matches: StatedClaim[]): void {
    const said = matches.flatMap((match) => [...match.statuses]);
    if (measure === "links") this.#cases.status.push(said.every((status) => statuses.has(status)));
    if (statuses.has("actual")) return;
    if (measure === "links") this.#cases.unreal.push(said.includes("actual"));
    if (measure === "events") this.#cases.unrealEvents.push(said.includes("actual"));
  }
}
