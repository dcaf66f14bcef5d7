import type { Admin, Kafka } from "kafkajs";
import { OfftakeError } from "../../errors.js";
import { OUTPUTS, type Output } from "../outputs.js";
import { kafkaFault, RETRY, retrying, rootCause } from "./client.js";
import type { KafkaSettings } from "./options.js";

export interface TopicPartition {
  topic: string;
  partition: number;
}

export const partitionKey = ({ topic, partition }: TopicPartition) => `${topic}/${partition}`;

export const outputTopic = ({ outputPrefix }: KafkaSettings, output: Output) => `${outputPrefix}.${output}`;

/** What we ask of the cluster about topics and offsets. */
export class Topics {
  private readonly admin: Admin;

  constructor(
    client: Kafka,
    private readonly settings: KafkaSettings,
  ) {
    this.admin = client.admin({ retry: { ...RETRY, retries: 7 } });
    const outputs = OUTPUTS.map((output) => outputTopic(settings, output));
    const wrong = [...settings.topics, ...outputs].find((topic) => !/^[\w.-]{1,249}$/.test(topic));
    if (wrong !== undefined)
      throw new OfftakeError(`"${wrong}" can't name a topic: use letters, digits, ".", "_" and "-".`);
    const circular = settings.topics.find((topic) => outputs.includes(topic));
    if (circular) throw new OfftakeError(`"${circular}" is an output topic: read another, or change --output-prefix.`);
  }

  /** Creates those that are missing, with the broker's default number of partitions. */
  async ensureInputs(): Promise<void> {
    try {
      await this.admin.connect();
      await this.create(this.settings.topics, -1);
    } catch (error) {
      throw kafkaFault(this.settings, error);
    }
  }

  /** Creates or grows the output topics, and gives the output partition of each input partition, by its key. */
  async ensureOutputs(): Promise<Map<string, number>> {
    const inputs = [...(await this.sizes(this.settings.topics))].sort(([a], [b]) => (a < b ? -1 : 1));
    const keys = inputs.flatMap(([topic, size]) =>
      Array.from({ length: size }, (_, partition) => partitionKey({ topic, partition })),
    );
    const outputs = OUTPUTS.map((output) => outputTopic(this.settings, output));
    await this.create(outputs, keys.length);
    for (const [topic, size] of await this.sizes(outputs)) {
      if (size >= keys.length) continue;
      await this.admin.createPartitions({ topicPartitions: [{ topic, count: keys.length }] }).catch((error) => {
        // Another instance grew it first.
        if (rootCause(error).type !== "INVALID_PARTITIONS") throw error;
      });
    }
    return new Map(keys.map((key, index) => [key, index]));
  }

  /** The first offset that is still kept, and the end of what is committed, by partition. */
  async ranges(topic: string): Promise<Map<number, { low: number; high: number }>> {
    const offsets = await this.admin.fetchTopicOffsets(topic);
    return new Map(offsets.map(({ partition, low, high }) => [partition, { low: Number(low), high: Number(high) }]));
  }

  async committed({ topic, partition }: TopicPartition): Promise<number | undefined> {
    const [found] = await this.admin.fetchOffsets({ groupId: this.settings.group, topics: [topic] });
    const offset = found?.partitions.find((each) => each.partition === partition)?.offset;
    if (offset === undefined) throw new Error(`The partition ${topic}/${partition} is not known yet`);
    return Number(offset) < 0 ? undefined : Number(offset);
  }

  close(): Promise<void> {
    return this.admin.disconnect();
  }

  private async create(names: string[], numPartitions: number): Promise<void> {
    const existing = await this.admin.listTopics();
    const topics = names.filter((name) => !existing.includes(name)).map((topic) => ({ topic, numPartitions }));
    if (topics.length > 0) await this.admin.createTopics({ topics, waitForLeaders: false });
  }

  /** A new topic takes a moment to reach every broker's metadata. */
  private async sizes(topics: string[]): Promise<Map<string, number>> {
    const metadata = await retrying(() => this.admin.fetchTopicMetadata({ topics }));
    return new Map(metadata.topics.map(({ name, partitions }) => [name, partitions.length]));
  }
}
