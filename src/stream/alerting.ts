import type { Fact } from "../records.js";
import type { DocumentRecord, Position, StoredAlert } from "../sink/store.js";

/** The facts that one input added. They are already in the store. */
export interface News {
  record: DocumentRecord;
  position: Position;
  facts: Fact[];
}

/** What the stream asks of alert rules. */
export interface Alerting {
  /** Without rules, step 3 of a slice decides nothing. */
  hasRules(): boolean;
  /**
   * Step 3: claims shared state and gives the alerts, which the caller stores. It may be asked about the same news
   * again after a crash, and by two instances at once.
   */
  decide(news: News): Promise<StoredAlert[]>;
  /** Makes the claims again that these alerts, reloaded from their topic, held in a store that has lost them. */
  restore(alerts: StoredAlert[]): Promise<void>;
  /** Alerts may have become ready for delivery. */
  wake(): void;
  close(): Promise<void>;
}
