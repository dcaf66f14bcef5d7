import { addTo } from "../collections.js";
import type { Graph } from "../graph/graph.js";
import { periodOf } from "../graph/period.js";
import { loadScales } from "../relations/events/scales.js";
import { eachPage } from "../sink/shared-queries.js";
import type { Alert, Page, Paging, Period, Store, StoredFact } from "../sink/store.js";
import { ledgerInMemory } from "./ledger.js";
import { publicAlert } from "./messages.js";
import { raise } from "./raise.js";
import type { AlertRule } from "./rules.js";

export interface BacktestOptions extends Period {
  /** The user's rules folder, for its scales of grades. */
  rules?: string;
}

/** The facts that a rule could match, a document at a time and oldest first. */
async function* storedNews(store: Store, { conditions }: AlertRule, period: Period) {
  const { types, actions, statuses } = conditions;
  const query = { ...period, statuses, order: "oldest" } as const;
  const read = (paging: Paging): Promise<Page<StoredFact>> =>
    types ? store.findEvents({ ...query, ...paging, types, actions }) : store.findRelations({ ...query, ...paging });
  let [time, documents] = ["", new Map<string, StoredFact[]>()];
  for await (const facts of eachPage(read, 2000)) {
    for (const fact of facts) {
      if (fact.at !== time) {
        yield* documents.values();
        [time, documents] = [fact.at, new Map()];
      }
      addTo(documents, fact.documentId, fact);
    }
    // SQLite answers without a pause, and a running service has other work.
    await new Promise((resolve) => setImmediate(resolve));
  }
  yield* documents.values();
}

/** What rules would have raised had the stored news come in the order of its dates. Nothing is stored or sent. */
export async function* backtest(
  graph: Graph,
  rules: AlertRule[],
  options: BacktestOptions = {},
): AsyncGenerator<Alert> {
  const context = { graph, scales: loadScales(options.rules), isBacktest: true, ledger: ledgerInMemory() };
  for (const rule of rules) {
    for await (const facts of storedNews(graph.store, rule, periodOf(options))) {
      yield* (await raise([rule], facts, { arrival: "backtest" }, context)).map(publicAlert);
    }
  }
}
