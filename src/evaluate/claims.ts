import type { Findings } from "../learn/labelled/passages.js";
import type { Status } from "../records.js";
import { sameName, sameWords } from "./same-name.js";

/** One thing that a relation or an event says. Its `kind` is compared exactly, and its `names` loosely. */
export interface Claim {
  kind: string[];
  names: string[];
}

/** A claim, with every status under which a passage makes it. */
export interface StatedClaim extends Claim {
  statuses: Set<Status>;
  /** Only `maybe` facts make it, so it is neither required nor wrong. */
  isOptional: boolean;
}

type Relation = NonNullable<Findings["relations"]>[number];
type Event = NonNullable<Findings["events"]>[number];

const nameOf = (party: Relation["supplier"]) => (party && party.named !== false ? party.text : "");
const isComplete = ({ names }: Claim) => names.every(Boolean);

function linksOf({ supplier, recipient, via }: Relation): Claim[] {
  const [from, to] = [nameOf(supplier), nameOf(recipient)];
  const stops = (via ?? []).map(nameOf);
  const pairs = [[from, to], ...stops.map((stop) => [from, stop]), ...stops.map((stop) => [stop, to])];
  return pairs.map((names) => ({ kind: [], names })).filter(isComplete);
}

function goodsOf({ supplier, recipient, product }: Relation): Claim[] {
  return Object.entries({ sends: supplier, gets: recipient })
    .map(([verb, party]) => ({ kind: [verb], names: [nameOf(party), product?.text ?? ""] }))
    .filter(isComplete);
}

function rolesOf({ type, roles = {} }: Event): Claim[] {
  return Object.entries(roles).flatMap(([role, span]) => (span ? [{ kind: [type, role], names: [span.text] }] : []));
}

function gathered<Fact extends Relation | Event>(facts: Fact[] = [], claimsOf: (fact: Fact) => Claim[]): StatedClaim[] {
  const byKey = new Map<string, StatedClaim>();
  for (const fact of facts) {
    for (const claim of claimsOf(fact)) {
      const key = JSON.stringify(claim);
      const stated = byKey.get(key) ?? { ...claim, statuses: new Set(), isOptional: true };
      byKey.set(key, stated);
      if (fact.maybe) continue;
      stated.statuses.add(fact.status ?? "actual");
      stated.isOptional = false;
    }
  }
  return [...byKey.values()];
}

/** For each measure, the part of a passage that it reads and that part's distinct claims. */
export const CLAIMS = {
  links: { part: "relations", of: ({ relations }: Findings) => gathered(relations, linksOf) },
  goods: { part: "relations", of: ({ relations }: Findings) => gathered(relations, goodsOf) },
  events: {
    part: "events",
    of: ({ events }: Findings) => gathered(events, ({ type, action }) => [{ kind: [type, action], names: [] }]),
  },
  roles: { part: "events", of: ({ events }: Findings) => gathered(events, rolesOf) },
} as const;

export function agree(a: Claim, b: Claim): boolean {
  // The grade "Buy" is not "Strong Buy".
  const isSame = a.kind[1] === "from" || a.kind[1] === "to" ? sameWords : sameName;
  return a.kind.every((part, at) => part === b.kind[at]) && a.names.every((name, at) => isSame(name, b.names[at]!));
}
