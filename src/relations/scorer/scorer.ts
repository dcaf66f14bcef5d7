import type { Encoder } from "../../network/encoder.js";
import type { ParsedSentence } from "../../parse/sentence.js";
import type { Flow, Mention } from "../flow.js";
import { agreement, isContradicted, withFrame } from "./agreement.js";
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
/** On real news, a flow that no frame backs is wrong more often than calibration says. Its odds are divided by this. */
const DOUBT_WITHOUT_FRAME = 1.6;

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
      .map((reading) => {
        const flow = withFrame(reading, proposals);
        return flow ? { flow, confidence: reading.confidence } : this.#asLearned(reading, view);
      });
  }

  #asLearned(reading: Reading, view: SentenceView): ScoredFlow {
    const { confidence, isSureOfStatus, ...parts } = reading;
    return {
      flow: { ...parts, trigger: this.#trigger(reading, view), frame: LEARNED, rule: LEARNED, isUsersRule: false },
      confidence: confidence / (confidence + (1 - confidence) * DOUBT_WITHOUT_FRAME),
    };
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
