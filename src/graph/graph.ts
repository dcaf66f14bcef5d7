import { OfftakeError } from "../errors.js";
import { foldName } from "../names/fold.js";
import { splitKey } from "../names/party-key.js";
import { placeNamed } from "../names/places.js";
import { type Party, STATUSES } from "../records.js";
import type { Page, Store, StoredEvent, StoredRelation } from "../sink/store.js";
import { addedAliases } from "./added-aliases.js";
import { Aliases, type AliasFiles, loadAliasFiles } from "./aliases.js";
import type * as Answer from "./answers.js";
import { outline, withEvidence } from "./edges.js";
import { summarise } from "./entity-summary.js";
import { Hop } from "./hop.js";
import { learnedAliases, learnedVersion } from "./learned-aliases.js";
import { type Direction, LinkCache } from "./link-cache.js";
import { eventQuery, relationQuery } from "./named-queries.js";
import { type NodeSearch, Nodes, plainNode } from "./nodes.js";
import { pageOf } from "./page-of.js";
import { periodOf } from "./period.js";
import { Products } from "./products.js";
import { Turns } from "./turns.js";
import { stepsFrom, stepsTo, walk } from "./walk.js";

export type * from "./answers.js";

export const MAX_DEPTH = 10;

export interface GraphOptions {
  /** A folder of the user's rules, whose aliases and products are added to the shipped ones. */
  rules?: string;
}

interface Course {
  direction: Direction;
  endsOnly: boolean;
  depth: number;
}

function isCountryOrRegion(key: string): boolean {
  const { kind, name } = splitKey(key);
  return kind === "place" && placeNamed(name) !== undefined;
}

/** The supply graph in a store. Keep one for as long as the store is open: it remembers the links that it has read. */
export class Graph {
  products: Products;
  private aliasFiles: AliasFiles;
  private known?: { nodes: Nodes; version: string; files: AliasFiles };
  private cache?: LinkCache;
  private readonly turns = new Turns();

  constructor(
    readonly store: Store,
    private readonly options: GraphOptions = {},
  ) {
    [this.products, this.aliasFiles] = this.readRules();
  }

  /** Reads aliases and products again. A fault in them is thrown, and the old ones stay. */
  reloadRules(): void {
    [this.products, this.aliasFiles] = this.readRules();
  }

