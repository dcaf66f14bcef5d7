/** One step through cached links under a query's filters. Nodes are numbers here, as the cache gives them. */
import { STATUSES, type Status } from "../records.js";
import type { Aliases } from "./aliases.js";
import { edgeStatus, type Report } from "./edge-status.js";
import { endsInFlow, LastWord } from "./last-word.js";
import type { Direction, LinkCache, Merging } from "./link-cache.js";
import type { LinkList, PackedId } from "./link-list.js";
import type { Products } from "./products.js";

export interface HopFilter {
  direction: Direction;
  /** Leaves out pipelines and others that goods only pass through. */
  endsOnly: boolean;
  product?: string;
  statuses: readonly Status[];
  since: number;
  until: number;
  minConfidence: number;
}

export interface Mention extends Report {
  id: PackedId;
  confidence: number;
  /** False where it is no evidence for the product asked about, but bears on its status: "halted all supplies". */
  counts: boolean;
}

/** A node, and the way by which a walk came to it. */
export interface Trail {
  node: number;
  previous: Trail | undefined;
}

/** A flow into or out of a via. The first leg is the one at the end from which a walk enters the route. */
type Leg = { mention: Mention; isFirst: boolean };

/** How a link stands to the filters. */
const [IGNORED, BEARS, COUNTS] = [0, 1, 2];

const bitsOf = (statuses: readonly Status[]) => statuses.reduce((bits, one) => bits | (1 << STATUSES.indexOf(one)), 0);
const UNDENIED = bitsOf(["actual", "planned", "possible", "stopped"]);
const UNDENIABLE = bitsOf(["actual", "stopped"]);

const SIEVE = 1 << 16;
const ACTUAL = STATUSES.indexOf("actual");

/** 53 bits of an id, which a Set can hold as one number. */
const shortId = (id: PackedId) => id[0] * 2 ** 21 + (id[1] >>> 11);

const isLiveLeg = (list: LinkList, row: number) => list.isLeg(row) && list.statusNumber(row) === ACTUAL;

export class Hop {
  private readonly wanted: number;
  /** False where an edge passes whether it is stopped or not. */
  private readonly haltsMatter: boolean;
  private readonly isBounded: boolean;
  private readonly productStanding: number[] = [];
  private merging!: Merging;
  private statusesSeen = new Uint8Array(0);
  private lastWord = new LastWord(0);
  private asked = new Uint8Array(0);
  private readonly sieve = new Uint8Array(SIEVE);
  /** By node, the relations of the stopped edges that `neighbours` would not follow. */
  private readonly turnedAway = new Map<number, Set<number>>();
  private counts = new Int32Array(0);

  constructor(
    readonly cache: LinkCache,
    private readonly aliases: Aliases,
    private readonly products: Products,
    readonly filter: HopFilter,
  ) {
    this.wanted = bitsOf(filter.statuses);
    this.haltsMatter = (this.wanted & UNDENIED) !== UNDENIED;
    this.isBounded = Number.isFinite(filter.since) || Number.isFinite(filter.until) || filter.minConfidence > 0;
  }

  /** Must come before the other methods are asked about these nodes. */
  async load(nodes: number[]): Promise<void> {
    const { cache, filter, productStanding } = this;
    const { keysOf } = cache.merged(this.aliases);
    const keys = [...nodes];
    for (const node of nodes) if (keysOf.has(node)) keys.push(...keysOf.get(node)!.slice(1));
    await cache.load(filter.direction, keys);
    this.merging = cache.merged(this.aliases);
    const { length } = this.merging.nodeOf;
    if (this.counts.length < length) {
      this.statusesSeen = new Uint8Array(length);
      this.lastWord = new LastWord(length);
      this.asked = new Uint8Array(length);
      this.counts = new Int32Array(length);
    }
    for (const product of cache.products.texts.slice(productStanding.length)) {
      if (filter.product === undefined || this.products.isKindOf(product, filter.product)) productStanding.push(COUNTS);
      else productStanding.push(this.products.overlap(product, filter.product) ? BEARS : IGNORED);
    }
  }

