/** Turns names into stored keys, and a product into all its stored kinds. An unknown name matches nothing. */
import { OfftakeError } from "../errors.js";
import type { EventQuery, RelationQuery, Store } from "../sink/store.js";
import type { NamedEventQuery, NamedRelationQuery } from "./answers.js";
import type { Nodes } from "./nodes.js";
import { periodOf } from "./period.js";
import type { Products } from "./products.js";

async function keysOf(name: string | undefined, nodes: Nodes): Promise<string[] | undefined> {
  return name === undefined ? undefined : (await nodes.named(name)).flatMap(({ key }) => nodes.aliases.keysOf(key));
}

export async function eventQuery({ party, ...rest }: NamedEventQuery, nodes: Nodes): Promise<EventQuery> {
  return { ...rest, ...periodOf(rest), parties: await keysOf(party, nodes) };
}

export async function relationQuery(
  { party, supplier, recipient, via, product, from, to, ...rest }: NamedRelationQuery,
  store: Store,
  nodes: Nodes,
  products: Products,
): Promise<RelationQuery> {
  if ((from === undefined) !== (to === undefined)) {
    throw new OfftakeError(
      '"from" and "to" name the two ends of an edge: give both, or use "supplier" or "recipient".',
    );
  }
  const [parties, suppliers, recipients, vias, starts, ends] = await Promise.all(
    [party, supplier, recipient, via, from, to].map((name) => keysOf(name, nodes)),
  );
  return {
    ...{ ...rest, ...periodOf(rest), parties, suppliers, recipients, via: vias },
    link: starts && ends && { from: starts, to: ends },
    products: product ? (await store.listProducts()).filter((one) => products.isKindOf(one, product)) : undefined,
  };
}
