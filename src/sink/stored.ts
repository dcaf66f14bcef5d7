/** What a store holds. All times are ISO 8601 in UTC, as `toISOString` writes them. */
import type { Document, Entity, Fact, NewsEvent, Relation } from "../records.js";

export interface KafkaPosition {
  topic: string;
  partition: number;
  offset: number;
}

/** Where an input came from: a Kafka record, or one arrival by HTTP, a feed or a command. */
export type Position = KafkaPosition | { arrival: string };

export function positionKey(position: Position): string {
  return "arrival" in position ? position.arrival : `${position.topic}/${position.partition}/${position.offset}`;
}

/** An arrival outside Kafka comes after every record of its timestamp. */
export function offsetOf(position: Position): number {
  return "offset" in position ? position.offset : Number.MAX_SAFE_INTEGER;
}

export interface FactOrigin {
  documentId: string;
  /** The news' own time: `publishedAt`, else the timestamp of the record. */
  at: string;
  title?: string;
  url?: string;
  source?: string;
}

export type StoredRelation = Relation & FactOrigin;
export type StoredEvent = NewsEvent & FactOrigin;
export type StoredFact = StoredRelation | StoredEvent;
export type FactKind = "relation" | "event";

export interface Retraction {
  /** The id of the withdrawn fact. */
  id: string;
  kind: FactKind;
  documentId: string;
  reason: "corrected" | "deleted" | "reprocessed" | "wrong";
}

/** What one input did to a document's visible facts. A redo of its position emits this again. */
export interface Change {
  position: Position;
  contentHash: string;
  added: Fact[];
  retracted: Retraction[];
}

/** An analyst's verdict. It keeps the fact, which a later model may no longer find. */
export interface WrongMark {
  fact: Fact;
  note?: string;
  markedAt: string;
}

/** The commit point of a document: only the facts that it holds, and doesn't mark wrong, are visible. */
export interface DocumentRecord {
  id: string;
  /** Starts at 1 and rises by one with each write. */
  revision: number;
  /** The revision that last changed its facts. */
  factsRevision: number;
  /** Null for a deletion. */
  document: Document | null;
  contentHash: string;
  /** The news' own time. */
  at: string;
  position: Position;
  /** Decides which of two inputs is the later version. */
  order: { version?: number; timestamp: number; offset: number };
  versions: { model: string; rules: string };
  entities: Entity[];
  relations: Relation[];
  events: NewsEvent[];
  wrong: WrongMark[];
  /** Facts that were visible in an earlier revision and aren't now. */
  withdrawn: Pick<Retraction, "id" | "kind" | "reason">[];
  /** The latest changes, oldest first. */
  changes: Change[];
}

export interface Alert {
  id: string;
  rule: string;
  severity: string;
  summary: string;
  documentId: string;
  fact: Fact;
  /** The chain of supply that ties the fact to the watched party. */
  path?: { key: string; name: string; type: string }[];
  /** The news' own time. */
  at: string;
}

export interface Delivery {
  /** webhook, slack or email. */
  channel: string;
  /** Names the destination within its rule. Shown to users, so it holds no secret. */
  target: string;
  /** "unknown" is for an old alert that was reloaded from its topic. */
  state: "pending" | "delivered" | "failed" | "unknown";
  attempts: number;
  nextAttemptAt?: string;
  deliveredAt?: string;
  lastError?: string;
}

export interface StoredAlert extends Alert {
  position: Position;
  deliveries: Delivery[];
  /** Set while its fact is marked wrong. */
  withdrawn?: boolean;
}

export interface ListedAlert extends StoredAlert {
  /** Why its document no longer says what the alert does. It is never stored. */
  retracted?: Exclude<Retraction["reason"], "wrong">;
}

export interface DeadLetter {
  id: string;
  reason: string;
  position: Position;
  key: string | null;
  payload: string;
  /** Of the key and the payload: base64 where either isn't UTF-8. */
  encoding: "utf8" | "base64";
  /** Set where Offtake made the payload itself. */
  format?: "document" | "notice";
  /** The timestamp of the record. */
  at: string;
  /** Where a retry failed too: the offset of the record's first arrival. */
  firstOffset?: number;
}

/** A small JSON value under a kind and a key: a claim, a checkpoint, a feed's state. */
export interface StateEntry<T = unknown> {
  key: string;
  value: T;
  /** Starts at 1. A write lands only if this is one more than the stored revision. */
  revision: number;
  /** With a time, `prune` removes the entry along with the news of that time. */
  at?: string;
}

/** Each item replaces any earlier one with its id. `cursor` resumes just after it. */
export type LiveItem = { cursor: string } & (
  | { type: "relation"; data: StoredRelation }
  | { type: "event"; data: StoredEvent }
  | { type: "alert"; data: StoredAlert }
  | { type: "retraction"; data: Retraction }
);