  /** Who gets goods from a node, leaving out what they only pass through. */
  recipients(name: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphAnswer> {
    return this.explore(name, query, { direction: "out", endsOnly: true, depth: 1 });
  }

  suppliers(name: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphAnswer> {
    return this.explore(name, query, { direction: "in", endsOnly: true, depth: 1 });
  }

  /** All that a node's goods reach, pipelines and terminals included. */
  downstream(name: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphAnswer> {
    return this.explore(name, query, { direction: "out", endsOnly: false, depth: 3 });
  }

  upstream(name: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphAnswer> {
    return this.explore(name, query, { direction: "in", endsOnly: false, depth: 3 });
  }

  /** The steps of a shortest chain of supply, in order, or none. */
  async path(from: string, to: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphAnswer> {
    const nodes = await this.nodes();
    const [of, goals] = [await nodes.resolve(from), await nodes.resolve(to)];
    const outlines = await this.chain(nodes, of, goals, query, { direction: "out", endsOnly: false, depth: 6 });
    const items = await withEvidence(this.store, nodes, outlines);
    return { of: of.map(plainNode), items, total: items.length, next: null };
  }

  /** The nodes of a shortest chain from a stored key to any of the names, both ends included, or none. */
  async chainTo(names: string[], key: string, query: Answer.GraphQuery = {}): Promise<Answer.GraphNode[]> {
    const nodes = await this.nodes();
    const start = { key: nodes.aliases.nodeOf(key) };
    const named = (await Promise.all(names.map((name) => nodes.named(name)))).flat();
    // A walk never comes back to where it began, and one of the names may be upstream of another.
    const ends = named.filter((end) => end.key !== start.key);
    const steps = await this.chain(nodes, ends, [start], query, { direction: "in", endsOnly: false, depth: 3 });
    const keys = steps.length > 0 ? [start.key, ...steps.reverse().map(({ to }) => to)] : [];
    return keys.map(await nodes.describe(keys));
  }

  /**
   * The key under which a party has edges. The kind of a bare name, as in "Tovik was shut", is only the tagger's guess,
   * so where that node has no edges and just one namesake has, the namesake is meant.
   */
  async placeOf({ key, text }: Party, filters: Answer.GraphFilters = {}): Promise<string> {
    if (foldName(text) !== splitKey(key).name) return key;
    const nodes = await this.nodes();
    const own = nodes.aliases.nodeOf(key);
    const namesakes = (await nodes.stored(nodes.aliases.candidates(text))).filter((node) => node.key !== own);
    if (namesakes.length === 0) return key;
    const keys = [own, ...namesakes.map((node) => node.key)];
    const linked = new Set<string>();
    for (const direction of ["out", "in"] as const) {
      const course = { direction, endsOnly: false, depth: 1 };
      const steps = await this.withHop(nodes, filters, course, (hop) => stepsFrom(hop, keys));
      for (const { previous } of steps) linked.add(previous!.key);
    }
    return linked.size === 1 ? [...linked][0]! : key;
  }

  /** Every edge that passes the filters, a few at a time. */
  async *edges(filters: Answer.GraphFilters = {}): AsyncGenerator<Answer.Edge[]> {
    const nodes = await this.nodes();
    const keys = (await nodes.matching("")).map(({ key }) => key).sort();
    const course: Course = { direction: "out", endsOnly: false, depth: 1 };
    for (let start = 0; start < keys.length; start += 200) {
      const outlines = await this.withHop(nodes, filters, course, async (hop) => {
        return outline(hop, await stepsFrom(hop, keys.slice(start, start + 200)));
      });
      for (let at = 0; at < outlines.length; at += 1000) {
        yield await withEvidence(this.store, nodes, outlines.slice(at, at + 1000));
      }
    }
  }

  /** Nodes by a part of their name, with the most facts first. Where none is found, there are suggestions. */
  async search(query: NodeSearch = {}): Promise<Page<Answer.CountedNode> & { suggestions: Answer.GraphNode[] }> {
    const nodes = await this.nodes();
    const page = await nodes.search(query);
    return { ...page, suggestions: page.total === 0 && query.search ? await nodes.suggest(query.search) : [] };
  }

  async entity(name: string, query: Answer.GraphQuery = {}): Promise<Answer.EntitySummary> {
    return summarise(this, await this.nodes(), name, query);
  }

  async findRelations(query: Answer.NamedRelationQuery = {}): Promise<Page<StoredRelation>> {
    return this.store.findRelations(await relationQuery(query, this.store, await this.nodes(), this.products));
  }

  async findEvents(query: Answer.NamedEventQuery = {}): Promise<Page<StoredEvent>> {
    return this.store.findEvents(await eventQuery(query, await this.nodes()));
  }

  /** Reads the links of the largest nodes ahead of the first query. Queries may run meanwhile. */
  async warm(signal?: AbortSignal): Promise<void> {
    const keys = (await this.store.listParties()).map(({ key }) => key);
    for (let start = 0, step = 1; start < keys.length; start += step, step = Math.min(2 * step, 1000)) {
      if (signal?.aborted || this.cache?.isHalfFull) return;
      for (const direction of ["out", "in"] as const) {
        await this.withCache((cache) =>
          cache.load(
            direction,
            keys.slice(start, start + step).map((key) => cache.keys.of(key)),
          ),
        );
        await new Promise((resolve) => setImmediate(resolve));
      }
    }
  }

  /** Names as they stand now, with the aliases that any instance has learned. */
  async nodes(): Promise<Nodes> {
    const [learned, added] = await Promise.all([learnedVersion(this.store), addedAliases(this.store)]);
    const [version, files] = [`${learned} ${added?.revision}`, this.aliasFiles];
    if (this.known?.version !== version || this.known.files !== files) {
      const aliases = new Aliases(files, learned > 0 ? await learnedAliases(this.store) : [], added?.value);
      this.known = { nodes: new Nodes(this.store, aliases), version, files };
    }
    return this.known.nodes;
  }

  private readRules(): [Products, AliasFiles] {
    const files = loadAliasFiles(this.options.rules);
    // Built here only to find faults between entries now, and not in some later query.
    new Aliases(files);
    return [new Products(this.options.rules), files];
  }

  private async explore(name: string, query: Answer.GraphQuery, course: Course): Promise<Answer.GraphAnswer> {
    const nodes = await this.nodes();
    const of = await nodes.resolve(name);
    const { items, total, next } = await this.withHop(nodes, query, course, async (hop) => {
      const page = pageOf(await walkFrom(hop, of, query, course), query);
      return { ...page, items: outline(hop, page.items) };
    });
    return { of: of.map(plainNode), items: await withEvidence(this.store, nodes, items), total, next };
  }

  private chain(nodes: Nodes, origins: Keyed[], ends: Keyed[], query: Answer.GraphQuery, course: Course) {
    const goals = ends.map(({ key }) => key);
    return this.withHop(nodes, query, course, async (hop) => {
      const last = (await walkFrom(hop, origins, query, course, goals)).at(-1) ?? [];
      const found = goals.map((goal) => last.find(({ key }) => key === goal)).find(Boolean);
      return found ? outline(hop, stepsTo(found)) : [];
    });
  }

  private withHop<T>(nodes: Nodes, filters: Answer.GraphFilters, course: Course, work: (hop: Hop) => Promise<T>) {
    const { since, until } = periodOf(filters);
    const filter = {
      ...{ direction: course.direction, endsOnly: course.endsOnly, product: filters.product?.trim() || undefined },
      statuses: filters.statuses ?? STATUSES.filter((status) => status !== "denied"),
      since: since ? Date.parse(since) : Number.NEGATIVE_INFINITY,
      until: until ? Date.parse(until) : Number.POSITIVE_INFINITY,
      minConfidence: filters.minConfidence ?? 0,
    };
    return this.withCache((cache) => work(new Hop(cache, nodes.aliases, this.products, filter)));
  }

  private withCache<T>(work: (cache: LinkCache) => Promise<T>): Promise<T> {
    return this.turns.take(async () => {
      this.cache = await LinkCache.current(this.store, this.cache);
      return work(this.cache);
    });
  }
}

type Keyed = { key: string };

function walkFrom(hop: Hop, origins: Keyed[], query: Answer.GraphQuery, course: Course, goals?: string[]) {
  const { depth = course.depth, throughCountries = true } = query;
  if (!Number.isInteger(depth) || depth < 1 || depth > MAX_DEPTH) {
    throw new OfftakeError(`The depth is ${depth}: give a whole number from 1 to ${MAX_DEPTH}.`);
  }
  const keys = [...new Set(origins.map(({ key }) => key))];
  return walk(hop, keys, { depth, goals, endsAt: throughCountries ? undefined : isCountryOrRegion });
}
