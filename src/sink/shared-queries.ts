import { storageKey } from "./index-terms.js";
import type * as Query from "./queries.js";
import {
  alertConditions,
  type Collection,
  type Condition,
  encodeCursor,
  factConditions,
  type Hits,
  oneOf,
  pageSize,
  type Search,
  sortKeyAfter,
  within,
} from "./search.js";
import type { DeadLetter, DocumentRecord, StoredAlert, StoredEvent, StoredRelation } from "./stored.js";

/** The paged queries of a Store, in terms of the two that a back end must answer. */
export abstract class SharedQueries {
  protected abstract search<T>(search: Search): Promise<Hits<T>>;
  /** One row for each key, name and type. It may give more keys than were asked for. */
  protected abstract spellings(query: Query.PartyQuery): Promise<Query.PartySummary[]>;

  findRelations(query: Query.RelationQuery = {}) {
    return this.page<StoredRelation>("facts", query, () => factConditions("relation", query));
  }

  findEvents(query: Query.EventQuery = {}) {
    return this.page<StoredEvent>("facts", query, () => factConditions("event", query));
  }

  findAlerts(query: Query.AlertQuery = {}) {
    return this.page<StoredAlert>("alerts", query, () => alertConditions(query));
  }

  listDeadLetters(query: Query.DeadLetterQuery = {}) {
    return this.page<DeadLetter>("letters", query, () => oneOf("id", query.ids, storageKey));
  }

  listDocuments(query: Query.DocumentQuery = {}) {
    const which = query.markedWrong ? [{ field: "marked", values: [1] }] : [];
    return this.page<DocumentRecord>("documents", { ...query, order: "oldest" }, () => [
      { field: "deleted", values: [0] },
      ...which,
      ...within(query),
    ]);
  }

  async listParties(query: Query.PartyQuery = {}): Promise<Query.PartySummary[]> {
    const keys = query.keys && new Set(query.keys);
    return mergeSpellings(await this.spellings(query))
      .filter(({ key }) => (keys?.has(key) ?? true) && key.includes(query.search ?? ""))
      .sort((a, b) => b.facts - a.facts || (a.key < b.key ? -1 : 1));
  }

  private async page<T>(
    collection: Collection,
    query: Query.Paging & { order?: "newest" | "oldest" },
    conditions: () => Condition[],
  ): Promise<Query.Page<T>> {
    const size = pageSize(query);
    const { hits, total } = await this.search<T>({
      collection,
      conditions: conditions(),
      descending: query.order !== "oldest",
      size: size + 1,
      after: sortKeyAfter(query),
    });
    const last = hits.length > size ? hits[size - 1] : undefined;
    return { items: hits.slice(0, size).map((hit) => hit.body), total, next: last ? encodeCursor(last.sort) : null };
  }
}

function mergeSpellings(spellings: Query.PartySummary[]): Query.PartySummary[] {
  const parties = new Map<string, { best: Query.PartySummary; facts: number }>();
  for (const spelling of spellings) {
    const { best, facts } = parties.get(spelling.key) ?? { best: spelling, facts: 0 };
    const margin = spelling.facts - best.facts || best.name.length - spelling.name.length;
    const wins = margin > 0 || (margin === 0 && spelling.name + spelling.type < best.name + best.type);
    parties.set(spelling.key, { best: wins ? spelling : best, facts: facts + spelling.facts });
  }
  return [...parties.values()].map(({ best, facts }) => ({ ...best, facts }));
}

/** Every item of a paged query, one page in memory at a time. */
export async function* eachPage<T>(read: (paging: Query.Paging) => Promise<Query.Page<T>>, limit = 200) {
  let cursor: string | undefined;
  do {
    const page = await read({ limit, cursor });
    if (page.items.length > 0) yield page.items;
    cursor = page.next ?? undefined;
  } while (cursor);
}
