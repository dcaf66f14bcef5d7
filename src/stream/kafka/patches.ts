/**
 * Mends kafkajs 2.2.4, which is pinned and has had its last release. The mends are made on its prototypes at run
 * time, so they also hold when Offtake is installed as a package.
 */
import { createRequire } from "node:module";

interface FetchedMessage {
  offset: string;
  isControlRecord: boolean;
  batchContext?: { producerId: string; inTransaction: boolean };
}

export interface FetchedPartition {
  messages: FetchedMessage[];
  abortedTransactions?: { producerId: string; firstOffset: string }[];
}

/** Follows Java's consumer. A hidden record is dressed as a control record, which kafkajs skips and steps over. */
export function hideAborted(partition: FetchedPartition): void {
  const upcoming = (partition.abortedTransactions ?? []).toSorted(
    (a, b) => Number(b.firstOffset) - Number(a.firstOffset),
  );
  const aborting = new Set<string>();
  for (const message of partition.messages) {
    while (upcoming.length > 0 && Number(upcoming.at(-1)!.firstOffset) <= Number(message.offset)) {
      aborting.add(upcoming.pop()!.producerId);
    }
    if (!message.batchContext?.inTransaction) continue;
    if (message.isControlRecord) aborting.delete(message.batchContext.producerId);
    else if (aborting.has(message.batchContext.producerId)) message.isControlRecord = true;
  }
  partition.abortedTransactions = [];
}

const prototypeOf = (file: string) => createRequire(import.meta.url)(`kafkajs/src/${file}/index.js`).prototype;

/** Its own filter lets aborted records through where two producers' transactions overlap. */
function mendReadCommitted(): void {
  const broker = prototypeOf("broker");
  const { fetch } = broker;
  broker.fetch = async function (request: unknown) {
    const reply: { responses: { partitions: FetchedPartition[] }[] } = await fetch.call(this, request);
    for (const { partitions } of reply.responses) partitions.forEach(hideAborted);
    return reply;
  };
}

/** Each idle connection re-arms one timer with a negative delay, and runs another ten times a second. */
function mendTimers(): void {
  const queue = prototypeOf("network/requestQueue");
  const { scheduleCheckPendingRequests } = queue;
  queue.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0) scheduleCheckPendingRequests.call(this);
  };
  queue.scheduleRequestTimeoutCheck = function () {
    if (!this.enforceRequestTimeout) return;
    this.destroy();
    this.requestTimeoutIntervalId = setInterval(() => {
      for (const request of this.inflight.values()) {
        if (Date.now() - request.sentAt > request.requestTimeout) request.timeoutRequest();
      }
      if (!this.isConnected()) this.destroy();
    }, 1000);
  };
}

/** The name of our consumers, which the next mend is limited to. */
export const CLIENT_ID = "offtake";

/** On an offset out of range it overwrites the group's offset, outside any transaction, with only a log line. */
function mendOffsetReset(): void {
  const group = createRequire(import.meta.url)("kafkajs/src/consumer/consumerGroup.js").prototype;
  const { recoverFromOffsetOutOfRange } = group;
  group.recoverFromOffsetOutOfRange = async function (error: Error) {
    if (this.coordinator?.connectionPool.clientId === CLIENT_ID) throw error;
    return recoverFromOffsetOutOfRange.call(this, error);
  };
}

let isPatched = false;

export function patchKafkajs(): void {
  if (isPatched) return;
  isPatched = true;
  mendReadCommitted();
  mendTimers();
  mendOffsetReset();
}
