/** Turns the steps of a walk into edges with their evidence. */
import { addTo } from "../collections.js";
import type { Store, StoredRelation } from "../sink/store.js";
import type { Edge, Evidence, GraphItem } from "./answers.js";
import type { Hop } from "./hop.js";
import type { Nodes } from "./nodes.js";
import { countStories } from "./stories.js";
import type { Reached } from "./walk.js";

const MENTIONS_READ = 20;
const MENTIONS_SHOWN = 10;
const IDS_PER_READ = 5000;

/** All that the cache knows of an edge. */
export interface Outline extends Omit<Edge, "from" | "to" | "sources" | "evidence"> {
  key: string;
  depth: number;
  from: string;
  to: string;
  newestIds: string[];
}

export function commonestFirst(texts: string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of texts) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).map(([text]) => text);
}

export function outline(hop: Hop, steps: Reached[]): Outline[] {
  const fars = new Map<Reached, number[]>();
  for (const { node, previous } of steps) addTo(fars, previous!, node);
  const mentionsFrom = new Map([...fars].map(([near, nodes]) => [near, hop.mentions(near, nodes)]));
  return steps.map(({ node, key, depth, previous }) => {
    const all = mentionsFrom.get(previous!)!.get(node)!;
    all.sort((a, b) => b.time - a.time || a.id[0] - b.id[0]);
    const counted = all.filter((mention) => mention.counts);
    const [from, to] = hop.filter.direction === "out" ? [previous!.key, key] : [key, previous!.key];
    return {
      key,
      depth,
      from,
      to,
      products: commonestFirst(counted.map(({ product }) => product)),
      status: hop.statusOf(all),
      firstSeen: new Date(counted.at(-1)!.time).toISOString(),
      lastSeen: new Date(all[0]!.time).toISOString(),
      confidence: counted.reduce((highest, { confidence }) => Math.max(highest, confidence), 0),
      mentions: counted.length,
      newestIds: [...new Set(all.slice(0, MENTIONS_READ).map(({ id }) => hop.cache.ids.unpack(id)))],
    };
  });
}

function evidenceOf(relation: StoredRelation): Evidence {
  const { id: factId, documentId, evidence, status, confidence, at, title, url, source } = relation;
  const [product, via] = [relation.product?.text ?? null, relation.via.map(({ text }) => text)];
  return { factId, documentId, text: evidence.text, status, product, via, confidence, at, title, url, source };
}

async function relationsById(store: Store, ids: string[]): Promise<Map<string, StoredRelation>> {
  const relations = new Map<string, StoredRelation>();
  for (let start = 0; start < ids.length; start += IDS_PER_READ) {
    const { items } = await store.findRelations({ ids: ids.slice(start, start + IDS_PER_READ), limit: IDS_PER_READ });
    for (const relation of items) relations.set(relation.id, relation);
  }
  return relations;
}

export async function withEvidence(store: Store, nodes: Nodes, outlines: Outline[]): Promise<GraphItem[]> {
  const [relations, nodeOf] = await Promise.all([
    relationsById(store, [...new Set(outlines.flatMap(({ newestIds }) => newestIds))]),
    nodes.describe(outlines.flatMap(({ from, to }) => [from, to])),
  ]);
  return outlines.map(({ key, from, to, newestIds, ...rest }) => {
    const newest = newestIds.flatMap((id) => relations.get(id) ?? []);
    const evidence = newest.slice(0, MENTIONS_SHOWN).map(evidenceOf);
    return { ...nodeOf(key), ...rest, from: nodeOf(from), to: nodeOf(to), sources: countStories(newest), evidence };
  });
}
