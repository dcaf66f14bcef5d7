/** Whether one fact meets one rule. This reads the graph and writes nothing. */
import { type Aliases, isOwnKindNamed } from "../graph/aliases.js";
import type { Graph, GraphNode } from "../graph/graph.js";
import { foldName } from "../names/fold.js";
import type { Fact, NewsEvent, Party } from "../records.js";
import type { Scales } from "../relations/events/scales.js";
import { isRelation, partiesOf } from "../sink/facts.js";
import { searchWords } from "../sink/index-terms.js";
import type { StoredFact } from "../sink/store.js";
import type { Conditions } from "./conditions.js";
import { losesInvestmentGrade } from "./investment-grade.js";

export interface MatchContext {
  graph: Graph;
  aliases: Aliases;
  scales: Scales;
  /** In a backtest, the graph is read as it stood when the news came. */
  isBacktest: boolean;
}

/** The tests that need no names, and that turn away nearly every fact. */
export function isOfKind(fact: Fact, { types, actions, statuses, minConfidence }: Conditions): boolean {
  if (!statuses.includes(fact.status) || fact.confidence < minConfidence) return false;
  return isRelation(fact) ? !types : !!types?.includes(fact.type) && (actions?.includes(fact.action) ?? true);
}

/** Whom an event befalls, or the two ends of a relation. */
export function subjectsOf(fact: Fact): Party[] {
  const named = partiesOf(fact).filter(({ party }) => party.named);
  if (isRelation(fact)) return named.filter((_, at) => at === 0 || at === named.length - 1).map(({ party }) => party);
  const found = ["subject", "supplier"].map((role) => named.find((one) => one.role === role)).find(Boolean) ?? named[0];
  return found ? [found.party] : [];
}

/** Watch lists are long and seldom change, so each is folded once for a set of aliases. */
const watched = new WeakMap<string[], { aliases: Aliases; nodes: Set<string>; folded: string[] }>();

function isWatched({ key }: Party, names: string[], aliases: Aliases): boolean {
  let list = watched.get(names);
  if (list?.aliases !== aliases) {
    list = { aliases, nodes: new Set(names.flatMap((name) => aliases.candidates(name))), folded: names.map(foldName) };
    watched.set(names, list);
  }
  const node = aliases.nodeOf(key);
  return list.nodes.has(node) || list.folded.some((name) => node.endsWith(name) && isOwnKindNamed(node, name));
}

function reachesAmount({ roles }: NewsEvent, least: NonNullable<Conditions["minAmount"]>): boolean {
  return Object.values(roles).some((role) => {
    if (!("amount" in role)) return false;
    if (role.amount === null) return /unlimited/i.test(role.text);
    return role.amount >= least.amount && (least.currency === null || least.currency === role.currency);
  });
}

function meetsFigures(fact: Fact, { minAmount, minQuantity, belowInvestmentGrade }: Conditions, scales: Scales) {
  if (isRelation(fact)) {
    return !minQuantity || (fact.quantity?.unit === minQuantity.unit && fact.quantity.value >= minQuantity.value);
  }
  return (
    (!minAmount || reachesAmount(fact, minAmount)) && (!belowInvestmentGrade || losesInvestmentGrade(fact, scales))
  );
}

function meetsWords(fact: Fact, { words, withoutWords, products, upstream }: Conditions, graph: Graph): boolean {
  const sentence = ` ${searchWords(fact.evidence.text)} `;
  const isSaid = (phrase: string) => sentence.includes(` ${phrase} `);
  if ((words && !words.some(isSaid)) || withoutWords?.some(isSaid)) return false;
  if (!products) return true;
  if (isRelation(fact)) return products.some((wider) => graph.products.isKindOf(fact.product?.text ?? "", wider));
  // With upstreamOf, the product is that of the chain, which news of an outage need not name.
  return !!upstream || products.some((product) => graph.products.isNamedIn(fact.evidence.text, product));
}

/** The link's oldest report decides, so that links stored before the rule was written aren't new. */
async function isFirstReport(fact: StoredFact, { statuses }: Conditions, { graph, aliases }: MatchContext) {
  const [from, to] = subjectsOf(fact).map(({ key }) => aliases.keysOf(aliases.nodeOf(key)));
  if (!from || !to || from[0] === to[0]) return false;
  const { items } = await graph.store.findRelations({
    ...{ link: { from, to }, statuses: [...statuses, "actual", "stopped"] },
    ...{ order: "oldest", limit: 1 },
  });
  return !items[0] || items[0].documentId === fact.documentId;
}

async function chainFrom(fact: StoredFact, { upstream, products }: Conditions, { graph, isBacktest }: MatchContext) {
  const [subject] = subjectsOf(fact);
  const { of, ...limits } = upstream!;
  if (!subject) return undefined;
  const asOf = isBacktest ? fact.at : undefined;
  const start = await graph.placeOf(subject, { asOf });
  for (const product of products ?? [undefined]) {
    const path = await graph.chainTo(of, start, { ...limits, product, asOf });
    if (path.length > 0) return path;
  }
  return undefined;
}

/** For a fact that `isOfKind`. Undefined where it doesn't match. */
export async function match(
  fact: StoredFact,
  conditions: Conditions,
  context: MatchContext,
): Promise<{ path?: GraphNode[] } | undefined> {
  const parties = partiesOf(fact);
  const hasParties = conditions.roles.every(([wanted, names]) =>
    parties.some(
      ({ role, party }) => (wanted === "party" || wanted === role) && isWatched(party, names, context.aliases),
    ),
  );
  if (!hasParties || !meetsFigures(fact, conditions, context.scales)) return undefined;
  if (!meetsWords(fact, conditions, context.graph)) return undefined;
  if (conditions.newLink && !(await isFirstReport(fact, conditions, context))) return undefined;
  if (!conditions.upstream) return {};
  const path = await chainFrom(fact, conditions, context);
  return path && { path };
}
