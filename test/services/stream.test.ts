import { afterAll, expect, it, onTestFinished } from "vitest";
import { packageFile } from "../../src/package-files.js";
import { reprocess } from "../../src/service/reprocess.js";
import { startService } from "../../src/service/start-service.js";
import { retrying } from "../../src/stream/kafka/client.js";
import { withDefaults } from "../../src/stream/kafka/options.js";
import { Publisher } from "../../src/stream/kafka/publisher.js";
import { eventually } from "../support/eventually.js";
import { testTopic } from "../support/kafka.js";
import { DOWNGRADE, sendsOil } from "../support/plain-news.js";
import { runCli } from "../support/run-cli.js";
import { ELASTICSEARCH, KAFKA, removeIndices, uniqueName } from "../support/servers.js";
import { elasticsearchProxy } from "./faults/proxies.js";

const prefix = uniqueName("stream");
afterAll(() => removeIndices(prefix));

async function newTopic(options) {
  const topic = await testTopic(options);
  onTestFinished(() => topic.close());
  return topic;
}

async function serve(topic, { kafka, ...options } = {}) {
  const service = await startService({ data: ":memory:", kafka: { ...topic.options, ...kafka }, ...options });
  onTestFinished(() => service.close());
  return service;
}

const byId = (facts) => facts.toSorted((a, b) => a.id.localeCompare(b.id));
const documentsOf = (facts) => facts.map((fact) => fact.documentId).sort();
const stored = async (service) => (await service.store.findRelations({ limit: 1000 })).items;
const oil = sendsOil("A", "B");

it("takes the samples through Kafka into Elasticsearch, which then holds just what extract gives", async () => {
  const topic = await newTopic({ partitions: 2 });
  const samples = packageFile("examples/news");
  const service = await serve(topic, { elasticsearch: { url: ELASTICSEARCH, index: `${prefix}-samples` } });
  expect((await runCli(["ingest", samples, "--kafka", KAFKA, "--topic", topic.name])).stdout).toMatch(
    /^Published \d+ documents/,
  );
  const extractions = (await runCli(["extract", samples])).stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  await topic.drained();

  const outputs = await topic.outputs();
  const found = { relations: await stored(service), events: (await service.store.findEvents({ limit: 1000 })).items };
  for (const kind of ["relations", "events"]) {
    const expected = byId(extractions.flatMap((each) => each[kind].map((fact) => ({ ...fact, documentId: each.id }))));
    expect(expected.length).toBeGreaterThan(0);
    expect(byId(outputs[kind])).toEqual(expected);
    expect(byId(found[kind])).toMatchObject(expected);
  }
  expect((await service.store.listDocuments()).total).toBe(extractions.length);
  await eventually(async () =>
    expect(await service.health()).toMatchObject({ ready: true, partitions: [{ lag: 0 }, { lag: 0 }] }),
  );
  expect(await service.registry.metrics()).toContain(`offtake_consumer_lag{topic="${topic.name}",partition="1"} 0`);
});

