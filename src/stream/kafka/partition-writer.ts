import kafkajs, { type Kafka, type Producer, type Transaction } from "kafkajs";
import { OUTPUTS, type OutputRecord } from "../outputs.js";
import { inBatches, RETRY, retrying } from "./client.js";
import type { KafkaSettings } from "./options.js";
import { outputTopic, type TopicPartition } from "./topics.js";

/**
 * Step 4 of a slice, for one input partition. kafkajs can't fence by group generation, so each input partition has a
 * transactional id of its own. After any failure the writer is spent, and the commit may or may not have happened.
 */
export class PartitionWriter {
  private readonly producer: Producer;
  private claimed?: Transaction;

  constructor(
    client: Kafka,
    private readonly settings: KafkaSettings,
    private readonly input: TopicPartition,
    private readonly outputPartition: number,
  ) {
    this.producer = client.producer({
      // No topic has a colon in its name, so no two partitions share an id.
      transactionalId: `${settings.group}:${input.topic}:${input.partition}`,
      transactionTimeout: 30_000,
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
      retry: RETRY,
    });
  }

  /** Fences every earlier writer and settles its transaction. Only then is the group's offset final. */
  async claim(): Promise<void> {
    await this.producer.connect();
    this.claimed = await retrying(() => this.producer.transaction());
  }

  async commit(records: OutputRecord[], offset: number): Promise<void> {
    const transaction = this.claimed ?? (await this.producer.transaction());
    this.claimed = undefined;
    for (const batch of inBatches(records)) {
      const topicMessages = OUTPUTS.map((output) => ({
        topic: outputTopic(this.settings, output),
        messages: batch
          .filter((record) => record.output === output)
          .map(({ key, value, headers }) => ({ key, value, headers, partition: this.outputPartition })),
      }));
      await transaction.sendBatch({ topicMessages: topicMessages.filter(({ messages }) => messages.length > 0) });
    }
    const topics = [
      { topic: this.input.topic, partitions: [{ partition: this.input.partition, offset: String(offset) }] },
    ];
    await retrying(() => transaction.sendOffsets({ consumerGroupId: this.settings.group, topics }));
    await transaction.commit();
  }

  close(): Promise<void> {
    return this.producer.disconnect();
  }
}
