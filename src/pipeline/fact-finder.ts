import type { ParsedDocument, ParsedSentence } from "../parse/sentence.js";
import type { ClauseDetail, Extraction, Fact } from "../records.js";
import { type EventRules, loadEventRules } from "../relations/events/event-rules.js";
import { findEvents, flowOfEvent, toEvent } from "../relations/events/find-events.js";
import type { Flow, Mention } from "../relations/flow.js";
import { mendedSentence } from "../relations/mended.js";
import { findMentions } from "../relations/mentions.js";
import { proposeFlows } from "../relations/propose-flows.js";
import type { ScoredFlow, Scorer } from "../relations/scorer/scorer.js";
import { toRelation } from "../relations/to-relation.js";
import { describeClauses } from "../simplify/describe-clauses.js";
import { type FrameRules, loadFrameRules } from "../verbnet/frames.js";
import type { PipelineOptions } from "./extractor.js";

const DEFAULT_MIN_CONFIDENCE = 0.5;
/** About the share of the frames' links that are right: the confidence of a flow that the scorer hasn't judged. */
const FRAME_PRECISION = 0.85;

type Facts = Pick<Extraction, "relations" | "events">;

/** Finds a parsed document's relations and events. */
export class FactFinder {
  readonly #frames: FrameRules;
  readonly #eventRules: EventRules;
  readonly #minConfidence: number;

  constructor(
    options: PipelineOptions,
    private readonly scorer: Scorer | undefined,
  ) {
    this.#frames = loadFrameRules(options.rules);
    this.#eventRules = loadEventRules(options.rules);
    this.#minConfidence = options.minConfidence ?? DEFAULT_MIN_CONFIDENCE;
  }

  async find(document: ParsedDocument): Promise<Facts> {
    const facts: Facts = { relations: [], events: [] };
    const mentions = findMentions(document, this.#frames);
    // Stage by stage rather than sentence by sentence, which keeps each stage's code and weights in the CPU's cache.
    const proposals = document.sentences.map((sentence, index) =>
      proposeFlows(sentence, mentions[index]!, this.#frames),
    );
    const flows: ScoredFlow[][] = [];
    for (const [index, sentence] of document.sentences.entries()) {
      flows.push(await this.#judge(sentence, mentions[index]!, proposals[index]!));
    }
    for (const [index, sentence] of document.sentences.entries()) {
      const reading = { text: document.text, sentence, mentions: mentions[index]!, rules: this.#eventRules };
      const scored = flows[index]!;
      for (const found of findEvents(reading)) {
        const event = toEvent(document.id, reading, found);
        facts.events.push(event);
        const flow = flowOfEvent(
          found,
          scored.map(({ flow }) => flow),
        );
        if (flow) scored.push({ flow, confidence: Math.min(event.confidence, FRAME_PRECISION) });
      }
      for (const { flow, confidence } of scored.sort((a, b) => a.flow.trigger - b.flow.trigger)) {
        facts.relations.push(toRelation(document, sentence, flow, Math.floor(confidence * 1000) / 1000));
      }
    }
    return { relations: this.#reported(facts.relations), events: this.#reported(facts.events) };
  }

  /** Sentences about goods are read as the frames read them, as the parser's own tree is weakest there. */
  clausesOf(sentence: ParsedSentence): ClauseDetail[] {
    const isOfGoods = sentence.entities.some(({ type }) => this.#frames.kindOf(type) === "product");
    return describeClauses(isOfGoods ? mendedSentence(sentence, this.#frames) : sentence);
  }

  async #judge(sentence: ParsedSentence, mentions: Mention[], proposals: Flow[]): Promise<ScoredFlow[]> {
    const trusted = proposals.filter((flow) => flow.isUsersRule || !this.scorer);
    const mended = mendedSentence(sentence, this.#frames);
    const scored = (await this.scorer?.score(mended, mentions, proposals, this.#minConfidence)) ?? [];
    return [...trusted.map((flow) => ({ flow, confidence: FRAME_PRECISION })), ...scored];
  }

  #reported<Kind extends Fact>(facts: Kind[]): Kind[] {
    const sure = facts.filter(({ confidence }) => confidence >= this.#minConfidence);
    return [...new Map(sure.map((fact) => [fact.id, fact])).values()];
  }
}
