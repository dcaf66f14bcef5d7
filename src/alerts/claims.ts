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
import { subjectsOf } from "./match.js";
import type { AlertRule } from "./rules.js";

/** Outlets carry a story for a few days. */
const STORY_MS = 3 * 86_400_000;
/** Outlets round figures differently. */
const SAME_FIGURE = 0.1;
/** One outlet may give in dollars what another gives in euros. These are near enough in worth to need no rates. */
const NEAR_PAR = wordSet("USD EUR GBP CHF");
const SAME_CONVERTED = 1 / 3;
const KEPT = 200;

export interface Claim {
  /** The alert's id and position. A redo finds its own claim, and raises the alert again. */
  holder: string;
  time: number;
  document: string;
  sentence: string;
  /** Its type, action and status. */
  kind: string;
  product: string;
  /** What the report adds. Two reports that disagree on a detail are two stories. */
  details: Record<string, string | [figure: number, unit: string | null]>;
}

/** Compare-and-set on one list, as `updateState` does it. */
export type Ledger = (
  key: string,
  update: (held: Claim[] | undefined) => Claim[] | undefined,
  at: (list: Claim[]) => string,
) => Promise<Claim[] | undefined>;

export function digest(...parts: unknown[]): string {
  return hashedId(JSON.stringify(parts));
}

function detailsOf(fact: Fact, aliases: Aliases): Claim["details"] {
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
    else if (value.named) details[role] = aliases.nodeOf(value.key);
  }
  return details;
}

export function claimOf({ id, rule, position, at, documentId, fact }: StoredAlert, aliases: Aliases) {
  const sentence = digest(searchWords(fact.evidence.text));
  const subjects = subjectsOf(fact).map(({ key }) => aliases.nodeOf(key));
  const roles = isRelation(fact) && subjects.length === 1 ? partiesOf(fact).find(({ party }) => party.named)?.role : "";
  const claim: Claim = {
    ...{ holder: digest(id, positionKey(position)), time: Date.parse(at), document: digest(documentId), sentence },
    kind: isRelation(fact) ? fact.status : `${fact.type} ${fact.action} ${fact.status}`,
    product: isRelation(fact) ? productKey(fact.product?.text ?? "") : "",
    details: detailsOf(fact, aliases),
  };
  // "The refinery" in one story isn't "the refinery" in another.
  return { key: digest(rule, subjects.length > 0 ? subjects : sentence, roles), claim };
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
  /** When the subject last turned the other way, as by resuming after a halt. What came before is another story. */
  turnedAt: number;
}

function excludes(held: Claim, claim: Claim, { rule, products, turnedAt }: Rivalry): boolean {
  const apart = Math.abs(held.time - claim.time);
  if (rule.conditions.newLink || apart < rule.quiet) return true;
  if (held.kind !== claim.kind || !products.overlap(held.product, claim.product)) return false;
  if (!Object.entries(held.details).every(([role, detail]) => agree(role, detail, claim.details[role]))) return false;
  if (held.document === claim.document) return true;
  return apart <= STORY_MS && (held.sentence === claim.sentence || held.time >= turnedAt);
}

/** Says whether the claim stands. With no rivalry it is added whatever is there, as for an alert already raised. */
export async function stake(ledger: Ledger, key: string, claim: Claim, rivalry?: Rivalry): Promise<boolean> {
  const isOwn = ({ holder }: Claim) => holder === claim.holder;
  const add = (held: Claim[] = []) =>
    held.some((one) => isOwn(one) || (rivalry && excludes(one, claim, rivalry)))
      ? undefined
      : [...held, claim].slice(-KEPT);
  // The list is pruned whole, so it must last as long as its newest claim.
  const newest = (list: Claim[]) => new Date(Math.max(...list.map(({ time }) => time))).toISOString();
  return (await ledger(key, add, newest))!.some(isOwn);
}
