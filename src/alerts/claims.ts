/**
 * One alert per story, quiet periods and first-seen links all come down to one list per rule and subject: the alerts
 * raised so far. An alert is raised only by adding itself to that list, in one compare-and-set.
 */
import { wordSet } from "../collections.js";
import type { Aliases } from "../graph/aliases.js";
import type { Products } from "../graph/products.js";
import { hashedId } from "../input/document.js";
import { productKey } from "../names/product-key.js";
import type { Fact } from "../records.js";
import { isRelation, partiesOf } from "../sink/facts.js";
import { searchWords } from "../sink/index-terms.js";
import { positionKey, type StoredAlert } from "../sink/stored.js";
import type { Ledger } from "./ledger.js";
import { subjectsOf } from "./match.js";
import type { AlertRule } from "./rules.js";

/** Outlets carry a story for a few days. */
export const STORY_MS = 3 * 86_400_000;
/** Outlets round figures differently. */
const SAME_FIGURE = 0.1;
/** One outlet may give in dollars what another gives in euros. These are near enough in worth to need no rates. */
const NEAR_PAR = wordSet("USD EUR GBP CHF");
const SAME_CONVERTED = 1 / 3;
const KEPT = 200;

export interface Claim {
  /** The alert's id and position. A redo finds its own claim, and raises the alert again. */
  holder: string;
  /** The alert's id. */
  alert: string;
  time: number;
  document: string;
  sentence: string;
  /** Its type, action and status. */
  kind: string;
  product: string;
  /** What the report adds. Two reports that disagree on a detail are two stories. */
  details: Record<string, string | [figure: number, unit: string | null]>;
}

export interface Bid {
  claim: Claim;
  /** The list that it joins. */
  key: string;
  /** The lists that its subjects had before aliases joined them. */
  formerKeys: string[];
}

export function digest(...parts: unknown[]): string {
  return hashedId(JSON.stringify(parts));
}

function detailsOf(fact: Fact, nodeOf: (key: string) => string): Claim["details"] {
  if (isRelation(fact)) return fact.quantity ? { quantity: [fact.quantity.value, fact.quantity.unit] } : {};
  const details: Claim["details"] = {};
  for (const [role, value] of Object.entries(fact.roles)) {
    if ("amount" in value) {
      if (value.amount !== null) details[role] = [value.amount, value.currency];
      else if (/unlimited/i.test(value.text)) details[role] = "unlimited";
    } else if (!("key" in value))
      details[role] = value.text
        .toLowerCase()
        .replace(/[–−]/g, "-")
        .replace(/[^\p{L}\p{N}+]/gu, "");
    else if (value.named) details[role] = nodeOf(value.key);
  }
  return details;
}

export function claimOf({ id, rule, position, at, documentId, fact, path }: StoredAlert, aliases: Aliases): Bid {
  const sentence = digest(searchWords(fact.evidence.text));
  const keys = subjectsOf(fact).map(({ key }) => key);
  // A path starts at the node that the subject was taken to mean, which may be its namesake.
  const nodeOf = (key: string) => aliases.nodeOf(key === keys[0] ? (path?.[0]?.key ?? key) : key);
  const roles = isRelation(fact) && keys.length === 1 ? partiesOf(fact).find(({ party }) => party.named)?.role : "";
  const claim: Claim = {
    ...{ holder: digest(id, positionKey(position)), alert: id },
    ...{ time: Date.parse(at), document: digest(documentId), sentence },
    kind: isRelation(fact) ? fact.status : `${fact.type} ${fact.action} ${fact.status}`,
    product: isRelation(fact) ? productKey(fact.product?.text ?? "") : "",
    details: detailsOf(fact, nodeOf),
  };
  // "The refinery" in one story isn't "the refinery" in another.
  if (keys.length === 0) return { claim, key: digest(rule, sentence, roles), formerKeys: [] };
  const [firsts, seconds] = keys.map((key) => aliases.keysOf(nodeOf(key)));
  const subjects = firsts!.flatMap((first) => seconds?.map((second) => [first, second]) ?? [[first]]);
  const [key, ...formerKeys] = subjects.map((subject) => digest(rule, subject, roles));
  return { claim, key: key!, formerKeys };
}

function agree(role: string, a: Claim["details"][string], b: Claim["details"][string] | undefined): boolean {
  if (typeof a === "string" || typeof b !== "object") return b === undefined || a === b;
  const isWithin = (share: number) => Math.abs(a[0] - b[0]) <= share * Math.max(a[0], b[0]);
  // Barrels a day and tonnes a year may well be one flow.
  if (role === "quantity" && a[1] !== b[1]) return true;
  if (a[1] === b[1] || a[1] === null || b[1] === null) return isWithin(SAME_FIGURE);
  return NEAR_PAR.has(a[1]) && NEAR_PAR.has(b[1]) && isWithin(SAME_CONVERTED);
}

export interface Rivalry {
  rule: AlertRule;
  products: Products;
  aliases: Aliases;
  /** When the subject last turned the other way, as by resuming after a halt. What came before is another story. */
  turnedAt: number;
}

function excludes(held: Claim, claim: Claim, { rule, products, aliases, turnedAt }: Rivalry): boolean {
  const apart = Math.abs(held.time - claim.time);
  if (rule.conditions.newLink || apart < rule.quiet) return true;
  if (held.kind !== claim.kind || !products.overlap(held.product, claim.product)) return false;
  const agrees = ([role, detail]: [string, Claim["details"][string]]) =>
    // A party may have become an alias since.
    agree(role, typeof detail === "string" ? aliases.nodeOf(detail) : detail, claim.details[role]);
  if (!Object.entries(held.details).every(agrees)) return false;
  if (held.document === claim.document) return true;
  return apart <= STORY_MS && (held.sentence === claim.sentence || held.time >= turnedAt);
}

/** Says whether the claim stands. With no rivalry it is added whatever is there, as for an alert already raised. */
export async function stake(ledger: Ledger, { claim, key, formerKeys }: Bid, rivalry?: Rivalry): Promise<boolean> {
  const former = formerKeys.length > 0 ? await ledger.read(formerKeys) : [];
  const isOwn = ({ holder }: Claim) => holder === claim.holder;
  if (former.some(isOwn)) return true;
  const withdrawn = new Set<string>();
  const rivalIn = (held: Claim[]) =>
    rivalry && [...former, ...held].find((one) => !withdrawn.has(one.holder) && excludes(one, claim, rivalry));
  const add = (held: Claim[] = []) => (held.some(isOwn) || rivalIn(held) ? undefined : [...held, claim].slice(-KEPT));
  for (;;) {
    const held = (await ledger.update(key, add)) ?? [];
    if (held.some(isOwn)) return true;
    // An alert that was marked wrong must not hide the true one.
    const rival = rivalIn(held)!;
    if (!(await ledger.isWithdrawn(rival))) return false;
    withdrawn.add(rival.holder);
  }
}
