import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import kafkajs from "kafkajs";
import { packageFile } from "../../dist/package-files.js";
import { PARTS } from "../../dist/sink/elasticsearch/connection.js";
import { openStore } from "../../dist/sink/open-store.js";
import { createClient, inBatches, RETRY } from "../../dist/stream/kafka/client.js";
import { withDefaults } from "../../dist/stream/kafka/options.js";

/**
 * @import { ChildProcessByStdio, SpawnOptionsWithStdioTuple } from "node:child_process"
 * @import { Readable } from "node:stream"
 * @import { Document } from "../../dist/records.js"
 * @import { Store } from "../../dist/sink/store.js"
 */

export const CLI = packageFile("dist/cli/main.js");
const PARTITIONS = 4;
const TICKS_PER_SECOND = 100;

/**
 * @typedef {object} MeasuredService
 * @property {() => Promise<void>} start
 * @property {(documents: Document[]) => Promise<void>} publish
 * @property {() => Promise<void>} drained
 * @property {(onFact: (fact: { documentId: string }) => void) => Promise<void>} watchFacts
 * @property {(read: (store: Store) => Promise<void>) => Promise<void>} withStore
 * @property {() => number} cpuSeconds
 * @property {() => number} peakMegabytes
 */

/**
 * Lends one `offtake serve`, with topics and an index of its own, and removes them afterwards.
 * @template T
 * @param {(service: MeasuredService) => Promise<T>} use
 */
export async function withService(use) {
  const { TEST_KAFKA: broker, TEST_ELASTICSEARCH: url } = /** @type {Record<string, string>} */ (process.env);
  const name = `bench-${randomUUID().slice(0, 8)}`;
  const client = createClient(withDefaults({ brokers: [broker] }));
  const admin = client.admin({ retry: RETRY });
  const producer = client.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner, retry: RETRY });
  const reader = client.consumer({ groupId: `${name}-reader`, maxWaitTimeInMs: 500 });
  await Promise.all([admin.connect(), producer.connect()]);
  await admin.createTopics({ topics: [{ topic: name, numPartitions: PARTITIONS }], waitForLeaders: false });
  await sleep(1000);
  /** @type {ChildProcessByStdio<null, null, Readable> | undefined} */
  let child;
  /** @param {string} file */
  const proc = (file) => readFileSync(`/proc/${child?.pid}/${file}`, "utf8");

  /** @type {MeasuredService} */
  const service = {
    async start() {
      const names = ["--topic", "--group", "--output-prefix", "--index"].flatMap((flag) => [flag, name]);
      /** @type {SpawnOptionsWithStdioTuple<"ignore", "ignore", "pipe">} */
      const options = { env: { ...process.env, OFFTAKE_PORT: "0" }, stdio: ["ignore", "ignore", "pipe"] };
      const serve = spawn(
        process.execPath,
        [CLI, "serve", "--kafka", broker, "--elasticsearch", url, ...names],
        options,
      );
      child = serve;
      await new Promise((resolve, reject) => {
        serve.on("exit", () => reject(new Error("The service stopped.")));
        createInterface(serve.stderr).on("line", (line) => {
          if (line.includes("Consuming.")) resolve(undefined);
          else if (!line.includes('"level":"info"')) console.error(line);
        });
      });
    },
    async publish(documents) {
      const all = documents.map((document) => ({ key: document.id, value: JSON.stringify(document) }));
      for (const messages of inBatches(all)) await producer.send({ topic: name, messages });
    },
    async drained() {
      /** @param {{ offset: string }[]} partitions */
      const sum = (partitions) => partitions.reduce((total, { offset }) => total + Math.max(Number(offset), 0), 0);
      const end = sum(await admin.fetchTopicOffsets(name));
      while (sum((await admin.fetchOffsets({ groupId: name, topics: [name] }))[0].partitions) < end) await sleep(200);
    },
    async watchFacts(onFact) {
      await reader.connect();
      await reader.subscribe({ topics: [`${name}.relations`, `${name}.events`], fromBeginning: true });
      await reader.run({
        autoCommit: false,
        eachMessage: async ({ message }) => onFact(JSON.parse(String(message.value))),
      });
    },
    async withStore(read) {
      const store = await openStore({ elasticsearch: { url, index: name } });
      await read(store).finally(() => store.close());
    },
    cpuSeconds() {
      const [user, system] = proc("stat").split(") ")[1].split(" ").slice(11, 13);
      return (Number(user) + Number(system)) / TICKS_PER_SECOND;
    },
    peakMegabytes: () => Math.round(Number(/VmHWM:\s+(\d+)/.exec(proc("status"))?.[1]) / 1024),
  };

  try {
    return await use(service);
  } finally {
    if (child?.kill()) await once(child, "exit");
    await reader.disconnect();
    await admin.deleteTopics({ topics: (await admin.listTopics()).filter((topic) => topic.startsWith(name)) });
    await Promise.all([admin.disconnect(), producer.disconnect()]);
    await fetch(`${url}/${PARTS.map((part) => `${name}-${part}-1`)}`, { method: "DELETE" });
  }
}
