/** Relations and events as one list, and as CSV. */
import type { Graph, NamedEventQuery, NamedRelationQuery } from "../graph/graph.js";
import { csvWriter } from "../output/csv.js";
import { isRelation } from "../sink/facts.js";
import { storageKey } from "../sink/index-terms.js";
import { encodeCursor, millis, pageSize } from "../sink/search.js";
import { eachPage } from "../sink/shared-queries.js";
import type { FactKind, Page, Paging, StoredFact } from "../sink/store.js";

export type AnyFactQuery = NamedRelationQuery & NamedEventQuery & { kind?: FactKind };

/** Both kinds are ordered by time and id, so one cursor serves both. A filter of one kind leaves out the other. */
export async function findFacts(graph: Graph, query: AnyFactQuery): Promise<Page<StoredFact>> {
  const { kind, supplier, recipient, via, product, from, to, types, actions } = query;
  const isOfRelations = kind === "relation" || [supplier, recipient, via, product, from, to].some(Boolean);
  const isOfEvents = kind === "event" || !!types || !!actions;
  const pages: Page<StoredFact>[] = await Promise.all([
    ...(isOfEvents ? [] : [graph.findRelations(query)]),
    ...(isOfRelations ? [] : [graph.findEvents(query)]),
  ]);
  const sign = query.order === "oldest" ? 1 : -1;
  const merged = pages
    .flatMap(({ items }) => items)
    .sort((a, b) => sign * (millis(a.at) - millis(b.at) || (storageKey(a.id) < storageKey(b.id) ? -1 : 1)));
  const items = merged.slice(0, pageSize(query));
  const last = merged.length > items.length || pages.some(({ next }) => next) ? items.at(-1) : undefined;
  return {
    items,
    total: pages.reduce((sum, { total }) => sum + total, 0),
    next: last ? encodeCursor([millis(last.at), storageKey(last.id)]) : null,
  };
}

function csvRow(fact: StoredFact): string {
  const { documentId: id, at: publishedAt, source, url } = fact;
  const facts = isRelation(fact) ? { relations: [fact], events: [] } : { relations: [], events: [fact] };
  const document = { id, text: "", publishedAt, source, url };
  return csvWriter.write({ document, extraction: { id, entities: [], ...facts } });
}

/** Every match, in the columns of `extract --format csv`. */
export async function* factsAsCsv(read: (paging: Paging) => Promise<Page<StoredFact>>): AsyncGenerator<string> {
  yield csvWriter.start ?? "";
  for await (const facts of eachPage(read, 1000)) yield facts.map(csvRow).join("");
}
