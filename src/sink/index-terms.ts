/** The terms by which both back ends index a fact. Deriving them here is what makes their answers agree. */
import { createHash } from "node:crypto";
import { foldWords } from "../names/fold.js";
import { productKey } from "../names/product-key.js";
import { isRelation, kindOf, partiesOf } from "./facts.js";
import { timingOf } from "./flow-timing.js";
import type { Link } from "./queries.js";
import type { StoredFact } from "./stored.js";

/** An id that fits Elasticsearch's 512 bytes, and that no encoding can confuse with another. */
export function storageKey(id: string): string {
  if (/^[ -}]{1,200}$/.test(id)) return id;
  return `~${createHash("sha256").update(JSON.stringify(id)).digest("base64url")}`;
}

/** A name or key within Elasticsearch's limit on keywords, free of control characters and broken surrogates. */
export function term(value: string): string {
  return value.slice(0, 500).replace(/[\p{Cc}\p{Cs}]+/gu, " ");
}

/** Folded words, separated by single spaces. */
export function searchWords(text: string): string {
  return foldWords(text)
    .map((word) => term(word.slice(0, 100)).replace("+", ""))
    .join(" ");
}

/** Pairs grow with the square of a chain, so past this distance only its ends are linked to the rest. */
const LINK_REACH = 8;

type Pair = Pick<Link, "from" | "to" | "fromRole" | "toRole">;

function pairsOf(chain: { key: string; role: string }[]): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const [i, from] of chain.entries()) {
    for (const [j, to] of chain.entries()) {
      const tooFar = j - i > LINK_REACH && i > 0 && j < chain.length - 1;
      if (j <= i || tooFar || from.key === to.key) continue;
      const pair = { from: from.key, to: to.key, fromRole: from.role, toRole: to.role } as Pair;
      pairs.set(Object.values(pair).join("\t"), pair);
    }
  }
  return [...pairs.values()];
}

export function indexTerms(fact: StoredFact) {
  const parties = partiesOf(fact).map(({ role, party }) => ({
    role: isRelation(fact) ? role : "other",
    key: term(party.key),
    name: term(party.text.replace(/\s+/g, " ")),
    type: term(party.type),
    named: party.named,
  }));
  const named = parties.filter((party) => party.named);
  return {
    fields: {
      id: storageKey(fact.id),
      kind: kindOf(fact),
      documentId: storageKey(fact.documentId),
      at: Date.parse(fact.at),
      status: fact.status,
      confidence: fact.confidence,
      source: term(fact.source ?? ""),
      product: isRelation(fact) ? term(productKey(fact.product?.text ?? "")) : "",
      type: isRelation(fact) ? "" : term(fact.type),
      action: isRelation(fact) ? "" : term(fact.action),
    },
    words: searchWords(fact.evidence.text),
    parties,
    /** One for each key. */
    spellings: [...new Map(named.map((party) => [party.key, party])).values()],
    pairs: isRelation(fact) ? pairsOf(named) : [],
    ...timingOf(fact, fact.at),
  };
}

/** What `findLinks` gives for a fact. */
export function linksOf(fact: StoredFact): Link[] {
  const { fields, pairs, resumes, yearsBack } = indexTerms(fact);
  const { id: factId, at: time, product, status, confidence } = fields;
  return pairs.map((pair) => ({ ...pair, product, status, resumes, yearsBack, factId, time, confidence }));
}
