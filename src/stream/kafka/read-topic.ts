import { randomUUID } from "node:crypto";
import type { Kafka, KafkaMessage } from "kafkajs";
import type { KafkaSettings } from "./options.js";

/** Reads what is committed in these ranges of a topic. kafkajs reads only as a group, so we are one of our own. */
export async function readTopic(
  client: Kafka,
  { group }: KafkaSettings,
  { topic, ranges, signal }: { topic: string; ranges: Map<number, { low: number; high: number }>; signal: AbortSignal },
  onMessages: (messages: KafkaMessage[]) => Promise<void>,
): Promise<void> {
  const unread = new Map([...ranges].filter(([, { low, high }]) => low < high));
  if (unread.size === 0) return;
  const consumer = client.consumer({
    groupId: `${group}-reload-${randomUUID()}`,
    allowAutoTopicCreation: false,
    maxWaitTimeInMs: 100,
    maxBytesPerPartition: 128 * 1024,
    retry: { retries: 0, restartOnFailure: async () => false },
  });
  const finished = new AbortController();
  try {
    await consumer.connect();
    await consumer.subscribe({ topic, fromBeginning: true });
    await new Promise<void>((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { signal: finished.signal });
      consumer.on(consumer.events.CRASH, ({ payload }) => reject(payload.error));
      consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload: { partition, lastOffset } }) => {
        if (Number(lastOffset) + 1 >= (unread.get(partition)?.high ?? 0)) unread.delete(partition);
        if (unread.size === 0) resolve();
      });
      consumer.run({ autoCommit: false, eachBatch: ({ batch }) => onMessages(batch.messages) }).catch(reject);
    });
  } finally {
    finished.abort();
    await consumer.disconnect();
  }
}
