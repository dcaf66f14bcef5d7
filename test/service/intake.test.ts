import { expect, it, vi } from "vitest";
import { learnedVersion } from "../../src/graph/learned-aliases.js";
import { DirectIntake, retryDeadLetters } from "../../src/service/intake.js";
import { createLog } from "../../src/service/log.js";
import { openStore } from "../../src/sink/open-store.js";
import { saveDocuments } from "../../src/sink/save-documents.js";
import { raiseAlerts } from "../../src/stream/decisions.js";
import { deletionRecord, documentRecord, retryRecord } from "../../src/stream/input-record.js";
import { fromMessage, toMessage } from "../../src/stream/kafka/wire.js";
import { createMetrics } from "../../src/stream/metrics.js";
import { prepare } from "../../src/stream/prepare.js";
import { storeSlice } from "../../src/stream/store-slice.js";
import { flow, story } from "../support/sample-facts.js";

/** Its extractor finds what `news` says, and each decision of its alerts differs from the one before. */
async function contextFor(news) {
  let decisions = 0;
  const decide = vi.fn(async ({ record, position, facts: [fact] }) => [
    {
      id: `alert-${++decisions}`,
      rule: "r",
      severity: "low",
      documentId: record.id,
      at: record.at,
      fact,
      position,
      deliveries: [],
    },
  ]);
  return {
    store: await openStore({ data: ":memory:" }),
    extractor: { extractTimed: async () => ({ extraction: news.extraction, times: {} }) },
    alerting: { hasRules: () => true, decide, wake() {} },
    metrics: createMetrics(),
    log: createLog(),
  };
}

const NEWS = story("a", [flow("Alta", "Brev")]);
const alertIds = async ({ store }) => (await store.findAlerts()).items.map((alert) => alert.id);

it("decides at the next start the alerts of a document whose slice was cut short", async () => {
  const context = await contextFor(NEWS);
  context.alerting.decide.mockRejectedValueOnce(new Error("crash"));
  await expect(new DirectIntake(context).send([documentRecord(NEWS.document)])).rejects.toThrow("crash");
  await new DirectIntake(context).recover();
  await new DirectIntake(context).recover();
  expect(await alertIds(context)).toEqual(["alert-1"]);
});

it("lets the first decision for a position stand, against a rival and a redo", async () => {
  const context = await contextFor(NEWS);
  const saved = await saveDocuments(context.store, [NEWS]);
  const raced = await Promise.all([raiseAlerts(context, saved), raiseAlerts(context, saved)]);
  expect([...raced, await raiseAlerts(context, saved)].flat().map((alert) => alert.id)).toEqual(
    Array(3).fill("alert-1"),
  );
  expect(await alertIds(context)).toEqual(["alert-1"]);
});

it("makes a dead letter of a document with more facts than a store would take", async () => {
  const [fact] = story("a", [flow("Alta", "Brev", { evidence: "x".repeat(15_000) })]).extraction.relations;
  const context = await contextFor({ extraction: { ...NEWS.extraction, relations: Array(3000).fill(fact) } });
  expect(await new DirectIntake(context).send([documentRecord(NEWS.document)])).toMatchObject([
    { status: "rejected", reason: expect.stringContaining("over the limit of 30 MB") },
  ]);
});

it("tells readers, once, of an alias that was written just before a crash", async () => {
  const entities = [{ type: "ORG", text: "Nordvik", start: 0, end: 7 }];
  const context = await contextFor({ extraction: { ...NEWS.extraction, entities, relations: [] } });
  const { store } = context;
  const putState = store.putState.bind(store);
  const crash = vi
    .spyOn(store, "putState")
    .mockImplementation((kind, entries) =>
      kind === "graph" ? Promise.reject(new Error("crash")) : putState(kind, entries),
    );
  const send = (id) => new DirectIntake(context).send([documentRecord({ id, text: "Nordvik (OSE: NVK) said so." })]);
  await expect(send("a")).rejects.toThrow("crash");
  crash.mockRestore();
  await new DirectIntake(context).recover();
  expect(await learnedVersion(store)).toBe(1);
  await send("b");
  expect(await learnedVersion(store)).toBe(1);
});

it("gives an owner without rules the stored alerts in a redo, and asks the store nothing otherwise", async () => {
  const context = await contextFor(NEWS);
  const ruleless = { ...context, alerting: { hasRules: () => false } };
  const input = { ...NEWS, position: { arrival: "1" } };
  const saved = await saveDocuments(context.store, [input]);
  const getState = vi.spyOn(context.store, "getState");
  expect(await raiseAlerts(ruleless, saved)).toEqual([]);
  expect(getState).not.toHaveBeenCalled();
  await raiseAlerts(context, saved);
  expect(await raiseAlerts(ruleless, await saveDocuments(context.store, [input]))).toMatchObject([{ id: "alert-1" }]);
});

it.each([
  [0, NEWS.document],
  [2, null],
])("orders a record of offset 1, retried twice, against a deletion at offset %i", async (deletedAt, left) => {
  const context = await contextFor(NEWS);
  const consume = async (record, offset) => {
    const read = fromMessage("news", 0, { ...toMessage(record), offset, timestamp: "1000" });
    await storeSlice(context, [await prepare(context, read)]);
  };
  const retry = async (offset) => consume(retryRecord((await context.store.listDeadLetters()).items[0]), offset);
  const failing = vi.spyOn(context.extractor, "extractTimed").mockRejectedValue(new Error("crash"));
  await consume(deletionRecord("a"), deletedAt);
  await consume(documentRecord(NEWS.document), 1);
  await retry(3);
  failing.mockRestore();
  await retry(4);
  expect(await context.store.getDocuments(["a"])).toMatchObject([{ document: left }]);
});

it("lets a retry lose to a deletion that was sent along with it", async () => {
  const context = await contextFor(NEWS);
  vi.spyOn(context.extractor, "extractTimed").mockRejectedValueOnce(new Error("crash"));
  const intake = new DirectIntake(context);
  await intake.send([documentRecord(NEWS.document), deletionRecord("a")]);
  expect(await retryDeadLetters(context.store, intake)).toBe(1);
  expect(await context.store.getDocuments(["a"])).toMatchObject([{ document: null }]);
});
