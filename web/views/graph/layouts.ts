/** Goods always run from left to right. */
import { addTo } from "../../../src/collections.js";
import type { dagre as Dagre } from "../../graph-library.js";
import type { Drawing, DrawnNode } from "./drawing.js";

/** `side` is where the label goes. */
export type Places = Map<string, { x: number; y: number; side: "left" | "right" | "top" | "bottom" }>;

/** The parts that no link joins, largest first. */
function partsOf({ nodes, edges }: Drawing): string[][] {
  let parts = nodes.map(({ key }) => [key]);
  for (const { from, to } of edges) {
    const isEnd = (part: string[]) => part.includes(from) || part.includes(to);
    parts = [...parts.filter((part) => !isEnd(part)), parts.filter(isEnd).flat()];
  }
  return parts.sort((a, b) => b.length - a.length);
}

const SHELF_WIDTH = 540;

/** For a small graph with no centre. Its parts are laid out singly, and set side by side on shelves. */
export function byRanks(drawing: Drawing, dagre: typeof Dagre): Places {
  const places: Places = new Map();
  let [left, top, bottom] = [0, 0, 0];
  for (const part of partsOf(drawing)) {
    const graph = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 12, ranksep: 28, edgesep: 14 });
    for (const key of part) graph.setNode(key, { width: 80, height: 48 });
    for (const { from, to } of drawing.edges) if (part.includes(from)) graph.setEdge(from, to, {});
    dagre.layout(graph);
    const { width = 0, height = 0 } = graph.graph();
    if (left + width > SHELF_WIDTH) [left, top] = [0, bottom];
    for (const key of part)
      places.set(key, { x: left + graph.node(key).x, y: top + graph.node(key).y, side: "bottom" });
    [left, bottom] = [left + width + 28, Math.max(bottom, top + height + 14)];
  }
  return places;
}

const GAP = { few: 280, many: 200, phone: 100, wrapped: 185 };

/** Columns either side of the centre. A hub's long column wraps into a block that is shaped like the screen. */
export function byColumns({ nodes, edges }: Drawing, isNarrow: boolean): Places {
  const places: Places = new Map();
  const columns = new Map<number, DrawnNode[]>();
  for (const node of nodes) addTo(columns, node.column!, node);
  for (const { key } of columns.get(0) ?? []) places.set(key, { x: 0, y: 0, side: "top" });
  const parents = new Set(nodes.map(({ parent }) => parent));
  const tallest = Math.max(...[...columns.values()].map(({ length }) => length));
  const row = tallest > 30 ? 26 : tallest > 8 ? 38 : 72;
  const mostRows = Math.max(36, Math.ceil(Math.sqrt(nodes.length * 7.5)));
  const gap = isNarrow ? GAP.phone : columns.size > 3 && edges.length < 40 ? GAP.many : GAP.few;

  for (const sign of [-1, 1]) {
    let x = 0;
    for (let step = 1; columns.has(sign * step); step++) {
      const wanted = ({ parent }: DrawnNode) => places.get(parent!)?.y ?? 0;
      const column = columns.get(sign * step)!.sort((a, b) => wanted(a) - wanted(b));
      const lanes = Math.ceil(column.length / mostRows);
      const rows = Math.ceil(column.length / lanes);
      const heights = lanes === 1 ? spread(column.map(wanted), row) : undefined;
      x += sign * gap;
      for (const [index, { key }] of column.entries()) {
        const side = parents.has(key) ? "top" : sign < 0 ? "left" : "right";
        const y = heights?.[index] ?? ((index % rows) - (rows - 1) / 2) * row;
        places.set(key, { x: x + sign * Math.floor(index / rows) * GAP.wrapped, y, side });
      }
      x += sign * (lanes - 1) * GAP.wrapped;
    }
  }
  return places;
}

/** The heights nearest to the wanted ones, which are in order, that keep a row apart: crowded runs are centred. */
function spread(wanted: number[], row: number): number[] {
  const runs: { sum: number; size: number }[] = [];
  const top = ({ sum, size }: (typeof runs)[number]) => sum / size - ((size - 1) * row) / 2;
  for (const height of wanted) {
    let run = { sum: height, size: 1 };
    for (let above = runs.at(-1); above && top(above) + above.size * row > top(run); above = runs.at(-1)) {
      run = { sum: run.sum + above.sum, size: run.size + runs.pop()!.size };
    }
    runs.push(run);
  }
  return runs.flatMap((run) => Array.from({ length: run.size }, (_, index) => top(run) + index * row));
}
