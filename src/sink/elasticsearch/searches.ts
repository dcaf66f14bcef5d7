import type { estypes } from "@elastic/elasticsearch";
import { term } from "../index-terms.js";
import type { Link, LinkQuery, PartyQuery, PartySummary } from "../queries.js";
import { type Condition, factConditions, type Hits, oneOf, type Search, type SortKey } from "../search.js";
import type { Connection } from "./connection.js";
import { TAB } from "./fact-writes.js";

type Query = estypes.QueryDslQueryContainer;

/** A terms query takes at most 65,536 values. */
const TERMS_PER_QUERY = 50_000;
const BUCKETS_PER_PAGE = 10_000;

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

type Bucket = { key: { value: string }; doc_count: number } & Record<
  "first" | "last" | "confidence",
  { value: number }
>;

/** Every value of a field among the matching facts, however many. */
async function groupFacts(connection: Connection, field: string, query: Query, aggs?: estypes.SearchRequest["aggs"]) {
  const buckets: Bucket[] = [];
  for (let after: Bucket["key"] | undefined; ; after = buckets.at(-1)!.key) {
    const composite = { size: BUCKETS_PER_PAGE, sources: [{ value: { terms: { field } } }], after };
    const { aggregations } = await connection.search<never, { groups: { buckets: Bucket[] } }>("facts", {
      size: 0,
      query,
      aggs: { groups: { composite, aggs } },
    });
    buckets.push(...aggregations!.groups.buckets);
    if (aggregations!.groups.buckets.length < BUCKETS_PER_PAGE) return buckets;
  }
}

export async function searchLinks(connection: Connection, { direction, keys, ...filters }: LinkQuery): Promise<Link[]> {
  const near = direction === "out" ? "from" : "to";
  const buckets = await groupFacts(
    connection,
    "link",
    allOf([...factConditions("relation", filters), ...oneOf(near, keys)]),
    {
      first: { min: { field: "at" } },
      last: { max: { field: "at" } },
      confidence: { max: { field: "confidence" } },
    },
  );
  const links = buckets.map(({ key, doc_count: count, first, last, confidence }) => {
    const [from, to, fromRole, toRole, product, status] = key.value.split(TAB);
    const [firstSeen, lastSeen] = [first, last].map(({ value }) => new Date(value).toISOString());
    return {
      from,
      to,
      fromRole,
      toRole,
      product,
      status,
      count,
      firstSeen,
      lastSeen,
      confidence: confidence.value,
    } as Link;
  });
  // A matching relation brings all of its pairs, also those between its other parties.
  const wanted = keys && new Set(keys.map(term));
  return wanted ? links.filter((link) => wanted.has(link[near])) : links;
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
