import { randomBytes } from "node:crypto";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { kafkaClassPath, run } from "./download.mjs";
import { freePorts, LIGHT_JVM, startServer, stopServer } from "./processes.mjs";

/** @typedef {{ name: string, protocol: string, advertisedPort?: number }} Listener */

/**
 * The arguments of `java` that run one of Kafka's own classes.
 * @param {string} mainClass
 * @param {...string} args
 */
export async function kafkaJava(mainClass, ...args) {
  return [...LIGHT_JVM, "-Xmx512m", "-cp", await kafkaClassPath(), mainClass, ...args];
}

/**
 * Starts one broker on free loopback ports. The port of each of `listeners` comes back in `ports`.
 * @param {{ listeners?: Listener[], properties?: Record<string, unknown>, formatArgs?: string[] }} [options]
 */
export async function startKafka({ listeners = [], properties = {}, formatArgs = [] } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "offtake-kafka-"));
  /** @type {Listener[]} */
  const clients = [{ name: "PLAINTEXT", protocol: "PLAINTEXT" }, ...listeners];
  const all = [...clients, { name: "CONTROLLER", protocol: "PLAINTEXT" }];
  const free = await freePorts(all.length);
  const ports = Object.fromEntries(all.map(({ name }, index) => [name, free[index]]));
  const settings = {
    "node.id": 1,
    "process.roles": "broker,controller",
    "controller.quorum.voters": `1@127.0.0.1:${ports.CONTROLLER}`,
    "controller.listener.names": "CONTROLLER",
    listeners: all.map(({ name }) => `${name}://127.0.0.1:${ports[name]}`),
    "advertised.listeners": clients.map((l) => `${l.name}://127.0.0.1:${l.advertisedPort ?? ports[l.name]}`),
    "listener.security.protocol.map": all.map(({ name, protocol }) => `${name}:${protocol}`),
    "log.dirs": join(folder, "data"),
    "offsets.topic.replication.factor": 1,
    "offsets.topic.num.partitions": 1,
    "transaction.state.log.replication.factor": 1,
    "transaction.state.log.min.isr": 1,
    "transaction.state.log.num.partitions": 1,
    "group.initial.rebalance.delay.ms": 0,
    "group.min.session.timeout.ms": 1000,
    "log.cleaner.dedupe.buffer.size": 8 << 20,
    // Tests date their records years back, which must not age them out.
    "log.retention.ms": -1,
    ...properties,
  };
  const file = join(folder, "server.properties");
  const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}\n`);
  await writeFile(file, lines.join(""));
  const cluster = `--cluster-id=${randomBytes(16).toString("base64url")}`;
  await run("java", await kafkaJava("kafka.tools.StorageTool", "format", cluster, "-c", file, ...formatArgs));

  const log = join(folder, "kafka.log");
  const args = await kafkaJava("kafka.Kafka", file);
  const isUp = async () => (await readFile(log, "utf8")).includes("Kafka Server started");
  const kafka = {
    address: `127.0.0.1:${ports.PLAINTEXT}`,
    ports,
    folder,
    pid: await startServer({ command: "java", args, log, isUp }),
    async restart() {
      await stopServer(kafka.pid);
      kafka.pid = await startServer({ command: "java", args, log, isUp });
    },
    async stop() {
      await stopServer(kafka.pid);
      await rm(folder, { recursive: true, force: true });
    },
  };
  return kafka;
}
