import { assertionOf, isRelation, partiesOf } from "../sink/facts.js";
import type { Position, StoredAlert, StoredFact } from "../sink/store.js";
import { claimOf, digest, type Ledger, stake } from "./claims.js";
import { isOfKind, type MatchContext, match, subjectsOf } from "./match.js";
import type { AlertRule } from "./rules.js";
import { summaryOf } from "./summary.js";

export interface RaiseContext extends Omit<MatchContext, "aliases"> {
  ledger: Ledger;
}

/** A headline and its story often state one fact twice, and the fuller statement makes the better alert. */
function fullestFirst(a: StoredFact, b: StoredFact): number {
  const size = (fact: StoredFact) =>
    isRelation(fact) ? partiesOf(fact).length + Number(!!fact.product) : Object.keys(fact.roles).length;
  return size(b) - size(a) || b.confidence - a.confidence || (a.id < b.id ? -1 : 1);
}

/** A second halt soon after the first is news where a restart came between them. */
async function lastTurn(fact: StoredFact, { graph, aliases }: MatchContext): Promise<number> {
  const [subject] = subjectsOf(fact);
  if (isRelation(fact) || fact.type !== "disruption" || !subject) return Number.NEGATIVE_INFINITY;
  const { items } = await graph.store.findEvents({
    parties: aliases.keysOf(aliases.nodeOf(subject.key)),
    ...{ types: [fact.type], actions: [fact.action === "halt" ? "resume" : "halt"], statuses: ["actual"] },
    ...{ until: new Date(Date.parse(fact.at) - 1).toISOString(), limit: 1 },
  });
  if (!items[0]) return Number.NEGATIVE_INFINITY;
  // Where a halt and a restart bear one date, the restart came second.
  return Date.parse(items[0].at) + (fact.action === "halt" ? 1 : 0);
}

/** The alerts that one document's new facts raise. Asked again with the same position, it gives the same. */
export async function raise(rules: AlertRule[], facts: StoredFact[], position: Position, base: RaiseContext) {
  const candidates = facts
    .toSorted(fullestFirst)
    .flatMap((fact) => rules.filter((rule) => isOfKind(fact, rule.conditions)).map((rule) => ({ fact, rule })));
  const alerts: StoredAlert[] = [];
  if (candidates.length === 0) return alerts;
  const context = { ...base, aliases: (await base.graph.nodes()).aliases };
  for (const { fact, rule } of candidates) {
    const matched = await match(fact, rule.conditions, context);
    if (!matched) continue;
    const alert: StoredAlert = {
      id: digest(rule.name, fact.id, assertionOf(fact)),
      ...{ rule: rule.name, severity: rule.severity, summary: summaryOf(fact, matched.path) },
      ...{ documentId: fact.documentId, fact, ...matched, at: fact.at, position },
      deliveries: rule.destinations.map(({ channel, target }) => ({ channel, target, state: "pending", attempts: 0 })),
    };
    const { key, claim } = claimOf(alert, context.aliases);
    const rivalry = { rule, products: base.graph.products, turnedAt: await lastTurn(fact, context) };
    if (await stake(base.ledger, key, claim, rivalry)) alerts.push(alert);
  }
  return alerts;
}
