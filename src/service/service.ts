import type { Logger } from "pino";
import type { Registry } from "prom-client";
import type { Alerts } from "../alerts/alerts.js";
import { OfftakeError } from "../errors.js";
import type { FeedStatus } from "../feeds/feed-state.js";
import type { FetchOptions } from "../feeds/fetch-feed.js";
import type { Graph } from "../graph/graph.js";
import type { InputOptions } from "../input/options.js";
import type { ExtractOptions, Extractor } from "../pipeline/extractor.js";
import type { Document, Extraction } from "../records.js";
import type { StoreOptions } from "../sink/open-store.js";
import type { Store, StoredFact } from "../sink/store.js";
import type { KafkaOptions } from "../stream/kafka/options.js";
import type { WorkerPoolOptions } from "../workers/pool.js";

export interface ServiceOptions
  extends Omit<StoreOptions, "create">,
    Omit<WorkerPoolOptions, "onWorkerLost">,
    Pick<FetchOptions, "fullText" | "allowPrivateLinks"> {
  kafka?: KafkaOptions;
  /** How Kafka values become documents. */
  input?: InputOptions;
  /** A file or folder of alert rules. */
  alerts?: string;
  feeds?: string[];
  /** Milliseconds between polls of a feed. The default is five minutes. */
  feedInterval?: number;
  /** Milliseconds after its own time at which news is pruned. The default is never. */
  retain?: number;
  /** How many documents may wait for `extract` and `submit` before more are refused. The default is 1,000. */
  maxPending?: number;
  /** The default logs nothing. */
  log?: Logger;
}

/** Too much work is waiting. HTTP answers 429. */
export class OverloadedError extends OfftakeError {
  override name = "OverloadedError";
}

export interface Receipt {
  id: string;
  /**
   * queued: Kafka's broker has it (HTTP answers 202). unchanged: the store has this content, or a later version.
   * rejected: extraction failed, and the document is now a dead letter.
   */
  status: "stored" | "unchanged" | "queued" | "rejected";
  /** How many facts of each kind the stored document has. */
  relations?: number;
  events?: number;
  reason?: string;
}

export interface Health {
  ready: boolean;
  /** Why it isn't ready, a sentence each. */
  problems: string[];
  store: Store["backend"];
  kafka: boolean;
  /** This instance's share of the input. */
  partitions: { topic: string; partition: number; lag: number; replaying: boolean }[];
  /** Since this instance started. */
  documents: number;
  /** Over the last minute. */
  documentsPerSecond: number;
  uptimeSeconds: number;
}

/**
 * The running product, less HTTP. `startService` (start-service.ts) makes one. Its methods throw OverloadedError,
 * UnavailableError when the store, Kafka or the workers are down (503), or another OfftakeError for a bad request.
 */
export interface Service {
  readonly options: ServiceOptions;
  /** For reading. Writes go through the methods here, so that they reach alerts and Kafka. */
  readonly store: Store;
  readonly graph: Graph;
  /** The rules in force. Alerts themselves are in the store. */
  readonly alerts: Pick<Alerts, "listRules" | "backtest" | "fault">;
  readonly log: Logger;
  readonly registry: Registry;
  readonly versions: Extractor["versions"];
  /** Rejects if the service can't go on, as when a second instance has SQLite. It never resolves. */
  readonly failure: Promise<never>;

  /** Stores nothing. */
  extract(documents: Document[], options?: ExtractOptions): Promise<Extraction[]>;
  submit(documents: Document[]): Promise<Receipt[]>;
  remove(documentId: string): Promise<Receipt>;
  /** Gives the fact, or undefined if no visible fact has this id. */
  markWrong(factId: string, note?: string): Promise<StoredFact | undefined>;
  /** Says whether there was such a mark. */
  unmarkWrong(documentId: string, factId: string): Promise<boolean>;
  /** Sends dead letters, or all of them, through again. One that fails again becomes a new letter. Counts them. */
  retryDeadLetters(ids?: string[]): Promise<number>;
  feeds(): Promise<FeedStatus[]>;
  health(): Promise<Health>;
  /** Finishes and commits the work in hand, and leaves the group. */
  close(): Promise<void>;
}
