import kafkajs, { type Kafka, type Message, type Producer } from "kafkajs";
import type { OutgoingRecord } from "../input-record.js";
import { createClient, inBatches, kafkaFault, RETRY } from "./client.js";
import type { KafkaSettings } from "./options.js";
import { Topics } from "./topics.js";
import { toMessage } from "./wire.js";

/** Writes to the input topic. A record that is sent twice does no harm, since the same content emits nothing. */
export class Publisher {
  private readonly producer: Producer;

  private constructor(
    client: Kafka,
    private readonly settings: KafkaSettings,
  ) {
    this.producer = client.producer({
      allowAutoTopicCreation: false,
      // Java's partitioner, so that our corrections and deletions follow other producers' records of the same key.
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
      metadataMaxAge: 30_000,
      retry: { ...RETRY, retries: 8 },
    });
  }

  /** Fails with one plain sentence if Kafka can't be reached. */
  static async open(settings: KafkaSettings): Promise<Publisher> {
    const client = createClient(settings);
    const topics = new Topics(client, settings);
    await topics.ensureInputs().finally(() => topics.close());
    return new Publisher(client, settings);
  }

  /** Resolves once every replica in sync has the records. */
  async publish(records: OutgoingRecord[]): Promise<void> {
    const { topics } = this.settings;
    const byTopic = new Map(topics.map((topic) => [topic, [] as Message[]]));
    for (const record of records) {
      const after =
        record.after && "topic" in record.after && byTopic.has(record.after.topic) ? record.after : undefined;
      byTopic.get(after?.topic ?? topics[0]!)!.push({ ...toMessage(record), partition: after?.partition });
    }
    try {
      await this.producer.connect();
      for (const [topic, all] of byTopic) {
        for (const messages of inBatches(all)) {
          await this.producer.send({ topic, messages, compression: kafkajs.CompressionTypes.GZIP });
        }
      }
    } catch (error) {
      throw kafkaFault(this.settings, error);
    }
  }

  close(): Promise<void> {
    return this.producer.disconnect();
  }
}