  /**
   * Calls `reach` for each neighbour that passes the filters. Those marked in `settled` are passed over, and so are
   * those that the caller has no use for, which spares working out their status.
   */
  neighbours(
    trail: Trail,
    settled: Uint8Array,
    reach: (far: number, count: number) => void,
    isOfUse: (far: number, count: number) => boolean = () => true,
  ): void {
    const { node } = trail;
    const { statusesSeen, counts, wanted, lastWord, haltsMatter } = this;
    const touched: number[] = [];
    for (const list of this.listsOf(node)) this.tally(trail, list, settled, touched);
    // An edge has the status of one of its reports, so few need their history put in order.
    let inDoubt: Map<number, number> | undefined;
    for (const far of touched) {
      const [seen, count] = [statusesSeen[far]!, counts[far]!];
      statusesSeen[far] = counts[far] = 0;
      const undenied = seen & UNDENIABLE ? seen & UNDENIED : seen;
      const possible = haltsMatter && lastWord.isFlowing(far) ? 1 << ACTUAL : undenied;
      if (count === 0 || (possible & wanted) === 0) continue;
      if ((possible & ~wanted) === 0) reach(far, count);
      else if (isOfUse(far, count)) inDoubt = (inDoubt ?? new Map()).set(far, count);
    }
    if (!inDoubt) return;
    for (const [far, mentions] of this.mentions(trail, inDoubt.keys())) {
      const status = this.statusOf(mentions);
      if (this.filter.statuses.includes(status)) reach(far, inDoubt.get(far)!);
      else if (status === "stopped") {
        const ids = this.turnedAway.get(node) ?? new Set();
        for (const { id } of mentions) ids.add(shortId(id));
        this.turnedAway.set(node, ids);
      }
    }
  }

  mentions(trail: Trail, neighbours: Iterable<number>): Map<number, Mention[]> {
    const legs: Leg[] = [];
    const found = this.asReported(trail.node, neighbours, legs);
    if (legs.length === 0) return found;
    // A halt seldom repeats the route, so a leg stops with the edge between its relation's two ends.
    const halted = this.haltedAmong(
      trail.node,
      legs.flatMap(({ mention, isFirst }) => (isFirst ? [mention.id] : [])),
    );
    for (const { mention, isFirst } of legs) {
      if (!(isFirst ? halted.has(shortId(mention.id)) : this.leftBehind(trail, mention.id))) continue;
      mention.status = "stopped";
      mention.isCutOff = true;
    }
    return found;
  }

  statusOf(mentions: Mention[]): Status {
    if (endsInFlow(mentions)) return "actual";
    const products = new Set<string>();
    for (const { counts, product } of mentions) if (counts) products.add(product);
    return edgeStatus(mentions, [...products], (a, b) => this.products.overlap(a, b));
  }

  /** Counts a list's rows by far node, and notes the statuses that they may have. Every walk spends its time here. */
  private tally(trail: Trail, list: LinkList, settled: Uint8Array, touched: number[]): void {
    const { statusesSeen, counts, lastWord, haltsMatter } = this;
    const { nodeOf } = this.merging;
    for (let row = 0; row < list.length; row++) {
      const far = nodeOf[list.far(row)]!;
      const standing = settled[far] === 0 && far !== trail.node ? this.standing(list, row) : IGNORED;
      if (standing === IGNORED) continue;
      if (statusesSeen[far] === 0) {
        touched.push(far);
        if (haltsMatter) lastWord.forget(far);
      }
      statusesSeen[far]! |= 1 << list.statusNumber(row);
      if (standing === COUNTS) counts[far]!++;
      if (!haltsMatter) continue;
      const mayBeCutOff = isLiveLeg(list, row) && (!list.nearIsVia(row) || this.leftBehind(trail, list.id(row)));
      if (mayBeCutOff) statusesSeen[far]! |= UNDENIABLE;
      else lastWord.note(far, list, row, standing === COUNTS);
    }
  }

