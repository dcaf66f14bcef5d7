import type { Encoder } from "../../network/encoder.js";
import type { ParsedSentence, WordRange } from "../../parse/sentence.js";
import type { Flow, Mention } from "../flow.js";
import { rolesOf } from "./inputs.js";
import { type SentenceView, viewSentence } from "./positions.js";
import { type Reading, readFlows } from "./readings.js";
import { TieNetwork } from "./tie-network.js";

export interface ScoredFlow {
  flow: Flow;
  confidence: number;
}

/** The most relations that one sentence gives. */
const MAX_FLOWS = 200;
const LEARNED = "learned";

function overlaps(a: WordRange | null, b: WordRange | null): boolean {
  return a !== null && b !== null && a.first <= b.last && b.first <= a.last;
}

/** How many parts a proposal shares with a reading, or 0 where it tells another flow. */
function agreement(flow: Flow, reading: Reading): number {
  const read = rolesOf(reading);
  const shared = rolesOf(flow).filter(([role, { party }]) =>
    read.some(([otherRole, other]) => otherRole === role && other.party.key === party.key),
  ).length;
  const parts = shared + Number(overlaps(flow.product, reading.product));
  return parts >= 2 ? parts : 0;
}

/** Where the frames read a link only the other way round, one of the two is reversed, and neither can be trusted. */
function isContradicted(reading: Reading, proposals: Flow[]): boolean {
  const joins = (from: Mention | null, to: Mention | null): boolean =>
    proposals.some(
      ({ supplier, recipient }) => supplier?.party.key === from?.party.key && recipient?.party.key === to?.party.key,
    );
  const { supplier, recipient } = reading;
  return supplier !== null && recipient !== null && joins(recipient, supplier) && !joins(supplier, recipient);
}

/** Checks what the frames propose, and finds what they miss. */
export class Scorer {
  private constructor(private readonly network: TieNetwork) {}

  static async load(encoder: Encoder): Promise<Scorer> {
    return new Scorer(await TieNetwork.load(encoder));
  }

  get version(): string {
    return this.network.description.version;
  }

  /** Flows that a user's own rule already gives are left out. */
  async score(
    sentence: ParsedSentence,
    mentions: Mention[],
    proposals: Flow[],
    threshold: number,
  ): Promise<ScoredFlow[]> {
    if (mentions.length === 0) return [];
    const view = viewSentence(sentence, mentions);
    if (view.parties.length === 0 || (proposals.length === 0 && !this.network.mayHoldFlow(view))) return [];
    const readings = readFlows(view, await this.network.score(view, proposals), threshold);
    return readings
      .slice(0, MAX_FLOWS)
      .filter((reading) => !isContradicted(reading, proposals))
      .filter((reading) => !proposals.some((flow) => flow.isUsersRule && agreement(flow, reading) > 0))
      .map((reading) => ({ flow: this.#toFlow(reading, proposals, view), confidence: reading.confidence }));
  }

  #toFlow(reading: Reading, proposals: Flow[], view: SentenceView): Flow {
    const { confidence, ...parts } = reading;
    const agreements = proposals.map((flow) => agreement(flow, reading));
    const proposal = proposals[agreements.indexOf(Math.max(1, ...agreements))];
    if (!proposal) {
      return { ...parts, trigger: this.#trigger(reading, view), frame: LEARNED, rule: LEARNED, isUsersRule: false };
    }
    // The frames see whole noun phrases, while the network picks word by word.
    const product = overlaps(proposal.product, reading.product) ? proposal.product : reading.product;
    // A frame's status rests on a modal, a negation or a verb of stopping that governs its trigger.
    const status = proposal.status === "actual" ? reading.status : proposal.status;
    return { ...proposal, ...parts, product, status };
  }

  /** The strongest cue among or near the flow's parts. */
  #trigger(reading: Reading, { positions }: SentenceView): number {
    const parts = [...rolesOf(reading).map(([, mention]) => mention), ...(reading.product ? [reading.product] : [])];
    const from = Math.min(...parts.map(({ first }) => first));
    const to = Math.max(...parts.map(({ last }) => last));
    const strengths = positions.map(({ word, kind }) => {
      const isContent = kind === "word" && /^(NN|VB|JJ)/.test(word.xpos);
      const distance = Math.max(0, from - word.index, word.index - to);
      return (isContent ? this.network.cueWeight(word.lemma.toLowerCase()) : -1) - 0.25 * distance;
    });
    return positions[strengths.indexOf(Math.max(...strengths))]!.word.index;
  }

  close(): Promise<void> {
    return this.network.close();
  }
}
