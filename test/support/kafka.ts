/** A test's own topics on a real broker, with Java's clients as the independent judge. */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createInterface } from "node:readline";
import kafkajs from "kafkajs";
import { expect } from "vitest";
import { kafkaJava } from "../../scripts/services/kafka.mjs";
import { retrying } from "../../src/stream/kafka/client.js";
import { patchKafkajs } from "../../src/stream/kafka/patches.js";
import { OUTPUTS } from "../../src/stream/outputs.js";
import { eventually } from "./eventually.js";
import { run } from "./run-cli.js";
import { KAFKA, uniqueName } from "./servers.js";

patchKafkajs();

function outputOf(value) {
  if ("payload" in value) return "dead-letters";
  if ("severity" in value) return "alerts";
  if ("reason" in value) return "retractions";
  return "roles" in value ? "events" : "relations";
}

/** The input topic, the group and the prefix of the outputs all have one name. */
export async function testTopic({ partitions = 1, broker = KAFKA } = {}) {
  const name = uniqueName("news");
  const retry = { initialRetryTime: 50, maxRetryTime: 1000, retries: 10 };
  const client = new kafkajs.Kafka({
    brokers: [broker],
    logLevel: kafkajs.logLevel.NOTHING,
    connectionTimeout: 10_000,
    retry,
  });
  const opened = [];
  const connected = async (part) => {
    opened.push(part);
    await part.connect();
    return part;
  };
  const newProducer = (options) =>
    connected(client.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner, ...options }));
  let [admin, producer] = [await connected(client.admin()), await newProducer()];
  const create = async (topic, numPartitions) => {
    await admin.createTopics({ topics: [{ topic, numPartitions }], waitForLeaders: false });
    await retrying(() => admin.fetchTopicOffsets(topic));
  };
  await create(name, partitions);

  return {
    name,
    create,
    newProducer,
    admin: () => admin,
    options: { brokers: [broker], topics: [name], group: name, outputPrefix: name },
    flags: ["--topic", name, "--group", name, "--output-prefix", name],
    send: (messages, topic = name) => producer.send({ topic, messages }),

    /** For after a broker's restart. */
    async reconnect() {
      [admin, producer] = [await connected(client.admin()), await newProducer()];
    },

    async sendByJava(lines, ...args) {
      const command = await kafkaJava(
        "org.apache.kafka.tools.ConsoleProducer",
        "--bootstrap-server",
        broker,
        "--topic",
        name,
        ...args,
      );
      expect((await run("java", command, { input: lines.join("\n") })).code).toBe(0);
    },

    /** Waits until the group has committed all of the topic. */
    drained: (topic = name, timeout = undefined) =>
      eventually(async () => {
        const [{ partitions: committed }] = await admin.fetchOffsets({ groupId: name, topics: [topic] });
        const done = new Map(committed.map(({ partition, offset }) => [partition, Math.max(Number(offset), 0)]));
        for (const { partition, high } of await admin.fetchTopicOffsets(topic))
          expect(done.get(partition)).toBe(Number(high));
      }, timeout),

    /** All that a read_committed reader gets, by output. It reads up to a mark that it puts at the end of each partition. */
    async outputs() {
      const mark = `end ${randomUUID()}`;
      let marks = 0;
      for (const topic of OUTPUTS.map((output) => `${name}.${output}`)) {
        const messages = (await admin.fetchTopicOffsets(topic)).map(({ partition }) => ({
          partition,
          value: `${mark} ${topic} ${partition}`,
        }));
        await (await newProducer()).send({ topic, messages });
        marks += messages.length;
      }
      const args = [
        "--bootstrap-server",
        broker,
        "--include",
        `${name}[.].*`,
        "--from-beginning",
        "--isolation-level",
        "read_committed",
      ];
      const java = spawn(
        "java",
        await kafkaJava("org.apache.kafka.tools.consumer.ConsoleConsumer", ...args, "--timeout-ms", "90000"),
        {
          stdio: ["ignore", "pipe", "ignore"],
        },
      );
      const outputs = Object.fromEntries(OUTPUTS.map((output) => [output, []]));
      for await (const line of createInterface(java.stdout)) {
        if (line.startsWith("{")) outputs[outputOf(JSON.parse(line))].push(JSON.parse(line));
        else if (line.startsWith(mark) && --marks === 0) break;
      }
      java.kill("SIGKILL");
      expect(marks, "partitions that Java's consumer didn't finish").toBe(0);
      return outputs;
    },

    async close() {
      const topics = (await admin.listTopics()).filter((topic) => topic.startsWith(name));
      await admin.deleteTopics({ topics });
      await Promise.allSettled(opened.map((part) => part.disconnect()));
    },
  };
}
