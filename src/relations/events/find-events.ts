import type { NewsEvent } from "../../records.js";
import { spanOf } from "../../simplify/tree.js";
import { factId } from "../fact-id.js";
import type { Flow, Mention } from "../flow.js";
import { matchRule, type Reading, type RuleMatch } from "./match-rule.js";
import { type Filler, isParty, isSameFiller } from "./roles.js";

/** The most events that one trigger gives, where its roles are lists. */
const MOST_OF_TRIGGER = 40;

/** An event in terms of its sentence's words. */
export interface FoundEvent extends Omit<RuleMatch, "roles"> {
  roles: Map<string, Filler>;
}

/** The events of one sentence, in the order of their triggers. */
export function findEvents(reading: Reading): FoundEvent[] {
  const { words } = reading.sentence;
  const triggers = words.filter((word) => reading.rules.byTrigger.has(word.lower));
  if (triggers.length === 0) return [];
  const matches: RuleMatch[] = [];
  for (const isFallback of [false, true]) {
    for (const { index, lower } of triggers) {
      for (const rule of reading.rules.byTrigger.get(lower)!) {
        if ((rule.written.fallback ?? false) !== isFallback) continue;
        if (matches.some((other) => other.rule.type === rule.type && (isFallback || other.trigger === index))) continue;
        const match = matchRule(reading, rule, index);
        if (typeof match !== "string") matches.push(match);
      }
    }
  }
  const events = matches.sort((a, b) => a.trigger - b.trigger).flatMap(oneForEachParty);
  return events.filter(
    (event, index) =>
      !events.some((other, at) => at !== index && covers(other, event) && (at < index || !covers(event, other))),
  );
}

function oneForEachParty(match: RuleMatch): FoundEvent[] {
  let events = [new Map<string, Filler>()];
  for (const role of match.rule.type.roles.keys()) {
    const fillers = match.roles.get(role);
    if (!fillers) continue;
    events = events
      .flatMap((roles) => fillers.map((filler) => new Map(roles).set(role, filler)))
      .slice(0, MOST_OF_TRIGGER);
  }
  return events.map((roles) => ({ ...match, roles }));
}

/** Whether the first event says all that the second does: "was shut after a fire" is one halt. */
function covers(wider: FoundEvent, narrower: FoundEvent): boolean {
  if (wider.rule.type !== narrower.rule.type || wider.action !== narrower.action) return false;
  return [...narrower.roles].every(([role, { value }]) => {
    const other = wider.roles.get(role);
    return other !== undefined && isSameFiller(other.value, value);
  });
}

export function toEvent(documentId: string, { text, sentence }: Reading, event: FoundEvent): NewsEvent {
  const { rule, action, status, confidence } = event;
  const roles = Object.fromEntries([...event.roles].map(([role, { value }]) => [role, value]));
  const trigger = spanOf(text, sentence, { first: event.trigger, last: event.trigger });
  return {
    id: factId(documentId, `${rule.type.name} ${action}`, { ...roles, "@": trigger }),
    type: rule.type.name,
    action,
    status,
    roles,
    trigger,
    rule: rule.written.name,
    confidence,
    evidence: spanOf(text, sentence, { first: 0, last: sentence.words.length - 1 }),
  };
}

/** The relation that an event also is, as a contract between named parties is, unless a flow already joins the two. */
export function flowOfEvent(event: FoundEvent, flows: Flow[]): Flow | undefined {
  const { type, written, place } = event.rule;
  const outcome = type.relation?.status[event.action];
  if (!type.relation || !outcome || written.relation === false) return undefined;
  const supplier = mentionOf(event.roles.get(type.relation.supplier));
  const recipient = mentionOf(event.roles.get(type.relation.recipient));
  // A termination that is denied or only feared says nothing of the supply.
  const isDecided = event.status === "actual" || event.status === "planned";
  if (!supplier || !recipient || (!isDecided && outcome === "stopped")) return undefined;
  const holds = (flow: Flow, { party }: Mention) =>
    [flow.supplier, flow.recipient].some(
      (end) => end && (end.party.key === party.key || (end.party.start < party.end && party.start < end.party.end)),
    );
  if (flows.some((flow) => holds(flow, supplier) && holds(flow, recipient))) return undefined;
  return {
    supplier,
    recipient,
    via: [],
    product: null,
    status: isDecided ? outcome : event.status,
    trigger: event.trigger,
    frame: type.relation.frame,
    rule: written.name,
    isUsersRule: place.file.isUsers,
  };
}

function mentionOf(filler: Filler | undefined): Mention | undefined {
  if (!filler || !isParty(filler.value) || !filler.value.named || filler.value.type === "PER") return undefined;
  return { first: filler.first, last: filler.last, head: filler.last, form: "name", party: filler.value };
}
