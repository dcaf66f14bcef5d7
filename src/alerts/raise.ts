import { assertionOf, isRelation, partiesOf } from "../sink/facts.js";
import type { Position, StoredAlert, StoredFact } from "../sink/store.js";
import { claimOf, digest, stake } from "./claims.js";
import { lastTurn } from "./last-turn.js";
import type { Ledger } from "./ledger.js";
import { isOfKind, type MatchContext, match } from "./match.js";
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

/** The alerts that one document's new facts raise. Asked again with the same position, it gives the same. */
export async function raise(rules: AlertRule[], facts: StoredFact[], position: Position, base: RaiseContext) {
  const candidates = facts
    .toSorted(fullestFirst)
    .flatMap((fact) => rules.filter((rule) => isOfKind(fact, rule.conditions)).map((rule) => ({ fact, rule })));
  const alerts: StoredAlert[] = [];
  if (candidates.length === 0) return alerts;
  const { aliases } = await base.graph.nodes();
  const context = { ...base, aliases };
  for (const { fact, rule } of candidates) {
    const matched = await match(fact, rule.conditions, context);
    if (!matched) continue;
    const alert: StoredAlert = {
      id: digest(rule.name, fact.id, assertionOf(fact)),
      ...{ rule: rule.name, severity: rule.severity, summary: summaryOf(fact, matched.path) },
      ...{ documentId: fact.documentId, fact, ...matched, at: fact.at, position },
      deliveries: rule.destinations.map(({ channel, target }) => ({ channel, target, state: "pending", attempts: 0 })),
    };
    const turnedAt = await lastTurn(alert, context);
    const rivalry = { rule, products: base.graph.products, aliases, turnedAt };
    if (await stake(base.ledger, claimOf(alert, aliases), rivalry)) alerts.push(alert);
  }
  return alerts;
}
