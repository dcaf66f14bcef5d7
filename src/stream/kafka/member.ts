import kafkajs, { type Consumer, type Kafka, type PartitionAssigner } from "kafkajs";
import type { KafkaSettings } from "./options.js";
import type { TopicPartition } from "./topics.js";
import { fromMessage, type KafkaRecord } from "./wire.js";

export interface Fetched {
  /** The offset that was asked for, where kafkajs tells it. */
  start?: number;
  /** Past any markers and aborted records, so it can move on with no records at all. */
  end: number;
}

export interface MemberEvents {
  /** They come paused. `wasEvicted` means that others may have owned them since the last time. */
  onAssigned(partitions: TopicPartition[], wasEvicted: boolean): void;
  onFetched(partition: TopicPartition, records: KafkaRecord[], range: Fetched): void;
  /** The member is spent. */
  onFailure(error: unknown): void;
}

/**
 * One membership of the consumer group. kafkajs has no background heartbeat, so no work is done in its handler:
 * records are handed on at once, and its loop keeps beating however long the store or the workers take.
 */
export class Member {
  lastHeartbeat = 0;
  private readonly consumer: Consumer;
  private memberId?: string;

  /** The broker refuses a member whose `protocol` differs from the group's. */
  constructor(
    client: Kafka,
    private readonly settings: KafkaSettings,
    protocol: string,
    private readonly events: MemberEvents,
  ) {
    const assigner: PartitionAssigner = (config) => ({
      ...kafkajs.PartitionAssigners.roundRobin(config),
      name: protocol,
    });
    this.consumer = client.consumer({
      groupId: settings.group,
      partitionAssigners: [assigner],
      sessionTimeout: settings.sessionTimeout,
      rebalanceTimeout: Math.max(settings.sessionTimeout * 2, 20_000),
      heartbeatInterval: Math.min(1000, settings.sessionTimeout / 6),
      maxWaitTimeInMs: 500,
      maxBytesPerPartition: 512 * 1024,
      maxBytes: 4 * 1024 * 1024,
      metadataMaxAge: 10_000,
      allowAutoTopicCreation: false,
      retry: { retries: 4, restartOnFailure: async () => false },
    });
  }

  async join(): Promise<void> {
    const { consumer, events } = this;
    consumer.on(consumer.events.CRASH, ({ payload }) => events.onFailure(payload.error));
    consumer.on(consumer.events.HEARTBEAT, () => {
      this.lastHeartbeat = Date.now();
    });
    consumer.on(consumer.events.GROUP_JOIN, ({ payload: { memberAssignment, memberId } }) => {
      const partitions = Object.entries(memberAssignment).flatMap(([topic, ids]) =>
        ids.map((partition) => ({ topic, partition })),
      );
      const wasEvicted = memberId !== this.memberId;
      this.memberId = memberId;
      this.lastHeartbeat = Date.now();
      for (const partition of partitions) this.pause(partition);
      events.onAssigned(partitions, wasEvicted);
    });
    // A batch of nothing but markers and aborted records never reaches the handler.
    consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload }) => {
      if (payload.batchSize > 0) return;
      events.onFetched(payload, [], { end: Number(payload.lastOffset) + 1 });
    });
    await consumer.connect();
    await consumer.subscribe({ topics: this.settings.topics, fromBeginning: true });
    await consumer.run({
      autoCommit: false,
      eachBatchAutoResolve: false,
      eachBatch: async ({ batch, resolveOffset, isStale }) => {
        if (isStale()) return;
        const records = batch.messages.map((message) => fromMessage(batch.topic, batch.partition, message));
        const start = Number((batch as typeof batch & { fetchedOffset: string }).fetchedOffset);
        resolveOffset(batch.lastOffset());
        events.onFetched(batch, records, { start, end: Number(batch.lastOffset()) + 1 });
      },
    });
  }

  pause({ topic, partition }: TopicPartition): void {
    this.consumer.pause([{ topic, partitions: [partition] }]);
  }

  fetchFrom({ topic, partition }: TopicPartition, offset: number): void {
    this.consumer.seek({ topic, partition, offset: String(offset) });
    this.consumer.resume([{ topic, partitions: [partition] }]);
  }

  leave(): Promise<void> {
    return this.consumer.disconnect();
  }
}
