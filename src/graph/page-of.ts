import { OfftakeError } from "../errors.js";
import { decodeCursor, encodeCursor } from "../sink/search.js";
import type { Page } from "../sink/store.js";
import type { GraphQuery } from "./answers.js";
import type { Reached } from "./walk.js";

export const MAX_PAGE = 1000;

type Rank = Pick<Reached, "depth" | "mentions" | "key">;

/** The first few in order, without sorting them all. */
function firstOf(items: Reached[], count: number, compare: (a: Rank, b: Rank) => number): Reached[] {
  let best: Reached[] = [];
  let worst: Reached | undefined;
  for (const item of items) {
    if (worst && compare(item, worst) > 0) continue;
    if (best.push(item) < 2 * count) continue;
    best = best.sort(compare).slice(0, count);
    worst = best.at(-1);
  }
  return best.sort(compare).slice(0, count);
}

/** Nearest first. The cursor is a place in the order and not a count, so new nodes shift no page. */
export function pageOf(layers: Reached[][], { limit = 50, cursor, order }: GraphQuery): Page<Reached> {
  if (!Number.isInteger(limit) || limit < 0 || limit > MAX_PAGE) {
    throw new OfftakeError(`A page of the graph holds 0 to ${MAX_PAGE} nodes, not ${limit}: follow "next" for more.`);
  }
  const compare = (a: Rank, b: Rank) =>
    a.depth - b.depth || (order === "evidence" && b.mentions - a.mentions) || (a.key < b.key ? -1 : +(a.key > b.key));
  const isRank = (parts: unknown[]) => parts.map((part) => typeof part).join() === "number,number,string";
  const [depth, mentions, key] = cursor ? decodeCursor<[number, number, string]>(cursor, isRank) : [0, 0, ""];
  const items: Reached[] = [];
  for (const layer of layers) {
    if (items.length > limit) break;
    const rest = cursor ? layer.filter((one) => compare(one, { depth, mentions, key }) > 0) : layer;
    items.push(...firstOf(rest, limit + 1 - items.length, compare));
  }
  const last = items.length > limit ? items[limit - 1] : undefined;
  return {
    items: items.slice(0, limit),
    total: layers.reduce((sum, layer) => sum + layer.length, 0),
    next: last ? encodeCursor([last.depth, last.mentions, last.key]) : null,
  };
}
