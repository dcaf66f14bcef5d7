import type { Mention } from "./hop.js";
import type { LinkList } from "./link-list.js";

/**
 * Whether a flow or a halt was reported last, for each far node of one scan. Only a halt overturns a flow, so this
 * settles most edges without putting their history in order.
 */
export class LastWord {
  private readonly flows: Float64Array;
  private readonly halts: Float64Array;

  constructor(nodes: number) {
    this.flows = new Float64Array(nodes);
    this.halts = new Float64Array(nodes);
  }

  /** Must come before the first `note` of a far node in each scan. */
  forget(far: number): void {
    this.flows[far] = this.halts[far] = Number.NEGATIVE_INFINITY;
  }

  /** `counts` says whether the row is evidence for the product asked about. */
  note(far: number, list: LinkList, row: number, counts: boolean): void {
    const status = list.status(row);
    if (status === "stopped") this.halts[far] = Math.max(this.halts[far]!, list.time(row));
    else if (status === "actual" && counts && list.yearsBack(row) === 0) {
      this.flows[far] = Math.max(this.flows[far]!, list.time(row));
    }
  }

  isFlowing(far: number): boolean {
    return this.flows[far]! > this.halts[far]!;
  }
}

/** The same test, on the mentions of one edge. */
export function endsInFlow(mentions: Mention[]): boolean {
  let [flow, halt] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { status, time, counts, yearsBack } of mentions) {
    if (status === "stopped") halt = Math.max(halt, time);
    else if (status === "actual" && counts && yearsBack === 0) flow = Math.max(flow, time);
  }
  return flow > halt;
}
