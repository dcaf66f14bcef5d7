import { productKey } from "../names/product-key.js";
import { partiesOf } from "../sink/facts.js";
import type { Store } from "../sink/store.js";
import type { EntitySummary, GraphAnswer, GraphQuery } from "./answers.js";
import { commonestFirst } from "./edges.js";
import { type Nodes, plainNode } from "./nodes.js";
import { periodOf } from "./period.js";

const RELATIONS_READ = 500;

type Neighbours = Record<"suppliers" | "recipients", (name: string, query: GraphQuery) => Promise<GraphAnswer>>;

/** Of the nodes that a name can mean, this describes the one with the most facts. */
export async function summarise(
  graph: Neighbours & { store: Store },
  nodes: Nodes,
  name: string,
  query: GraphQuery,
): Promise<EntitySummary> {
  const [node, ...namesakes] = await nodes.resolve(name);
  const parties = nodes.aliases.keysOf(node!.key);
  const hop: GraphQuery = { order: "evidence", ...query, depth: 1, cursor: undefined };
  const facts = { parties, ...periodOf(query), minConfidence: query.minConfidence };
  // Relations with one named party make no edge, but they do say what it trades in.
  const { items } = await graph.store.findRelations({ ...facts, limit: RELATIONS_READ });
  const productsAs = (role: string) =>
    commonestFirst(
      items
        .filter(({ status }) => status !== "denied")
        .filter((relation) => partiesOf(relation).some((one) => one.role === role && parties.includes(one.party.key)))
        .map(({ product }) => productKey(product?.text ?? "")),
    );
  return {
    ...node!,
    aliases: [...new Set(parties.slice(1).flatMap((key) => nodes.aliases.spellingOf(key) ?? []))],
    namesakes: namesakes.map(plainNode),
    suppliers: await graph.suppliers(node!.key, hop),
    recipients: await graph.recipients(node!.key, hop),
    products: { supplied: productsAs("supplier"), received: productsAs("recipient"), carried: productsAs("via") },
    timeline: await graph.store.findEvents({ ...facts, limit: query.limit }),
  };
}
