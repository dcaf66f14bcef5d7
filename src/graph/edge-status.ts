import type { Status } from "../records.js";
import { LONG_AGO } from "../sink/flow-timing.js";

/** What one relation says about an edge. */
export interface Report {
  status: Status;
  time: number;
  product: string;
  resumes: boolean;
  yearsBack: number;
  /** Set on a leg of a route whose two ends have stopped. Other relations may still use that leg. */
  isCutOff: boolean;
}

/** The statuses that a later report overturns. A rumour or a denial doesn't undo a flow that was reported as fact. */
const OVERTURNS: Record<Status, Status[]> = {
  actual: ["planned", "possible", "stopped", "denied"],
  stopped: ["actual", "planned", "possible", "denied"],
  planned: ["possible", "stopped", "denied"],
  possible: ["denied"],
  denied: ["planned", "possible"],
};

/** Among reports of one time, as in one story, the later here has the last word: "A, which supplies B, has halted". */
const WITHIN_A_STORY: Status[] = ["possible", "planned", "denied", "actual", "stopped"];
const LIVELIEST_FIRST: Status[] = ["actual", "planned", "stopped", "possible", "denied"];

function inNewsOrder(a: Report, b: Report): number {
  const rank = (report: Report) => (report.resumes ? WITHIN_A_STORY.length : WITHIN_A_STORY.indexOf(report.status));
  return a.time - b.time || rank(a) - rank(b);
}

const yearOf = (time: number) => new Date(time).getUTCFullYear();

/** Whether a report tells of the flow as it was before a halt. */
function looksBack({ yearsBack, time }: Report, haltedAt: number | undefined): boolean {
  if (yearsBack === 0 || haltedAt === undefined) return false;
  return yearsBack === LONG_AGO || yearOf(time) - yearsBack <= yearOf(haltedAt);
}

/**
 * Each product has its own history, so halting gas leaves oil flowing. The edge has the liveliest of their statuses.
 * `bearsOn` says whether a report on one product also speaks of another, as one on crude oil does of Urals.
 */
export function edgeStatus(reports: Report[], products: string[], bearsOn: (a: string, b: string) => boolean): Status {
  const ordered = reports.toSorted(inNewsOrder);
  const statuses = new Set<Status | undefined>();
  // Reports that name no product join the history of each that is named.
  const named = products.filter(Boolean);
  for (const product of named.length > 0 ? named : [""]) {
    let status: Status | undefined;
    let haltedAt: number | undefined;
    for (const report of ordered) {
      // A second halt changes no status, but it moves the date that a look back is set against.
      const overturns = !status || OVERTURNS[report.status].includes(status) || report.status === "stopped";
      if (!overturns || !bearsOn(report.product, product)) continue;
      if (looksBack(report, haltedAt) || (report.isCutOff && (status === "actual" || status === "planned"))) continue;
      if (report.status === "stopped") haltedAt = report.time;
      // To deny a plan to restart is not to deny that the flow once ran.
      status = report.status === "denied" && haltedAt !== undefined ? "stopped" : report.status;
    }
    if (status === "actual") return status;
    statuses.add(status);
  }
  return LIVELIEST_FIRST.find((status) => statuses.has(status))!;
}
