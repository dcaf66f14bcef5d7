import type { EntityRule } from "../../learn/lists/entity-rules.js";
import type { ParsedDocument } from "../../parse/sentence.js";
import type { Document, NewsEvent, Relation } from "../../records.js";
import type { FrameRules } from "../../verbnet/frames.js";
import type { EventRules } from "../events/event-rules.js";
import { findEvents, toEvent } from "../events/find-events.js";
import type { Reading } from "../events/match-rule.js";
import { findMentions } from "../mentions.js";
import { proposeFlows } from "../propose-flows.js";
import { toRelation } from "../to-relation.js";

export interface Rulebook {
  frames: FrameRules;
  events: EventRules;
  entities: EntityRule[];
  parse(document: Document): Promise<ParsedDocument>;
}

/** What the rules alone make of a text, with no learned scorer after them. */
export interface Trial {
  readings: Reading[];
  relations: Relation[];
  events: NewsEvent[];
}

export async function tryText({ frames, events, parse }: Rulebook, text: string): Promise<Trial> {
  const document = await parse({ id: "example", text });
  const mentions = findMentions(document, frames);
  const readings = document.sentences.map((sentence, at) => ({
    text,
    sentence,
    mentions: mentions[at]!,
    rules: events,
  }));
  return {
    readings,
    relations: readings.flatMap(({ sentence, mentions }) =>
      proposeFlows(sentence, mentions, frames).map((flow) => toRelation(document, sentence, flow, 1)),
    ),
    events: readings.flatMap((reading) => findEvents(reading).map((event) => toEvent(document.id, reading, event))),
  };
}

/** A fact as examples write it: its roles' words, and a status unless that is actual. */
export type Summary = Record<string, string | string[] | undefined>;

export function summaryOfRelation({ supplier, recipient, via, product, status }: Relation): Summary {
  const [from, to] = [supplier, recipient].map((party) => (party?.named ? party.text : undefined));
  return { supplier: from, recipient: to, via: via.map(({ text }) => text), product: product?.text, status };
}

export function summaryOfEvent({ action, roles, status }: NewsEvent): Summary {
  return { action, ...Object.fromEntries(Object.entries(roles).map(([role, { text }]) => [role, text])), status };
}

/** The same for equal summaries, whatever the order of their keys. */
export function show(summary: Summary): string {
  const parts = Object.entries(summary)
    .filter(([key, value]) => value?.length && !(key === "status" && value === "actual"))
    .map(([key, value]) => `${key}: ${Array.isArray(value) ? `[${value.join(", ")}]` : value}`);
  return `{ ${parts.sort().join(", ")} }`;
}
