import type { estypes } from "@elastic/elasticsearch";
import { term } from "../index-terms.js";
import type { Link, LinkQuery, PartyQuery, PartySummary } from "../queries.js";
import { type Condition, type Hits, oneOf, type Search, type SortKey } from "../search.js";
import type { Connection } from "./connection.js";
import { TAB } from "./fact-writes.js";

type Query = estypes.QueryDslQueryContainer;

/** A terms query takes at most 65,536 values. */
const TERMS_PER_QUERY = 50_000;
const BUCKETS_PER_PAGE = 10_000;
const LINKS_PER_PAGE = 10_000;

function anyOf(field: string, values: (string | number)[]): Query {
  if (values.length <= TERMS_PER_QUERY) return { terms: { [field]: values } };
  return {
    bool: { should: [anyOf(field, values.slice(0, TERMS_PER_QUERY)), anyOf(field, values.slice(TERMS_PER_QUERY))] },
  };
}

function clause(condition: Condition): Query {
  if ("phrases" in condition)
    return { bool: { filter: condition.phrases.map((words) => ({ match_phrase: { words } })) } };
  if ("link" in condition) {
    return anyOf(
      "pair",
      condition.link.from.flatMap((from) => condition.link.to.map((to) => from + TAB + to)),
    );
  }
  if ("min" in condition) return { range: { [condition.field]: { gte: condition.min } } };
  if ("max" in condition) return { range: { [condition.field]: { lte: condition.max } } };
  return anyOf(condition.field, condition.values);
}

function allOf(conditions: Condition[], ...more: Query[]): Query {
  return { bool: { filter: [...conditions.map(clause), ...more] } };
}

export async function searchPage<T>(connection: Connection, search: Search): Promise<Hits<T>> {
  const order = search.descending ? "desc" : "asc";
  const { hits } = await connection.search<{ body: T }>(search.collection, {
    query: allOf(search.conditions),
    sort: [{ at: order }, { id: order }],
    search_after: search.after,
    size: search.size,
    track_total_hits: true,
  });
  return {
    hits: hits.hits.map((hit) => ({ body: hit._source!.body, sort: hit.sort as SortKey })),
    total: (hits.total as estypes.SearchTotalHits).value,
  };
}

type Bucket = { key: { value: string }; doc_count: number };

/** Every value of a field among the matching facts, however many. */
async function groupFacts(connection: Connection, field: string, query: Query) {
  const buckets: Bucket[] = [];
  for (let after: Bucket["key"] | undefined; ; after = buckets.at(-1)!.key) {
    const composite = { size: BUCKETS_PER_PAGE, sources: [{ value: { terms: { field } } }], after };
    const { aggregations } = await connection.search<never, { groups: { buckets: Bucket[] } }>("facts", {
      size: 0,
      query,
      aggs: { groups: { composite } },
    });
    buckets.push(...aggregations!.groups.buckets);
    if (aggregations!.groups.buckets.length < BUCKETS_PER_PAGE) return buckets;
  }
}

/** From doc values alone, which spares unpacking each fact. */
export async function searchLinks(connection: Connection, { direction, keys }: LinkQuery): Promise<Link[]> {
  const near = direction === "out" ? "from" : "to";
  const wanted = new Set(keys.map(term));
  const links: Link[] = [];
  for (let after: estypes.SortResults | undefined; ; ) {
    const found = await connection.search("facts", {
      query: allOf(oneOf(near, keys)),
      stored_fields: "_none_",
      docvalue_fields: ["link", "confidence"],
      sort: ["at", "id"],
      search_after: after,
      size: LINKS_PER_PAGE,
      track_total_hits: false,
    });
    const { hits } = found.hits;
    for (const { fields, sort } of hits) {
      const [[time, factId], [confidence]] = [sort as SortKey, fields!.confidence];
      for (const value of fields!.link as string[]) {
        const [from, to, fromRole, toRole, product, status, resumes, yearsBack] = value.split(TAB);
        const link = {
          from,
          to,
          fromRole,
          toRole,
          product,
          status,
          resumes: resumes === "true",
          yearsBack: Number(yearsBack),
          factId,
          time,
          confidence,
        };
        // A matching relation brings all of its pairs, also those between its other parties.
        if (wanted.has(link[near]!)) links.push(link as Link);
      }
    }
    if (hits.length < LINKS_PER_PAGE) return links;
    after = hits.at(-1)!.sort;
  }
}

export async function searchSpellings(connection: Connection, { keys, search }: PartyQuery): Promise<PartySummary[]> {
  const containing = search
    ? [
        {
          wildcard: {
            party: `*${term(search)
              .slice(0, 100)
              .replace(/[*?\\]/g, "\\$&")}*`,
          },
        },
      ]
    : [];
  const buckets = await groupFacts(connection, "spelling", allOf(oneOf("party", keys), ...containing));
  return buckets.map(({ key: { value }, doc_count: facts }) => {
    const [key, name, type] = value.split(TAB) as [string, string, string];
    return { key, name, type, facts };
  });
}

export async function searchProducts(connection: Connection): Promise<string[]> {
  const buckets = await groupFacts(connection, "product", { match_all: {} });
  return buckets
    .map(({ key }) => key.value)
    .filter(Boolean)
    .sort();
}
