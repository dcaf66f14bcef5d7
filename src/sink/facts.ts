import { productKey } from "../names/product-key.js";
import type { Fact, Party, Relation } from "../records.js";
import type { DocumentRecord, FactKind, StoredFact } from "./stored.js";

export function isRelation(fact: Fact): fact is Relation {
  return !("roles" in fact);
}

export function kindOf(fact: Fact): FactKind {
  return isRelation(fact) ? "relation" : "event";
}

/** An event's parties are under their role names. */
export function partiesOf(fact: Fact): { role: string; party: Party }[] {
  const roles = isRelation(fact)
    ? [
        ["supplier", fact.supplier] as const,
        ...fact.via.map((via) => ["via", via] as const),
        ["recipient", fact.recipient] as const,
      ]
    : Object.entries(fact.roles);
  return roles.flatMap(([role, value]) => (value && "key" in value ? [{ role, party: value }] : []));
}

/** What a fact asserts, whatever its offsets, rule and confidence. */
export function assertionOf(fact: Fact): string {
  const what = isRelation(fact)
    ? [productKey(fact.product?.text ?? ""), fact.quantity?.text]
    : [fact.type, fact.action, Object.entries(fact.roles).flatMap(([role, v]) => ("key" in v ? [] : [role, v.text]))];
  return JSON.stringify([fact.status, what, partiesOf(fact).map(({ role, party }) => [role, party.key])]);
}

/** A mark also covers the same claim from the same sentence, so that it survives a correction that shifts offsets. */
export function isSameFinding(a: Fact, b: Fact): boolean {
  return a.id === b.id || (a.evidence.text === b.evidence.text && assertionOf(a) === assertionOf(b));
}

/** About how many bytes these take as JSON. Writing them out to see could itself pass the limit on a string. */
export function weightOf(facts: Fact[]): number {
  return facts.reduce(
    (sum, fact) => sum + 400 + Buffer.byteLength(fact.evidence.text) + 120 * partiesOf(fact).length,
    0,
  );
}

export function visibleFacts(record: Pick<DocumentRecord, "relations" | "events" | "wrong">): Fact[] {
  const byId = new Map([...record.relations, ...record.events].map((fact) => [fact.id, fact]));
  return [...byId.values()].filter((fact) => !record.wrong.some((mark) => isSameFinding(mark.fact, fact)));
}

export function withOrigin(fact: Fact, { id, at, document }: DocumentRecord): StoredFact {
  return { ...fact, documentId: id, at, title: document?.title, url: document?.url, source: document?.source };
}
