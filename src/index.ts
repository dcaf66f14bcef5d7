import type { Service, ServiceOptions } from "./service/service.js";

export { backtest } from "./alerts/backtest.js";
export { type AlertRule, loadAlertRules } from "./alerts/rules.js";
export { OfftakeError } from "./errors.js";
export type * from "./graph/answers.js";
export { exportEdges } from "./graph/export.js";
export { Graph } from "./graph/graph.js";
export { labelledExamples } from "./graph/labelled-examples.js";
export { UnknownNameError } from "./graph/nodes.js";
export { type ReadOptions, readDocuments } from "./input/read-files.js";
export type { Reading } from "./input/reading.js";
export { createExtractor, type DocumentInput, type ExtractorOptions, type OfftakeExtractor } from "./library.js";
export type { ExtractOptions } from "./pipeline/extractor.js";
export type * from "./records.js";
export { openStore, type StoreOptions } from "./sink/open-store.js";
export type { Alert, Store } from "./sink/store.js";
export type { Service, ServiceOptions };

/** Stores documents, polls feeds and raises alerts, as `offtake serve` does. Loaded only when it is called. */
export async function startService(options?: ServiceOptions): Promise<Service> {
  return (await import("./service/start-service.js")).startService(options);
}
