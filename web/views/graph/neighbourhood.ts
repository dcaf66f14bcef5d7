/** What the graph view has open: a centre, and the branches that were expanded from it. */
import type { Params } from "../../lib/address.js";
import { get } from "../../lib/api.js";
import { goods, number } from "../../lib/format.js";
import type { Edge, GraphAnswer, GraphNode } from "../../lib/types.js";
import { type Drawing, type DrawnNode, edgeId } from "./drawing.js";

export const DIRECTIONS = ["upstream", "downstream"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** How many neighbours to draw, by branch. Zero keeps a branch shut. */
export type Opened = Record<string, number>;

export const FIRST_SHOWN = 12;
export const MOST_SHOWN = 1000;
/** A sparse neighbourhood opens further by itself, by small branches, up to this size. */
const SPARSE = { nodes: 16, branch: 4, steps: 2 };

export const branchId = (direction: Direction, key: string) => `${direction}/${key}`;

export function readOpened(text: string): Opened {
  const entries = [...text.matchAll(/((?:up|down)stream\/\S+)\/(\d+)/g)];
  return Object.fromEntries(entries.map(([, id, size]) => [id, Math.min(Number(size), MOST_SHOWN)]));
}

export const writeOpened = (opened: Opened) =>
  Object.entries(opened)
    .map((entry) => entry.join("/"))
    .join(" ");

export interface Neighbourhood {
  centre: GraphNode;
  /** Other nodes that the name could mean. */
  namesakes: GraphNode[];
  nodes: Map<string, DrawnNode>;
  edges: Map<string, Edge>;
  branches: Map<string, GraphAnswer>;
}

function readBranch(direction: Direction, of: string, filters: Params, limit: number) {
  return get<GraphAnswer>(`v1/graph/${direction}`, { ...filters, of, depth: 1, order: "evidence", limit });
}

export async function loadNeighbourhood(name: string, filters: Params, opened: Opened): Promise<Neighbourhood> {
  const [centre, ...namesakes] = (await readBranch("upstream", name, {}, 0)).of as [GraphNode, ...GraphNode[]];
  const nodes = new Map<string, DrawnNode>([[centre.key, { ...centre, column: 0 }]]);
  const found: Neighbourhood = { centre, namesakes, nodes, edges: new Map(), branches: new Map() };

  const sizeOf = (direction: Direction, { key, column = 0, type }: DrawnNode) => {
    const isOutward = column < 0 === (direction === "upstream");
    const isSparse = nodes.size < SPARSE.nodes && Math.abs(column) <= SPARSE.steps && isOutward && type !== "LOC";
    return opened[branchId(direction, key)] ?? (column === 0 ? FIRST_SHOWN : isSparse ? SPARSE.branch : 0);
  };

  for (let ring = [...nodes.values()]; ring.length > 0; ) {
    const asked = ring.flatMap((node) =>
      DIRECTIONS.map((direction) => ({ node, direction, size: sizeOf(direction, node) })),
    );
    const read = await Promise.all(
      asked
        .filter(({ size }) => size > 0)
        .map(async (one) => ({ ...one, answer: await readBranch(one.direction, one.node.key, filters, one.size) })),
    );
    const reached = read.flatMap(({ node, direction, answer }) => {
      const id = branchId(direction, node.key);
      if (node.column !== 0 && !(id in opened) && answer.next) return [];
      found.branches.set(id, answer);
      const sign = direction === "upstream" ? -1 : 1;
      // The centre has its column to itself.
      return answer.items.map((item) => ({ item, parent: node.key, column: node.column! + sign || sign }));
    });
    ring = [];
    // Where goods go both ways, a node takes the side with more evidence.
    for (const { item, parent, column } of reached.sort((a, b) => b.item.mentions - a.item.mentions)) {
      const { key, name, type, from, to } = item;
      found.edges.set(edgeId(from.key, to.key), item);
      if (nodes.has(key)) continue;
      nodes.set(key, { key, name, type, column, parent });
      ring.push(nodes.get(key)!);
    }
  }
  return found;
}

export function drawingOf({ nodes, edges, branches }: Neighbourhood): Drawing {
  const drawing: Drawing = {
    nodes: [...nodes.values()],
    edges: [...edges.values()].map(({ from, to, status, products, mentions }) => {
      return { from: from.key, to: to.key, status, mentions, label: goods(products.slice(0, 1)) };
    }),
  };
  for (const [id, { of, items, total }] of branches) {
    if (items.length === total) continue;
    const { key: parent, column } = nodes.get(of[0]!.key)!;
    const sign = id.startsWith("upstream") ? -1 : 1;
    const name = `${number(total - items.length)} more`;
    drawing.nodes.push({ key: id, name, type: "", parent, column: column! + sign || sign, isMore: true });
    drawing.edges.push(sign < 0 ? { from: id, to: parent } : { from: parent, to: id });
  }
  return drawing;
}
