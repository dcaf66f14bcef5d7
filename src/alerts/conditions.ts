import type { Status } from "../records.js";
import { searchWords } from "../sink/index-terms.js";
import { findMoney } from "../text/money.js";
import { findQuantities } from "../text/quantities.js";
import { type Fault, listOf, ROLE_KEYS, type WrittenParties, type WrittenWhen } from "./schema.js";

/** A rule's `when`, checked and with its defaults filled in. */
export interface Conditions {
  /** Undefined for a rule on relations. */
  types?: string[];
  actions?: string[];
  statuses: Status[];
  /** The role "party" is any role. */
  roles: [role: string, names: string[]][];
  products?: string[];
  minAmount?: { amount: number; currency: string | null };
  minQuantity?: { value: number; unit: string };
  minConfidence: number;
  words?: string[];
  withoutWords?: string[];
  belowInvestmentGrade: boolean;
  newLink: boolean;
  upstream?: { of: string[]; depth: number; throughCountries: boolean };
}

const OF_RELATIONS = ["relation", "recipient", "via", "newLink", "minQuantity"] as const;
const OF_EVENTS = [
  "event",
  "action",
  "subject",
  "customer",
  "rater",
  "authority",
  "roles",
  "minAmount",
  "belowInvestmentGrade",
] as const;

function typesOf(when: WrittenWhen, fault: Fault): string[] | undefined {
  const ofRelations = OF_RELATIONS.find((key) => when[key]);
  const ofEvents = OF_EVENTS.find((key) => when[key] !== undefined);
  if (ofRelations && ofEvents) {
    throw fault([ofRelations], `"${ofRelations}" is for relations and "${ofEvents}" for events: write two rules.`);
  }
  if (when.event) return listOf(when.event);
  if (when.belowInvestmentGrade) return ["rating"];
  if (when.upstreamOf && !ofRelations) return ["disruption", "penalty"];
  if (ofEvents || !(ofRelations || when.supplier || when.product)) {
    throw fault([], 'Say what the rule is about: add "event" with a type, or "relation: true".');
  }
  return undefined;
}

function amountOf(written: number | string, fault: Fault): Conditions["minAmount"] {
  if (typeof written === "number") return { amount: written, currency: null };
  if (/^unlimited$/i.test(written)) return { amount: Number.POSITIVE_INFINITY, currency: null };
  const hasCurrency = findMoney(written).length > 0;
  const text = hasCurrency ? written : `$${written}`;
  const [money] = findMoney(text);
  if (money?.text === text && money.amount !== null) {
    return { amount: money.amount, currency: hasCurrency ? money.currency : null };
  }
  throw fault(["minAmount"], `"${written}" is not an amount: write it like 5000000, $5 million or unlimited.`);
}

function quantityOf(written: string, fault: Fault): Conditions["minQuantity"] {
  const [quantity] = findQuantities(written);
  if (quantity) return quantity;
  throw fault(["minQuantity"], `"${written}" is not a quantity: write it like 100,000 bpd or 2 bcm.`);
}

export function readConditions(when: WrittenWhen, watchlists: Map<string, string[]>, fault: Fault): Conditions {
  const namesOf = (parties: WrittenParties, ...path: string[]) => {
    if (typeof parties === "string" || Array.isArray(parties)) return listOf(parties);
    const names = watchlists.get(parties.watchlist);
    if (names) return names;
    throw fault([...path, "watchlist"], `There is no watch list "${parties.watchlist}": add it under "watchlists".`);
  };
  const needless = (["depth", "throughCountries"] as const).find((key) => when[key] !== undefined && !when.upstreamOf);
  if (needless) throw fault([needless], `"${needless}" goes with "upstreamOf": add that, or remove this.`);
  const { depth = 3, throughCountries = false } = when;
  const given = <T>(value: T | T[] | undefined) => (value === undefined ? undefined : listOf(value));
  return {
    types: typesOf(when, fault),
    actions: given(when.action),
    statuses: listOf(when.status ?? (["actual", "planned"] as Status[])),
    roles: [
      ...ROLE_KEYS.flatMap((role): Conditions["roles"] => (when[role] ? [[role, namesOf(when[role], role)]] : [])),
      ...Object.entries(when.roles ?? {}).map(([role, names]): [string, string[]] => [
        role,
        namesOf(names, "roles", role),
      ]),
    ],
    products: given(when.product),
    minAmount: when.minAmount === undefined ? undefined : amountOf(when.minAmount, fault),
    minQuantity: when.minQuantity === undefined ? undefined : quantityOf(when.minQuantity, fault),
    minConfidence: when.minConfidence ?? 0,
    words: given(when.words)?.map(searchWords),
    withoutWords: given(when.withoutWords)?.map(searchWords),
    belowInvestmentGrade: when.belowInvestmentGrade ?? false,
    newLink: when.newLink ?? false,
    upstream: when.upstreamOf ? { of: namesOf(when.upstreamOf, "upstreamOf"), depth, throughCountries } : undefined,
  };
}
