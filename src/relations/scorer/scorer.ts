import { readFile } from "node:fs/promises";
import type { Encoder } from "../../network/encoder.js";
import { packageFile } from "../../package-files.js";
import type { ParsedSentence } from "../../parse/sentence.js";
import type { Flow, Mention } from "../flow.js";
import { statusOf } from "../status.js";
import { isTwoWay } from "../two-way.js";
import { agreement, isContradicted, withFrame } from "./agreement.js";
import { Cues } from "./cues.js";
import { rolesOf } from "./inputs.js";
import { ruleOutOnlookers } from "./onlookers.js";
import { type SentenceView, viewSentence } from "./positions.js";
import { type Reading, readFlows } from "./readings.js";
import { TieNetwork, type TieScores } from "./tie-network.js";

export interface ScoredFlow {
  flow: Flow;
  confidence: number;
}

/** The most relations that one sentence gives. */
const MAX_FLOWS = 200;
const LEARNED = "learned";
/** The chances of a link at which a second opinion most often changes the verdict. */
const UNSURE = { from: 0.3, to: 0.75 };

/**
 * Whole articles hold fewer flows than the passages that the network learned from, and there it is too sure of these
 * kinds. A flow's odds are divided by each that applies. Flows along a named route need no such correction.
 */
const DOUBT = { amongOtherParties: 1.3, loneEndWithoutFrame: 2 };

const joinsFirms = ({ supplier, recipient }: Reading) =>
  supplier?.party.type === "ORG" && recipient?.party.type === "ORG";

function corrected(reading: Reading, hasFrame: boolean, { parties }: SentenceView): number {
  const { confidence, via } = reading;
  if (via.length > 0) return confidence;
  const named = rolesOf(reading).length;
  const withoutFrame = hasFrame || named > 1 ? 1 : DOUBT.loneEndWithoutFrame;
  // Between two firms, the other names are mostly further customers in a list.
  const doubt = (parties.length > named && !joinsFirms(reading) ? DOUBT.amongOtherParties : 1) * withoutFrame;
  return confidence / (confidence + (1 - confidence) * doubt);
}

/** Checks what the frames propose, and finds what they miss. */
export class Scorer {
  private constructor(
    private readonly cues: Cues,
    private readonly network: TieNetwork,
    private readonly judge: TieNetwork,
  ) {}

  static async load(encoder: Encoder): Promise<Scorer> {
    const [own, judges] = await Promise.all(
      ["scorer", "judge"].map(async (name) => JSON.parse(await readFile(packageFile(`models/${name}.json`), "utf8"))),
    );
    const network = new TieNetwork("scorer", own, encoder);
    await network.open();
    return new Scorer(new Cues(own.cues), network, new TieNetwork("judge", judges, encoder));
  }

  get version(): string {
    return `${this.network.description.version}+${this.judge.description.version}`;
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
    if (view.parties.length === 0 || (proposals.length === 0 && !this.cues.suggestFlow(view))) return [];
    const readings = readFlows(view, await this.#scoresOf(view, proposals), threshold);
    return readings
      .slice(0, MAX_FLOWS)
      .filter((reading) => !isContradicted(reading, proposals))
      .filter((reading) => !proposals.some((flow) => flow.isUsersRule && agreement(flow, reading) > 0))
      .flatMap((reading) => {
        const flow = withFrame(reading, proposals);
        // With no frame to tell who sells, the network would guess it from the names.
        if (!flow && joinsFirms(reading) && sentence.words.some((word) => isTwoWay(sentence, word))) return [];
        return {
          flow: flow ?? this.#asLearned(reading, sentence, view),
          confidence: corrected(reading, flow !== undefined, view),
        };
      });
  }

  /** The judge is many times slower, so it reads only what the small network is unsure of. */
  async #scoresOf(view: SentenceView, proposals: Flow[]): Promise<TieScores> {
    const scores = ruleOutOnlookers(view, await this.network.score(view, proposals));
    const isUnsure = readFlows(view, scores, UNSURE.from).some(
      (reading) => reading.confidence < UNSURE.to && rolesOf(reading).length > 1,
    );
    return isUnsure ? scores.averagedWith(await this.judge.score(view, proposals)) : scores;
  }

  #asLearned(reading: Reading, sentence: ParsedSentence, view: SentenceView): Flow {
    const { confidence, isSureOfStatus, ...parts } = reading;
    const trigger = this.#trigger(reading, view);
    // As with a frame, a flow is actual only if both the network and the words that govern it say so.
    const status = parts.status === "actual" ? statusOf(sentence, trigger) : parts.status;
    return { ...parts, status, trigger, frame: LEARNED, rule: LEARNED, isUsersRule: false };
  }

  /** The strongest cue among or near the flow's parts. */
  #trigger(reading: Reading, { positions }: SentenceView): number {
    const parts = [...rolesOf(reading).map(([, mention]) => mention), ...(reading.product ? [reading.product] : [])];
    const from = Math.min(...parts.map(({ first }) => first));
    const to = Math.max(...parts.map(({ last }) => last));
    const strengths = positions.map(({ word, kind }) => {
      const isContent = kind === "word" && /^(NN|VB|JJ)/.test(word.xpos);
      const distance = Math.max(0, from - word.index, word.index - to);
      return (isContent ? this.cues.weightOf(word.lemma.toLowerCase()) : -1) - 0.25 * distance;
    });
    return positions[strengths.indexOf(Math.max(...strengths))]!.word.index;
  }

  async close(): Promise<void> {
    await Promise.all([this.network.close(), this.judge.close()]);
  }
}
