import type {
  AlertQuery,
  DeadLetterQuery,
  DocumentQuery,
  EventQuery,
  Link,
  LinkQuery,
  Page,
  PartyQuery,
  PartySummary,
  RelationQuery,
} from "./queries.js";
import type {
  DeadLetter,
  DocumentRecord,
  LiveItem,
  StateEntry,
  StoredAlert,
  StoredEvent,
  StoredRelation,
} from "./stored.js";

export type * from "./queries.js";
export type * from "./stored.js";

/**
 * Met by SQLite and by Elasticsearch, under one contract suite. A store reads its own writes at once. Reads by id see
 * other instances' writes at once too, and queries see them within about a second. A store that is down, full or
 * overloaded throws StoreUnavailableError, and every write is safe to repeat.
 *
 * Documents are changed through `saveDocuments` (save-documents.ts) and `markWrong` (marks.ts), and state through
 * `claim` and `updateState` (state.ts), which hold the logic that both back ends share.
 */
export interface Store {
  readonly backend: "sqlite" | "elasticsearch";

  /** In the order asked, deletions included. */
  getDocuments(ids: string[]): Promise<(DocumentRecord | undefined)[]>;
  /** Compare-and-set on `revision`. Says which records landed; their facts then replace the earlier ones. */
  putDocuments(records: DocumentRecord[]): Promise<boolean[]>;
  /** Finishes whatever an interrupted `putDocuments` of these stored records left undone. */
  repairDocuments(records: DocumentRecord[]): Promise<void>;
  /** Oldest news first, without deletions. */
  listDocuments(query?: DocumentQuery): Promise<Page<DocumentRecord>>;

  findRelations(query?: RelationQuery): Promise<Page<StoredRelation>>;
  findEvents(query?: EventQuery): Promise<Page<StoredEvent>>;
  /** One hop of the graph, in no set order. */
  findLinks(query: LinkQuery): Promise<Link[]>;
  /** Most facts first. Not paged, since the graph must merge aliases before it can page. */
  listParties(query?: PartyQuery): Promise<PartySummary[]>;
  /** The product keys of visible relations, sorted. */
  listProducts(): Promise<string[]>;

  /** Create-only: an alert that is already stored keeps its delivery state. */
  addAlerts(alerts: StoredAlert[]): Promise<void>;
  updateAlert(id: string, update: Partial<Pick<StoredAlert, "deliveries" | "withdrawn">>): Promise<void>;
  /** Withdrawn or not. Unlike a query, it costs Elasticsearch no refresh. */
  getAlert(id: string): Promise<StoredAlert | undefined>;
  findAlerts(query?: AlertQuery): Promise<Page<StoredAlert>>;

  addDeadLetters(letters: DeadLetter[]): Promise<void>;
  /** Newest first. */
  listDeadLetters(query?: DeadLetterQuery): Promise<Page<DeadLetter>>;
  removeDeadLetters(ids: string[]): Promise<void>;

  getState<T>(kind: string, keys: string[]): Promise<(StateEntry<T> | undefined)[]>;
  /** Compare-and-set on `revision`, so revision 1 is create-only. Says which entries landed. */
  putState<T>(kind: string, entries: StateEntry<T>[]): Promise<boolean[]>;
  /** Every entry of a kind, so for kinds that have few. */
  listState<T>(kind: string): Promise<StateEntry<T>[]>;
  removeState(kind: string, keys: string[]): Promise<void>;

  /** Where the live stream stands now. Take it before a query, and `readLive` gives all that the query missed. */
  liveCursor(): Promise<string>;
  /** What any instance has stored since the cursor, with no gap. Poll it, passing on the cursor that it returns. */
  readLive(cursor: string, limit?: number): Promise<{ items: LiveItem[]; cursor: string }>;

  /** Removes documents, their facts, alerts, dead letters and dated state from before a time. Counts the documents. */
  prune(before: string): Promise<number>;
  /** Differs after a restore from a snapshot whose parts may be of different ages. */
  incarnation(): Promise<string>;
  /** Throws unless the store can be used now. */
  check(): Promise<void>;
  close(): Promise<void>;
}
