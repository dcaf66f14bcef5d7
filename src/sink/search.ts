/** Every paged query in one form, which each back end compiles. Field names are the same in both. */
import { OfftakeError } from "../errors.js";
import { searchWords, storageKey, term } from "./index-terms.js";
import type { AlertQuery, EventQuery, Paging, Period, RelationQuery } from "./queries.js";
import type { FactKind } from "./stored.js";

export type Collection = "documents" | "facts" | "alerts" | "letters";

export type Condition =
  | { field: string; values: (string | number)[] }
  | { field: string; min: number }
  | { field: string; max: number }
  | { phrases: string[] }
  | { link: { from: string[]; to: string[] } };

/** Results are ordered by `at`, then `id`. */
export interface Search {
  collection: Collection;
  conditions: Condition[];
  descending: boolean;
  size: number;
  after?: SortKey;
}

export type SortKey = [number, string];

export interface Hits<T> {
  hits: { body: T; sort: SortKey }[];
  total: number;
}

const MAX_PAGE = 5000;

export function pageSize({ limit = 50 }: Paging): number {
  if (Number.isInteger(limit) && limit >= 0 && limit <= MAX_PAGE) return limit;
  throw new OfftakeError(`A page holds 0 to ${MAX_PAGE} items, not ${limit}: follow "next" for more.`);
}

export function encodeCursor(value: unknown): string {
  return Buffer.from(JSON.stringify(value)).toString("base64url");
}

export function decodeCursor<T extends unknown[]>(cursor: string, fits: (value: unknown[]) => boolean): T {
  try {
    const value: unknown = JSON.parse(Buffer.from(cursor, "base64url").toString());
    if (Array.isArray(value) && fits(value)) return value as T;
  } catch {
    // Refused below, like any other cursor that we didn't give.
  }
  throw new OfftakeError(`"${cursor.slice(0, 40)}" is not a cursor from this store: start again without one.`);
}

export function sortKeyAfter({ cursor }: Paging): SortKey | undefined {
  if (!cursor) return undefined;
  return decodeCursor<SortKey>(
    cursor,
    (key) => key.length === 2 && Number.isSafeInteger(key[0]) && typeof key[1] === "string",
  );
}

export function millis(time: string): number {
  const value = Date.parse(time);
  if (Number.isNaN(value)) throw new OfftakeError(`"${time}" is not a time: write it like 2025-03-04T12:00:00Z.`);
  return value;
}

export function oneOf(field: string, values: string | string[] | undefined, form = term): Condition[] {
  return values === undefined ? [] : [{ field, values: [values].flat().map((value) => form(value)) }];
}

export function within({ since, until }: Period): Condition[] {
  return [
    ...(since === undefined ? [] : [{ field: "at", min: millis(since) }]),
    ...(until === undefined ? [] : [{ field: "at", max: millis(until) }]),
  ];
}

const MAX_SEARCH = 1000;

function matching(search: string | undefined): Condition[] {
  if (!search?.trim()) return [];
  if (search.length > MAX_SEARCH) {
    throw new OfftakeError(`The search has ${search.length} characters, and the limit is ${MAX_SEARCH}: shorten it.`);
  }
  const phrases = (search.match(/["“][^"”]*["”]|[^\s"“]+/g) ?? []).map(searchWords).filter(Boolean);
  return phrases.length > 0 ? [{ phrases }] : oneOf("id", []);
}

export function factConditions(kind: FactKind, query: RelationQuery & EventQuery): Condition[] {
  const { link, minConfidence } = query;
  return [
    ...oneOf("kind", kind),
    ...oneOf("id", query.ids, storageKey),
    ...oneOf("documentId", query.documentId, storageKey),
    ...oneOf("party", query.parties),
    ...oneOf("supplier", query.suppliers),
    ...oneOf("recipient", query.recipients),
    ...oneOf("via", query.via),
    ...oneOf("product", query.products),
    ...oneOf("status", query.statuses),
    ...oneOf("source", query.source),
    ...oneOf("type", query.types),
    ...oneOf("action", query.actions),
    ...(minConfidence ? [{ field: "confidence", min: minConfidence }] : []),
    ...(link ? [{ link: { from: link.from.map(term), to: link.to.map(term) } }] : []),
    ...within(query),
    ...matching(query.search),
  ];
}

export function alertConditions(query: AlertQuery): Condition[] {
  return [
    ...oneOf("id", query.ids, storageKey),
    ...oneOf("rule", query.rules),
    ...oneOf("severity", query.severities),
    ...oneOf("documentId", query.documentId, storageKey),
    ...oneOf("factId", query.factId, storageKey),
    ...oneOf("delivery", query.delivery),
    ...(query.includeWithdrawn ? [] : [{ field: "withdrawn", values: [0] }]),
    ...within(query),
  ];
}
