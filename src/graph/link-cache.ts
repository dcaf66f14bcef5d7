/**
 * Three hops from a hub touch most of a graph, which no store can hand over in time. So a node's links are read once,
 * when a query first needs them, and are then kept level with the store by its live stream, before each query.
 */
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { linksOf, storageKey } from "../sink/index-terms.js";
import { lastPruning } from "../sink/state.js";
import type { Link, LinkQuery, LiveItem, Store } from "../sink/store.js";
import type { Aliases } from "./aliases.js";
import { LinkList } from "./link-list.js";
import { FactIds, Numbering } from "./numbering.js";

export type Direction = LinkQuery["direction"];

/** About 260 MB. A list costs about as much as eight links, besides its own. */
const MAX_LINKS = 8_000_000;
const LIST_COST = 8;
/** Past this, starting afresh is quicker than catching up. */
const MAX_BACKLOG = 20_000;
const SIEVE = 1 << 17;
const LIVE_STEP = 2000;
const LINKS_PER_READ = 50_000;

/** Aliases, by the numbers of keys. */
export interface Merging {
  nodeOf: number[];
  /** Only for nodes that have aliases. */
  keysOf: Map<number, number[]>;
}

/** One caller at a time. */
export class LinkCache {
  readonly keys = new Numbering();
  readonly products = new Numbering();
  readonly ids = new FactIds();
  /** By the key's number. */
  private readonly lists: Record<Direction, (LinkList | undefined)[]> = { out: [], in: [] };
  private size = 0;
  /** The change that last replaced each fact. A list drops such facts when it is next used, so no change scans all. */
  private readonly replaced = new Map<string, number>();
  private readonly maybeReplaced = new Uint8Array(SIEVE);
  private changes = 0;
  private merging?: Merging & { aliases: Aliases };

  private constructor(
    private readonly store: Store,
    private cursor: string,
    private pruning: number | undefined,
  ) {}

  /** The given cache brought level with the store, or else an empty one. */
  static async current(store: Store, cache?: LinkCache): Promise<LinkCache> {
    const pruning = await lastPruning(store);
    if (cache && cache.size < MAX_LINKS) {
      for (const list of !pruning || pruning.revision === cache.pruning ? [] : cache.allLists()) {
        cache.size -= list.remove((row) => list.time(row) < pruning!.value);
      }
      cache.pruning = pruning?.revision;
      if (await cache.catchUp()) return cache;
    }
    return new LinkCache(store, await store.liveCursor(), pruning?.revision);
  }

  get isHalfFull(): boolean {
    return this.size > MAX_LINKS / 2;
  }

  /** Only for keys that have been loaded. */
  list(direction: Direction, key: number): LinkList {
    return this.swept(this.lists[direction][key]!);
  }

  async load(direction: Direction, keys: number[]): Promise<void> {
    const lists = this.lists[direction];
    while (lists.length < this.keys.texts.length) lists.push(undefined);
    const missing = keys.filter((key) => !lists[key]).map((key) => this.keys.texts[key]!);
    // The step follows the size of the nodes met so far, so that a read neither stalls the service nor fills memory.
    for (let start = 0, step = 50; start < missing.length; ) {
      if (start > 0) await yieldToEvents();
      const found = new Map<string, Link[]>(missing.slice(start, start + step).map((key) => [key, []]));
      const links = await this.store.findLinks({ direction, keys: [...found.keys()] });
      for (const link of links) found.get(direction === "out" ? link.from : link.to)?.push(link);
      for (const [key, own] of found) {
        const list = new LinkList(own.length);
        list.sweptAt = this.changes;
        lists[this.keys.of(key)] = list;
        this.size += LIST_COST;
        for (const link of own) this.add(direction, list, link);
      }
      start += step;
      step = Math.ceil(step * Math.min(2, LINKS_PER_READ / (links.length + 1)));
    }
  }

  /** Covers every key that has a number now. */
  merged(aliases: Aliases): Merging {
    if (this.merging?.aliases !== aliases) this.merging = { aliases, nodeOf: [], keysOf: new Map() };
    const { nodeOf, keysOf } = this.merging;
    const numberOf = (key: string) => this.keys.of(key);
    while (nodeOf.length < this.keys.texts.length) {
      const key = this.keys.texts[nodeOf.length]!;
      const members = aliases.keysOf(key);
      if (members.length > 1) keysOf.set(nodeOf.length, members.map(numberOf));
      nodeOf.push(numberOf(aliases.nodeOf(key)));
    }
    return this.merging;
  }

  private add(direction: Direction, list: LinkList, link: Link): void {
    const far = direction === "out" ? link.to : link.from;
    list.add(link, this.keys.of(far), direction === "out", this.products.of(link.product), this.ids.pack(link.factId));
    this.size++;
  }

  private allLists(): LinkList[] {
    return [...this.lists.out, ...this.lists.in].filter((list) => list !== undefined);
  }

  private swept(list: LinkList): LinkList {
    const { sweptAt } = list;
    if (sweptAt === this.changes) return list;
    this.size -= list.remove((row) => this.replaced.get(this.ids.unpack(list.id(row)))! > sweptAt, this.maybeReplaced);
    list.sweptAt = this.changes;
    return list;
  }

  private async catchUp(): Promise<boolean> {
    const latest = new Map<string, LiveItem>();
    let { cursor } = this;
    for (let read = 0; ; ) {
      const live = await this.store.readLive(cursor, LIVE_STEP);
      if (live.cursor === cursor) break;
      cursor = live.cursor;
      read += live.items.length;
      if (read > MAX_BACKLOG) return false;
      for (const item of live.items) {
        if (item.type === "relation" || item.type === "retraction") latest.set(storageKey(item.data.id), item);
      }
    }
    if (latest.size > 0) this.apply(latest);
    this.cursor = cursor;
    return true;
  }

  /** Each item replaces what is held under its id, so it does no harm where a load has seen it already. */
  private apply(latest: Map<string, LiveItem>): void {
    if (this.replaced.size > MAX_BACKLOG) {
      for (const list of this.allLists()) this.swept(list);
      this.replaced.clear();
      this.maybeReplaced.fill(0);
    }
    this.changes++;
    for (const id of latest.keys()) {
      this.replaced.set(id, this.changes);
      this.maybeReplaced[this.ids.pack(id)[0] & (SIEVE - 1)] = 1;
    }
    for (const item of latest.values()) {
      for (const link of item.type === "relation" ? linksOf(item.data) : []) {
        const [outward, inward] = [this.lists.out[this.keys.of(link.from)], this.lists.in[this.keys.of(link.to)]];
        if (outward) this.add("out", this.swept(outward), link);
        if (inward) this.add("in", this.swept(inward), link);
      }
    }
  }
}
