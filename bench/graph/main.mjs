/**
 * Times graph queries on generated relations. A store is filled once, and used again by later runs.
 * With --queries 0 it is only filled.
 *
 *   node bench/graph/main.mjs --data DIR [--relations 1000000] [--queries 200]
 *   node bench/graph/main.mjs --elasticsearch URL [--index graph-bench]
 */
import { loadavg } from "node:os";
import { parseArgs } from "node:util";
import { Graph } from "../../dist/graph/graph.js";
import { openStore } from "../../dist/sink/open-store.js";
import { saveDocuments } from "../../dist/sink/save-documents.js";
import { documentOf, partiesFor, partyOf, RELATIONS_PER_DOCUMENT, seeded, zipf } from "./generate.mjs";

/**
 * @import { GraphQuery } from "../../dist/graph/answers.js"
 * @import { Database } from "../../dist/sink/sqlite/database.js"
 * @import { Store } from "../../dist/sink/store.js"
 * @typedef {"recipients" | "suppliers" | "downstream" | "upstream"} Walk
 */

/** @type {(fallback?: string) => { type: "string", default?: string }} */
const text = (fallback) => ({ type: "string", default: fallback });
const { values: flags } = parseArgs({
  options: {
    ...{ data: text(), elasticsearch: text(), index: text("graph-bench") },
    ...{ relations: text("1000000"), queries: text("200") },
  },
});
if (!flags.data === !flags.elasticsearch) throw new Error("Give either --data DIR or --elasticsearch URL.");

const BATCH = 2500;
/** @type {GraphQuery[]} */
const FILTERS = [{}, { product: "crude oil" }, { statuses: ["actual"] }, { asOf: "2024-01-01" }, { order: "evidence" }];
/** @type {Record<string, Walk[]>} */
const WALKS = { "one hop": ["recipients", "suppliers"], "three hops": ["downstream", "upstream"] };

const documents = Number(flags.relations) / RELATIONS_PER_DOCUMENT;
const parties = partiesFor(Number(flags.relations));
const elasticsearch = flags.elasticsearch ? { url: flags.elasticsearch, index: flags.index } : undefined;
const open = () => openStore({ data: flags.data, elasticsearch });

/** Goes on where an earlier run stopped. */
async function fill() {
  /** @type {Store & { db?: Database }} */
  const store = await open();
  // Only this connection gets the larger cache, and not the one that is timed.
  store.db?.run("PRAGMA cache_size = -1000000");
  for (let end = 0; end < documents; ) {
    const numbers = Array.from({ length: Math.min(BATCH, documents - end) }, () => end++);
    const [done] = await store.getDocuments([documentOf(end - 1, parties).document.id]);
    if (done) continue;
    await saveDocuments(
      store,
      numbers.map((number) => documentOf(number, parties)),
    );
    process.stderr.write(`Stored ${end * RELATIONS_PER_DOCUMENT} relations\r`);
  }
  await store.close();
}

/**
 * @template T
 * @param {() => Promise<T>} work
 */
async function timed(work) {
  const [started, used] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(used);
  return { ms: performance.now() - started, cpu: (user + system) / 1000, result };
}

/**
 * Half of the queries start at a party drawn by its share of the news, so most of those at a hub.
 * @param {Graph} graph
 * @param {Walk[]} walks
 */
async function measure(graph, walks) {
  const random = seeded(-2);
  /** @type {{ ms: number, cpu: number, total: number }[]} */
  const runs = [];
  for (let count = 0; runs.length < Number(flags.queries); count++) {
    const name = partyOf(random() < 0.5 ? zipf(random, parties) : Math.floor(random() * parties)).text;
    const walk = walks[Math.floor(random() * 2)];
    if ((await (await graph.nodes()).named(name)).length === 0) continue;
    // A correction before every fifth query makes it catch up, as in a running service.
    if (random() < 0.2) await saveDocuments(store, [documentOf(0, parties, -count)]);
    const { ms, cpu, result } = await timed(() => graph[walk](name, FILTERS[count % FILTERS.length]));
    runs.push({ ms, cpu, total: result.total });
  }
  /** @type {(field: "ms" | "cpu" | "total", share: number) => number} */
  const at = (field, share) =>
    Math.round(runs.map((run) => run[field]).sort((a, b) => a - b)[Math.ceil(share * runs.length) - 1]);
  return {
    ...{ "p50 ms": at("ms", 0.5), "p95 ms": at("ms", 0.95), "max ms": at("ms", 1) },
    ...{ "p95 own CPU ms": at("cpu", 0.95), "p95 nodes": at("total", 0.95) },
  };
}

await fill();
if (flags.queries === "0") process.exit();
const store = await open();
const hub = partyOf(0).text;
const [{ facts }] = await store.listParties({ keys: [partyOf(0).key] });
console.log(
  `${store.backend}: ${(await store.findRelations({ limit: 0 })).total} relations, ${facts} at the largest hub`,
);
for (const [name, [walk]] of Object.entries(WALKS)) {
  const { ms, result } = await timed(() => new Graph(store)[walk](hub));
  console.log(`First query of a new process, ${name} from that hub: ${Math.round(ms)} ms, ${result.total} nodes`);
}
const graph = new Graph(store);
console.log(`Reading ahead, as the service does at its start: ${Math.round((await timed(() => graph.warm())).ms)} ms`);
/** @type {Record<string, Record<string, number>>} */
const table = {};
for (const [name, walks] of Object.entries(WALKS)) table[name] = await measure(graph, walks);
console.table(table);
console.log(
  `Resident memory ${Math.round(process.memoryUsage.rss() / 1e6)} MB, load average ${loadavg()[0].toFixed(1)}`,
);
await store.close();