it("reads every form of value and every codec, and makes dead letters of the rest", async () => {
  const topic = await newTopic();
  for (const codec of ["gzip", "snappy", "lz4", "zstd"]) {
    // The padding spreads a batch over several of the codec's blocks.
    const value = JSON.stringify({
      ref: codec,
      article: { body: oil },
      padding: Array.from({ length: 30_000 }, (_, n) => n),
    });
    await topic.sendByJava([value], "--compression-codec", codec);
  }
  await topic.send([
    { key: "plain", value: oil, timestamp: "86400000" },
    { value: JSON.stringify({ schema: null, payload: { ref: "connect", article: { body: oil } } }) },
    { key: "empty", value: "" },
    { key: "broken", value: '{"article": {"body": ' },
    { value: Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff]) },
    { key: "other", value: JSON.stringify({ text: oil }) },
    { value: null },
  ]);
  await topic.send([{ value: `{"${"\u0001".repeat(900_000)}` }]);
  const service = await serve(topic, { input: { textField: "article.body", idField: "ref" } });
  expect(await service.submit([{ id: "own", text: oil }])).toEqual([{ id: "own", status: "queued" }]);
  await topic.drained();

  const outputs = await topic.outputs();
  expect(documentsOf(outputs.relations)).toEqual(["connect", "gzip", "lz4", "own", "plain", "snappy", "zstd"]);
  expect((await service.store.findRelations({ documentId: "plain" })).items[0].at).toBe("1970-01-02T00:00:00.000Z");
  expect(outputs["dead-letters"]).toMatchObject([
    { key: "broken", payload: '{"article": {"body": ', position: { topic: topic.name, partition: 0, offset: 7 } },
    { encoding: "base64", payload: "iVBORw0KGgoA/w==" },
    { key: "other", reason: expect.stringContaining("article.body") },
    { reason: expect.stringContaining("neither a value nor a key") },
    { truncated: true },
  ]);
  expect((await service.store.listDeadLetters()).total).toBe(5);
  await service.close();

  // A new store is filled by a replay, and with other settings one letter can be read.
  const mended = await serve(topic);
  await eventually(async () =>
    expect(await stored(mended)).toContainEqual(expect.objectContaining({ documentId: "own" })),
  );
  await eventually(async () => expect((await mended.health()).partitions).toMatchObject([{ replaying: false }]));
  const { items } = await mended.store.listDeadLetters();
  expect(await mended.retryDeadLetters([items.find(({ key }) => key === "broken").id])).toBe(1);
  await topic.drained();
  const again = (await mended.store.listDeadLetters()).items.filter(({ key }) => key === "broken");
  expect(again).toMatchObject([{ payload: '{"article": {"body": ', position: { offset: 13 } }]);
});

it("skips aborted input, also where transactions overlap, and leaves no lag behind their markers", async () => {
  const topic = await newTopic();
  const begin = async (name) => (await topic.newProducer({ transactionalId: `${topic.name}-${name}` })).transaction();
  const [first, second, third] = [await begin("a"), await begin("b"), await begin("c")];
  const send = (transaction, key) =>
    retrying(() => transaction.send({ topic: topic.name, messages: [{ key, value: oil }] }));
  await send(first, Buffer.alloc(4));
  await send(second, "aborted-1");
  await send(first, "aborted-2");
  await send(third, "kept");
  await second.abort();
  await first.abort();
  await third.commit();
  const service = await serve(topic);
  await eventually(async () => expect(documentsOf(await stored(service))).toEqual(["kept"]));
  const last = await begin("d");
  await send(last, "aborted-3");
  await last.abort();
  await eventually(async () =>
    expect(await topic.admin().fetchTopicOffsets(topic.name)).toMatchObject([{ high: "9" }]),
  );
  await topic.drained();
  expect(documentsOf(await stored(service))).toEqual(["kept"]);
});

it("retracts for corrections, deletions, marks and reprocessing, and a replay emits nothing", async () => {
  const topic = await newTopic();
  const service = await serve(topic);
  const first = ["corrected", "deleted", "marked", "reprocessed"].map((key) => ({
    key,
    value: oil,
    timestamp: "2000",
  }));
  await topic.send([
    ...first,
    ...first,
    { key: "corrected", value: DOWNGRADE, timestamp: "3000" },
    { key: "deleted", value: null, timestamp: "3000" },
    ...first,
  ]);
  await topic.drained();
  await service.markWrong((await service.store.findRelations({ documentId: "marked" })).items[0].id);
  const newModel = {
    versions: { model: "new", rules: "new" },
    extractTimed: async (document) => ({ extraction: { ...(await service.extract([document]))[0], relations: [] } }),
  };
  await reprocess(service.store, newModel);
  // A later run makes good the output, and a third repeats none of it.
  const publisher = await Publisher.open(withDefaults(topic.options));
  await Promise.all([1, 2].map(() => reprocess(service.store, newModel, { publisher })));
  await publisher.close();
  await topic.drained();
  await service.close();

  const replayed = await serve(topic);
  await eventually(async () =>
    expect(await replayed.health()).toMatchObject({ partitions: [{ lag: 0, replaying: false }] }),
  );
  expect(documentsOf(await stored(replayed))).toEqual(["reprocessed"]);
  const { relations, events, retractions } = await topic.outputs();
  expect(documentsOf(relations)).toEqual(["corrected", "deleted", "marked", "reprocessed"]);
  expect(documentsOf(events)).toEqual(["corrected"]);
  expect(retractions.map(({ reason }) => reason)).toEqual(["corrected", "deleted", "wrong", "reprocessed"]);
  expect(retractions.map(({ id }) => id)).toEqual(relations.map(({ id }) => id));
  const ends = (output) => topic.admin().fetchTopicOffsets(`${topic.name}.${output}`);
  // Only the judge's own mark is in a topic that had no output.
  expect([await ends("alerts"), await ends("dead-letters")]).toMatchObject([[{ high: "1" }], [{ high: "1" }]]);
});

