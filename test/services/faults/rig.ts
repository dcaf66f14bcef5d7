import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { openStore } from "../../../src/sink/open-store.js";
import { eachPage } from "../../../src/sink/shared-queries.js";
import { eventually } from "../../support/eventually.js";
import { Instance } from "../../support/instance.js";
import { testTopic } from "../../support/kafka.js";
import { POISON_WORKERS } from "../../support/plain-news.js";
import { ELASTICSEARCH, removeIndices } from "../../support/servers.js";
import { tempFolder } from "../../support/temp-folder.js";
import { alertRules, PARTITIONS } from "./corpus.js";
import { elasticsearchProxy, webhook } from "./proxies.js";

async function all(read) {
  const items = [];
  for await (const page of eachPage(read, 2000)) items.push(...page);
  return items;
}

/** One run's topics, store, webhook and instances. `cluster` is the broker and the proxy in front of it. */
export async function createRig(cluster, { sqlite = false, preload = "" } = {}) {
  const topic = await testTopic({ partitions: PARTITIONS, broker: cluster.kafka.address });
  const hook = await webhook();
  const data = tempFolder();
  const rules = join(tempFolder(), "alerts.yaml");
  writeFileSync(rules, alertRules(hook.url));
  const started = [];
  onTestFinished(async () => {
    cluster.proxy.rule = undefined;
    await Promise.all(started.map((instance) => instance.stop("SIGKILL")));
    for (const part of [hook, ...started.map((instance) => instance.store)]) part.close();
    await Promise.all([topic.close(), removeIndices(topic.name)]);
  });

  return {
    ...cluster,
    topic,
    data,
    started,
    instances: [],

    /** Each instance has a proxy of its own in front of Elasticsearch, as `store`. */
    async start(slot) {
      const store = await elasticsearchProxy(ELASTICSEARCH);
      const args = [
        ...(sqlite ? ["--data", data] : ["--elasticsearch", store.url, "--index", topic.name]),
        ...["--kafka", cluster.address, ...topic.flags, "--session-timeout", "3s", "--alerts", rules],
      ];
      this.instances[slot] = Object.assign(new Instance(args, { NODE_OPTIONS: `${POISON_WORKERS} ${preload}` }), {
        store,
      });
      started.push(this.instances[slot]);
      return this.instances[slot];
    },

    /** Waits until the instances have shared out the partitions. */
    balanced() {
      return eventually(() => {
        const shares = this.instances.map((instance) => instance.partitions ?? []);
        const logs = this.instances.map((instance) => instance.lines.slice(-8).join("\n")).join("\n\n");
        expect(shares.flat().sort(), logs).toEqual([0, 1, 2, 3]);
        expect(
          shares.filter((share) => share.length === 0),
          logs,
        ).toEqual([]);
      });
    },

    /** Lets the run end, and gives all that it left in the topics, in the store and at the webhook. */
    async outcome(patience) {
      await topic.drained(topic.name, patience);
      const topics = await topic.outputs();
      const store = await openStore(sqlite ? { data } : { elasticsearch: { url: ELASTICSEARCH, index: topic.name } });
      await eventually(async () => {
        const marks = (await store.listState("checkpoint")).map(({ value }) => value.offset);
        const ends = (await topic.admin().fetchTopicOffsets(topic.name)).toSorted((a, b) => a.partition - b.partition);
        expect(marks).toEqual(ends.map(({ high }) => Number(high)));
        expect((await store.findAlerts({ delivery: "pending" })).total).toBe(0);
      }, patience);
      for (const instance of this.instances) expect(await instance.stop(), instance.log).toBe(0);
      await store.close();
      return { topics, stored: await this.stored(), delivered: [...hook.keys.values()] };
    },

    async stored() {
      const store = await openStore(sqlite ? { data } : { elasticsearch: { url: ELASTICSEARCH, index: topic.name } });
      const stored = {
        documents: (await all((paging) => store.listDocuments(paging))).map((record) => record.document),
        relations: await all((paging) => store.findRelations(paging)),
        events: await all((paging) => store.findEvents(paging)),
        alerts: await all((paging) => store.findAlerts(paging)),
        "dead-letters": await all((paging) => store.listDeadLetters(paging)),
      };
      await store.close();
      return stored;
    },
  };
}

/** Either copy of a story may win its alert, and a dead letter names its own run's topic. */
const IDENTITY = {
  alerts: ({ rule, fact }) => [rule, fact.evidence.text],
  "dead-letters": ({ position, payload, reason }) => [position.partition, position.offset, payload, reason],
};

function compare(place, expected, found, identify = (item) => item) {
  const surplus = new Map();
  for (const [items, step] of [
    [found, 1],
    [expected, -1],
  ]) {
    for (const key of items.map((item) => JSON.stringify(identify(item))))
      surplus.set(key, (surplus.get(key) ?? 0) + step);
  }
  return [...surplus].flatMap(([key, count]) =>
    count === 0 ? [] : `${place}: ${count > 0 ? "repeated or invented" : "lost"} ${key}`,
  );
}

/** Every way in which a run differs from the fault-free one, or from itself. */
export function differences(right, run) {
  const ids = (alerts) => alerts.map((alert) => alert.id);
  return [
    ...["topics", "stored"].flatMap((place) =>
      Object.keys(right[place]).flatMap((kind) =>
        compare(`${place} ${kind}`, right[place][kind], run[place][kind], IDENTITY[kind]),
      ),
    ),
    ...compare("stored alerts against their topic", ids(run.topics.alerts), ids(run.stored.alerts)),
    ...compare("idempotency keys against the topic", ids(run.topics.alerts), run.delivered),
  ];
}
