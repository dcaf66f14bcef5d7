import { visibleFacts, withOrigin } from "../facts.js";
import { indexTerms, storageKey } from "../index-terms.js";
import type { DocumentRecord, StoredFact } from "../stored.js";
import type { Write } from "./connection.js";

/** Joins the parts of a compound keyword. No term holds one. */
export const TAB = "\t";

function factSource(fact: StoredFact) {
  const { fields, words, parties, spellings, pairs, resumes, yearsBack } = indexTerms(fact);
  const keysAs = (role: string) => parties.filter((party) => party.role === role).map((party) => party.key);
  return {
    ...fields,
    words,
    party: parties.map((party) => party.key),
    supplier: keysAs("supplier"),
    recipient: keysAs("recipient"),
    via: keysAs("via"),
    spelling: spellings.map(({ key, name, type }) => [key, name, type].join(TAB)),
    from: pairs.map((pair) => pair.from),
    to: pairs.map((pair) => pair.to),
    pair: pairs.map(({ from, to }) => from + TAB + to),
    link: pairs.map(({ from, to, fromRole, toRole }) =>
      [from, to, fromRole, toRole, fields.product, fields.status, resumes, yearsBack].join(TAB),
    ),
    body: fact,
  };
}

/**
 * The writes that bring the facts index level with a record. They carry its revision as their version, and a withdrawn
 * fact is overwritten rather than deleted, so a writer who wakes late with an older record changes nothing.
 */
export function factWrites(record: DocumentRecord): Write[] {
  const sources = [
    ...visibleFacts(record).map((fact) => factSource(withOrigin(fact, record))),
    ...record.withdrawn.map((fact) => ({
      id: storageKey(fact.id),
      kind: "retraction",
      at: Date.parse(record.at),
      body: { ...fact, documentId: record.id },
    })),
  ];
  return sources.map((source) => ({ action: "index", id: source.id, version: record.factsRevision, source }));
}
