/**
 * npm run bench:stream -- FILE.jsonl [cost] [latency] [idle]
 *
 * cost:    the CPU time of `serve` from Kafka to Elasticsearch against that of `extract`, and whether they agree
 * latency: from a record's publication until a read_committed reader has its facts, at half of full speed
 * idle:    the CPU that a service takes with nothing to do
 *
 * It starts its own servers unless TEST_KAFKA and TEST_ELASTICSEARCH name some. It needs Linux and bash.
 */
import { deepStrictEqual } from "node:assert";
import { execFile } from "node:child_process";
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { readDocuments } from "../../dist/index.js";
import { eachPage } from "../../dist/sink/shared-queries.js";
import setUpServers from "../../scripts/services/global-setup.mjs";
import { CLI, withService } from "./service.mjs";

/**
 * @import { Document, Extraction } from "../../dist/records.js"
 * @import { Page, Paging, Store, StoredEvent, StoredRelation } from "../../dist/sink/store.js"
 */

const IDLE_SECONDS = 60;
const LATENCY_SECONDS = 90;

/** @param {string} line */
const report = (line) => console.log(`${line} (load average ${loadavg()[0].toFixed(1)})`);

/**
 * @param {string} file
 * @returns {Promise<{ seconds: number, extractions: Extraction[] }>}
 */
async function runExtract(file) {
  const script = ["-c", 'TIMEFORMAT="%U %S"; time "$@"', "bash", process.execPath, CLI, "extract", file];
  const { stdout, stderr } = await promisify(execFile)("bash", script, { maxBuffer: 2 ** 29 });
  const [user, system] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  const lines = stdout.trim().split("\n");
  return { seconds: user + system, extractions: lines.map((line) => JSON.parse(line)) };
}

/**
 * @param {Store} store
 * @param {Extraction[]} extractions
 */
async function checkStore(store, extractions) {
  const expected = new Map(extractions.map((extraction) => [extraction.id, extraction]));
  deepStrictEqual((await store.listDocuments()).total, expected.size);
  const counts = [];
  for (const kind of /** @type {const} */ (["relations", "events"])) {
    /** @type {(paging: Paging) => Promise<Page<StoredRelation | StoredEvent>>} */
    const find = (paging) => (kind === "relations" ? store.findRelations(paging) : store.findEvents(paging));
    const stored = new Map();
    for await (const facts of eachPage(find, 2000)) {
      for (const { at: _at, title: _title, url: _url, source: _source, ...fact } of facts) stored.set(fact.id, fact);
    }
    const given = [...expected.values()].flatMap(({ id, [kind]: facts }) =>
      facts.map((fact) => ({ ...fact, documentId: id })),
    );
    for (const fact of given) deepStrictEqual(stored.get(fact.id), fact);
    deepStrictEqual(stored.size, given.length);
    counts.push(`${stored.size} ${kind}`);
  }
  console.log(`The store holds just what extract gives: ${expected.size} documents, ${counts.join(", ")}.`);
}

/**
 * Gives the service's full speed, in documents a second.
 * @param {Document[]} documents
 * @param {Awaited<ReturnType<typeof runExtract>>} extract
 */
function measureCost(documents, extract) {
  return withService(async (service) => {
    await service.publish(documents);
    await service.start();
    const started = performance.now();
    await service.drained();
    const speed = documents.length / ((performance.now() - started) / 1000);
    const seconds = service.cpuSeconds();
    const ratio = (seconds / extract.seconds).toFixed(2);
    report(`CPU time: serve ${seconds.toFixed(1)} s, extract ${extract.seconds.toFixed(1)} s, ratio ${ratio}`);
    report(`Full speed: ${speed.toFixed(1)} documents a second, at a peak of ${service.peakMegabytes()} MB`);
    await service.withStore((store) => checkStore(store, extract.extractions));
    return speed;
  });
}

/**
 * @param {Document[]} documents
 * @param {number} speed
 */
function measureLatency(documents, speed) {
  return withService(async (service) => {
    await service.start();
    /** @type {[Map<string, number>, number[]]} */
    const [sent, waits] = [new Map(), []];
    await service.watchFacts(({ documentId }) => {
      const sentAt = sent.get(documentId);
      if (sentAt !== undefined) waits.push(performance.now() - sentAt);
      sent.delete(documentId);
    });
    /** @type {(number: number, id: string) => Document} */
    const copy = (number, id) => ({ ...documents[number % documents.length], id });
    await service.publish(Array.from({ length: 50 }, (_, number) => copy(number, `warm-up-${number}`)));
    await service.drained();
    const started = performance.now();
    const publications = [];
    for (let number = 0; number < (LATENCY_SECONDS * speed) / 2; number++) {
      await sleep(Math.max(started + (number * 2000) / speed - performance.now(), 0));
      sent.set(`timed-${number}`, performance.now());
      publications.push(service.publish([copy(number, `timed-${number}`)]));
    }
    await Promise.all(publications);
    await service.drained();
    await sleep(1000);
    waits.sort((a, b) => a - b);
    const [median, p99] = [0.5, 0.99].map((share) => Math.round(waits[Math.ceil(waits.length * share) - 1]));
    report(
      `Latency at ${(speed / 2).toFixed(1)} a second: median ${median} ms, 99th percentile ${p99} ms, of ${waits.length} documents with facts`,
    );
  });
}

/** @param {Document[]} documents */
function measureIdle(documents) {
  return withService(async (service) => {
    await service.start();
    await service.publish(documents.slice(0, 20));
    await service.drained();
    // V8 tidies its heaps in the first quiet seconds.
    await sleep(30_000);
    const before = service.cpuSeconds();
    await sleep(IDLE_SECONDS * 1000);
    report(`Idle: ${(((service.cpuSeconds() - before) / IDLE_SECONDS) * 100).toFixed(2)}% of a core`);
  });
}

const [file, ...named] = process.argv.slice(2);
if (!file) throw new Error("Usage: npm run bench:stream -- FILE.jsonl [cost] [latency] [idle]");
/** @param {string} part */
const wants = (part) => named.length === 0 || named.includes(part);
/** @type {Document[]} */
const documents = [];
for await (const { document } of readDocuments([file])) if (document) documents.push(document);

const stopServers = await setUpServers();
try {
  const speed = wants("cost") || wants("latency") ? await measureCost(documents, await runExtract(file)) : 0;
  if (wants("latency")) await measureLatency(documents, speed);
  if (wants("idle")) await measureIdle(documents);
} finally {
  await stopServers();
}
