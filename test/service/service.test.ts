import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { UnavailableError } from "../../src/errors.js";
import { OverloadedError } from "../../src/service/service.js";
import { startService } from "../../src/service/start-service.js";
import { StoreUnavailableError } from "../../src/sink/errors.js";
import { eventually } from "../support/eventually.js";
import { POISON_WORKERS, sendsOil } from "../support/plain-news.js";

let service: any;
beforeAll(async () => {
  vi.stubEnv("NODE_OPTIONS", POISON_WORKERS);
  service = await startService({ data: ":memory:", maxPending: 3 });
});
afterAll(() => service.close());

const relationsOf = async (documentId) => (await service.store.findRelations({ documentId })).items;

it("stores before it answers, and takes the same document again", async () => {
  const document = { id: "a", text: sendsOil("A", "B") };
  expect(await service.submit([document])).toEqual([{ id: "a", status: "stored", relations: 1, events: 0 }]);
  expect(await relationsOf("a")).toMatchObject((await service.extract([document]))[0].relations);
  expect(await service.submit([document])).toMatchObject([{ status: "unchanged", relations: 1 }]);
  await service.remove("a");
  expect(await relationsOf("a")).toEqual([]);
  const metrics = await service.registry.metrics();
  expect(metrics).toContain('offtake_facts_total{type="relation"} 1\n');
  expect(metrics).toContain("offtake_retractions_total 1\n");
  expect(metrics).toMatch(/offtake_stage_seconds_count\{stage="network"\} [1-9]/);
  expect(metrics).toContain("offtake_ready 1\n");
});

it("marks a fact wrong, and takes the mark back", async () => {
  await service.submit([{ id: "b", text: sendsOil("A", "B") }]);
  const [fact] = await relationsOf("b");
  expect(await service.markWrong(fact.id, "reversed")).toEqual(fact);
  expect(await relationsOf("b")).toEqual([]);
  expect(await service.markWrong(fact.id)).toBeUndefined();
  expect(await service.unmarkWrong("b", fact.id)).toBe(true);
  expect(await relationsOf("b")).toEqual([fact]);
});

it("keeps a document that crashes its worker as a dead letter, which can be retried", async () => {
  const [poison, sound] = ["crash", "c"].map((id) => ({ id, text: sendsOil("A", "B") }));
  expect(await service.submit([poison, sound])).toMatchObject([
    { id: "crash", status: "rejected" },
    { status: "stored" },
  ]);
  expect((await service.store.listDeadLetters()).items).toMatchObject([{ payload: JSON.stringify(poison) }]);
  // The worker that replaces the poisoned one is sound.
  vi.unstubAllEnvs();
  expect(await service.retryDeadLetters()).toBe(1);
  expect(await relationsOf("crash")).toHaveLength(1);
  expect((await service.store.listDeadLetters()).total).toBe(0);
});

it("refuses work beyond its limit", async () => {
  const four = ["1", "2", "3", "4"].map((id) => ({ id, text: "Hello." }));
  const busy = service.extract(four);
  await expect(service.submit(four.slice(0, 1))).rejects.toThrow(OverloadedError);
  expect(await busy).toHaveLength(4);
});

it("isn't ready after a failed write, until a write succeeds", async () => {
  const full = vi.spyOn(service.store, "putState").mockRejectedValue(new StoreUnavailableError("The disk is full."));
  await expect(service.submit([{ id: "d", text: "Hello." }])).rejects.toThrow(UnavailableError);
  expect(await service.health()).toMatchObject({ ready: false, problems: ["The disk is full."] });
  full.mockRestore();
  await eventually(async () => expect((await service.health()).ready).toBe(true));
});

it("finishes the work in hand when it is closed, and takes no more", async () => {
  const inHand = service.submit([{ id: "e", text: sendsOil("A", "B") }]);
  await service.close();
  expect(await inHand).toMatchObject([{ status: "stored" }]);
  await expect(service.submit([])).rejects.toThrow(/shutting down/);
});