  private asReported(node: number, neighbours: Iterable<number>, legs?: Leg[]): Map<number, Mention[]> {
    const found = new Map<number, Mention[]>();
    const { asked } = this;
    const { nodeOf } = this.merging;
    for (const far of neighbours) {
      found.set(far, []);
      asked[far] = 1;
    }
    for (const list of this.listsOf(node)) {
      for (let row = 0; row < list.length; row++) {
        const far = nodeOf[list.far(row)]!;
        const standing = asked[far] ? this.standing(list, row) : IGNORED;
        if (standing === IGNORED) continue;
        const mention = {
          id: list.id(row),
          status: list.status(row),
          time: list.time(row),
          product: this.cache.products.texts[list.product(row)]!,
          resumes: list.resumes(row),
          yearsBack: list.yearsBack(row),
          isCutOff: false,
          confidence: list.confidence(row),
          counts: standing === COUNTS,
        };
        found.get(far)!.push(mention);
        if (isLiveLeg(list, row)) legs?.push({ mention, isFirst: !list.nearIsVia(row) });
      }
    }
    for (const far of found.keys()) asked[far] = 0;
    return found;
  }

  /** Whether the walk has already turned this relation away, at the end where its route begins. */
  private leftBehind(trail: Trail, id: PackedId): boolean {
    for (let end = trail.previous; end; end = end.previous) {
      if (this.turnedAway.get(end.node)?.has(shortId(id))) return true;
    }
    return false;
  }

  /** Of these relations of a node, those whose other end it no longer reaches. The set may hold others too. */
  private haltedAmong(node: number, ids: PackedId[]): Set<number> {
    const halted = new Set<number>();
    if (ids.length === 0) return halted;
    const { asked, lastWord, sieve } = this;
    const { nodeOf } = this.merging;
    const lists = this.listsOf(node);
    const ends: number[] = [];
    for (const id of ids) sieve[id[0] & (SIEVE - 1)] = 1;
    for (const list of lists) {
      for (let row = 0; row < list.length; row++) {
        const far = nodeOf[list.far(row)]!;
        if (!list.isIn(sieve, row) || list.isLeg(row) || asked[far]) continue;
        asked[far] = 1;
        lastWord.forget(far);
        ends.push(far);
      }
    }
    for (const id of ids) sieve[id[0] & (SIEVE - 1)] = 0;
    for (const list of lists) {
      for (let row = 0; row < list.length; row++) {
        const far = nodeOf[list.far(row)]!;
        const standing = asked[far] && !list.isLeg(row) ? this.standing(list, row) : IGNORED;
        if (standing !== IGNORED) lastWord.note(far, list, row, standing === COUNTS);
      }
    }
    for (const far of ends) asked[far] = 0;
    const inDoubt = ends.filter((far) => !lastWord.isFlowing(far));
    for (const mentions of inDoubt.length > 0 ? this.asReported(node, inDoubt).values() : []) {
      if (this.statusOf(mentions) === "stopped") for (const { id } of mentions) halted.add(shortId(id));
    }
    return halted;
  }

  private listsOf(node: number): LinkList[] {
    const { cache, filter, merging } = this;
    const keys = merging.keysOf.get(node);
    return keys ? keys.map((key) => cache.list(filter.direction, key)) : [cache.list(filter.direction, node)];
  }

  private standing(list: LinkList, row: number): number {
    if (this.isBounded) {
      const { since, until, minConfidence } = this.filter;
      const time = list.time(row);
      if (time < since || time > until || list.confidence(row) < minConfidence) return IGNORED;
    }
    return this.filter.endsOnly && list.farIsVia(row) ? IGNORED : this.productStanding[list.product(row)]!;
  }
}