it("stops fetching and isn't ready while the store is down, and resumes by itself", async () => {
  const topic = await newTopic();
  const proxy = await elasticsearchProxy(ELASTICSEARCH);
  onTestFinished(() => proxy.close());
  const service = await serve(topic, { elasticsearch: { url: proxy.url, index: `${prefix}-outage` } });
  await eventually(async () => expect((await service.health()).ready).toBe(true));
  proxy.rule = () => true;
  const value = JSON.stringify({ text: "Hello.", padding: "x".repeat(100_000) });
  for (let number = 0; number < 60; number++) await topic.send([{ key: `doc-${number}`, value }]);

  const metric = async (name) => Number((await service.registry.metrics()).split(`${name} `)[1].split("\n")[0]);
  // The lag is measured by the clock, and can be known before the first slice has met the store.
  await eventually(async () => expect(await metric('offtake_retries_total{target="store"}')).toBeGreaterThan(0));
  await eventually(async () => expect((await service.health()).partitions).toMatchObject([{ lag: 60 }]));
  expect(await service.health()).toMatchObject({
    ready: false,
    problems: expect.arrayContaining([expect.stringMatching(/^Can't reach Elasticsearch/)]),
  });
  expect(await metric('offtake_stage_seconds_count{stage="text"}')).toBeLessThan(30);

  proxy.rule = undefined;
  await topic.drained();
  expect((await service.store.listDocuments()).total).toBe(60);
  await eventually(async () => expect((await service.health()).ready).toBe(true));
  await service.close();
});

it("reads several topics, and grows the outputs with them", async () => {
  const topic = await newTopic();
  const second = `${topic.name}-second`;
  await topic.create(second, 2);
  const service = await serve(topic, { kafka: { topics: [topic.name, second] } });
  await topic.send([{ key: "before", value: oil }], second);
  await topic.drained(second);
  await topic.admin().createPartitions({ topicPartitions: [{ topic: topic.name, count: 2 }] });
  await eventually(async () => expect((await service.health()).partitions).toHaveLength(4));
  await (await topic.newProducer()).send({ topic: topic.name, messages: [{ key: "grown", value: oil, partition: 1 }] });
  await topic.send([{ key: "after", value: oil }], second);
  await eventually(async () => expect(await stored(service)).toHaveLength(3));
  await service.close();
  expect(documentsOf((await topic.outputs()).relations)).toEqual(["after", "before", "grown"]);
  expect(await topic.admin().fetchTopicOffsets(`${topic.name}.relations`)).toHaveLength(4);
});

it("reports a gap past Kafka's retention, and refuses a second instance on SQLite", async () => {
  const topic = await newTopic();
  await topic.send(["lost-1", "lost-2", "kept"].map((key) => ({ key, value: oil })));
  await topic
    .admin()
    .setOffsets({ groupId: topic.name, topic: topic.name, partitions: [{ partition: 0, offset: "0" }] });
  await topic.admin().deleteTopicRecords({ topic: topic.name, partitions: [{ partition: 0, offset: "2" }] });
  const service = await serve(topic);
  await topic.drained();
  expect(documentsOf(await stored(service))).toEqual(["kept"]);
  expect(await service.registry.metrics()).toContain("offtake_lost_records_total 2\n");

  const second = await serve(topic, { kafka: { sessionTimeout: 1000 } });
  await expect(second.failure).rejects.toThrow(/several instances need one Elasticsearch index and can't use SQLite/);
  expect((await service.health()).ready).toBe(true);
});
