/** The short form has each fault once. `npm run test:faults` is the long one; FAULT_SEED changes either. */
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startKafka } from "../../../scripts/services/kafka.mjs";
import { freePorts } from "../../../scripts/services/processes.mjs";
import { eventually } from "../../support/eventually.js";
import { makeCorpus, seededRandom } from "./corpus.js";
import { FAULTS, killAt, RESTORE } from "./faults.js";
import { kafkaProxy } from "./proxies.js";
import { createRig, differences } from "./rig.js";

const IS_LONG = process.env.FAULT_RUN === "long";
const [DOCUMENTS, ROUNDS, PATIENCE] = IS_LONG ? [20_000, 4, 3_600_000] : [1000, 1, 400_000];
const random = seededRandom(Number(process.env.FAULT_SEED ?? 1));
const corpus = makeCorpus(DOCUMENTS, random);
const report = (line) => IS_LONG && console.log(line);
const megabytes = ({ child }) => Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", child.pid])) / 1024);

let cluster: any;
let right: any;

beforeAll(async () => {
  const [port] = await freePorts(1);
  const kafka = await startKafka({ listeners: [{ name: "PROXIED", protocol: "PLAINTEXT", advertisedPort: port }] });
  cluster = { kafka, address: `127.0.0.1:${port}`, proxy: await kafkaProxy(port, kafka.ports.PROXIED), random };
});
afterAll(() => {
  cluster.proxy.close();
  return cluster.kafka.stop();
});

async function publish(rig, records) {
  for (let start = 0; start < records.length; start += 2000) await rig.topic.send(records.slice(start, start + 2000));
}

/** Gives each fault an equal share of the input, which it publishes whole or in parts. */
async function runFaults(rig, faults) {
  await Promise.all([rig.start(0), rig.start(1)]);
  const share = Math.ceil(corpus.length / faults.length);
  let published = 0;
  for (const [index, [name, fault]] of faults.entries()) {
    await rig.balanced();
    await fault(rig, (part = 1) => {
      const start = published;
      published = Math.min(start + Math.ceil(share * part), (index + 1) * share);
      return publish(rig, corpus.slice(start, published));
    });
    report(`${index + 1}. ${name}: ${published} records sent, first instance at ${megabytes(rig.instances[0])} MB`);
  }
  await rig.balanced();
  return rig.outcome(PATIENCE);
}

it("gives the right answer when nothing goes wrong", { timeout: PATIENCE }, async () => {
  const rig = await createRig(cluster);
  await publish(rig, corpus);
  const instance = await rig.start(0);
  const sampling = setInterval(() => instance.child.killed || report(`no faults: ${megabytes(instance)} MB`), 20_000);
  right = await rig.outcome(PATIENCE).finally(() => clearInterval(sampling));
  for (const [output, records] of Object.entries(right.topics)) {
    report(`${records.length} ${output}`);
    expect(records.length, output).toBeGreaterThan(10);
  }
  const causes = right.topics["dead-letters"].map(({ reason }) => /crashed|malformed/.exec(reason)?.[0] ?? reason);
  expect(new Set(causes)).toEqual(new Set(["crashed", "malformed"]));
  expect(new Set(right.topics.alerts.map(({ fact }) => fact.evidence.text)).size).toBe(right.topics.alerts.length);
  expect(differences(right, right)).toEqual([]);
});

it("loses nothing and repeats nothing under faults", { timeout: PATIENCE }, async () => {
  const drawn = Array.from({ length: ROUNDS }, () => FAULTS.map((fault) => [random(), fault])).flat();
  const faults = drawn.sort(([a], [b]) => a - b).map(([, fault]) => fault);
  faults.splice(2, 0, RESTORE);
  expect(differences(right, await runFaults(await createRig(cluster), faults))).toEqual([]);
});

// Length would add nothing to the last two.
it.skipIf(IS_LONG)("waits out a full disk under SQLite", { timeout: PATIENCE }, async () => {
  const rig = await createRig(cluster, { sqlite: true });
  const instance = await rig.start(0);
  await instance.consuming();
  // A cap on the size of the process's files makes its writes fail part-way, and needs no privilege.
  const capFiles = (bytes) => execFileSync("prlimit", ["--pid", instance.child.pid, `--fsize=${bytes}:`]);
  capFiles(statSync(join(rig.data, "offtake.db-wal")).size + 1_000_000);
  await publish(rig, corpus);
  await eventually(() => expect(instance.log).toContain("Waiting for the store."));
  capFiles("unlimited");
  expect(differences(right, await rig.outcome(PATIENCE))).toEqual([]);
});

it.skipIf(IS_LONG)("fails with transactions switched off", { timeout: PATIENCE }, async () => {
  const rig = await createRig(cluster, { preload: `--import=${new URL("no-transactions.mjs", import.meta.url)}` });
  const found = differences(right, await runFaults(rig, [["kill -9 with output sent", killAt("EndTxn", "request")]]));
  expect(found).toContainEqual(expect.stringMatching(/^topics relations: repeated/));
});
