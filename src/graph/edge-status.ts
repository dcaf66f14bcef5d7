import type { Status } from "../records.js";

/** What one relation says about an edge. */
export interface Report {
  status: Status;
  time: number;
  product: string;
  resumes: boolean;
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
    let hasStopped = false;
    for (const report of ordered) {
      const overturns = !status || OVERTURNS[report.status].includes(status);
      if (!overturns || !bearsOn(report.product, product)) continue;
      hasStopped ||= report.status === "stopped";
      // To deny a plan to restart is not to deny that the flow once ran.
      status = report.status === "denied" && hasStopped ? "stopped" : report.status;
    }
    if (status === "actual") return status;
    statuses.add(status);
  }
  return LIVELIEST_FIRST.find((status) => statuses.has(status))!;
}
