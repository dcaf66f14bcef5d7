/** One step through cached links under a query's filters. Nodes are numbers here, as the cache gives them. */
import { STATUSES, type Status } from "../records.js";
import type { Aliases } from "./aliases.js";
import { edgeStatus, type Report } from "./edge-status.js";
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

/** How a link stands to the filters. */
const [IGNORED, BEARS, COUNTS] = [0, 1, 2];

const bitsOf = (statuses: readonly Status[]) => statuses.reduce((bits, one) => bits | (1 << STATUSES.indexOf(one)), 0);
const UNDENIED = bitsOf(["actual", "planned", "possible", "stopped"]);
const UNDENIABLE = bitsOf(["actual", "stopped"]);

export class Hop {
  private readonly wanted: number;
  private readonly productStanding: number[] = [];
  private merging!: Merging;
  private statusesSeen = new Uint8Array(0);
  private counts = new Int32Array(0);

  constructor(
    readonly cache: LinkCache,
    private readonly aliases: Aliases,
    private readonly products: Products,
    readonly filter: HopFilter,
  ) {
    this.wanted = bitsOf(filter.statuses);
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
      this.counts = new Int32Array(length);
    }
    for (const product of cache.products.texts.slice(productStanding.length)) {
      if (filter.product === undefined || this.products.isKindOf(product, filter.product)) productStanding.push(COUNTS);
      else productStanding.push(this.products.overlap(product, filter.product) ? BEARS : IGNORED);
    }
  }

  /** Calls `reach` for each neighbour that passes the filters. Those marked in `settled` are passed over. */
  neighbours(node: number, settled: Uint8Array, reach: (far: number, count: number) => void): void {
    const { statusesSeen, counts, wanted } = this;
    const { nodeOf } = this.merging;
    const touched: number[] = [];
    for (const list of this.listsOf(node)) {
      for (let row = 0; row < list.length; row++) {
        const far = nodeOf[list.far(row)]!;
        const standing = settled[far] === 0 && far !== node ? this.standing(list, row) : IGNORED;
        if (standing === IGNORED) continue;
        if (statusesSeen[far] === 0) touched.push(far);
        statusesSeen[far]! |= 1 << list.statusNumber(row);
        if (standing === COUNTS) counts[far]!++;
      }
    }
    // An edge has the status of one of its reports, so few need their history put in order.
    let inDoubt: Map<number, number> | undefined;
    for (const far of touched) {
      const [seen, count] = [statusesSeen[far]!, counts[far]!];
      statusesSeen[far] = counts[far] = 0;
      const possible = seen & UNDENIABLE ? seen & UNDENIED : seen;
      if (count === 0 || (possible & wanted) === 0) continue;
      if ((possible & ~wanted) === 0) reach(far, count);
      else inDoubt = (inDoubt ?? new Map()).set(far, count);
    }
    if (!inDoubt) return;
    for (const [far, mentions] of this.mentions(node, inDoubt.keys())) {
      if (this.filter.statuses.includes(this.statusOf(mentions))) reach(far, inDoubt.get(far)!);
    }
  }

  mentions(node: number, neighbours: Iterable<number>): Map<number, Mention[]> {
    const found = new Map<number, Mention[]>();
    const { statusesSeen: asked } = this;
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
        found.get(far)!.push({
          id: list.id(row),
          status: list.status(row),
          time: list.time(row),
          product: this.cache.products.texts[list.product(row)]!,
          resumes: list.resumes(row),
          confidence: list.confidence(row),
          counts: standing === COUNTS,
        });
      }
    }
    for (const far of found.keys()) asked[far] = 0;
    return found;
  }

  statusOf(mentions: Mention[]): Status {
    const products = new Set<string>();
    for (const { counts, product } of mentions) if (counts) products.add(product);
    return edgeStatus(mentions, [...products], (a, b) => this.products.overlap(a, b));
  }

  private listsOf(node: number): LinkList[] {
    const { cache, filter, merging } = this;
    const keys = merging.keysOf.get(node);
    return keys ? keys.map((key) => cache.list(filter.direction, key)) : [cache.list(filter.direction, node)];
  }

  private standing(list: LinkList, row: number): number {
    const { endsOnly, since, until, minConfidence } = this.filter;
    const time = list.time(row);
    if (time < since || time > until || list.confidence(row) < minConfidence) return IGNORED;
    return endsOnly && list.farIsVia(row) ? IGNORED : this.productStanding[list.product(row)]!;
  }
}
