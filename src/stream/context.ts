import type { Logger } from "pino";
import type { InputOptions } from "../input/options.js";
import type { Extractor } from "../pipeline/extractor.js";
import type { Store } from "../sink/store.js";
import type { Alerting } from "./alerting.js";
import type { Metrics } from "./metrics.js";

/** What the steps of a slice work with, whether it came from Kafka or not. */
export interface Context {
  store: Store;
  extractor: Extractor;
  alerting?: Alerting;
  metrics: Metrics;
  log: Logger;
  input?: InputOptions;
}
