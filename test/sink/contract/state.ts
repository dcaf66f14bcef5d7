import { expect, it } from "vitest";
import { markWrong } from "../../../src/sink/marks.js";
import { saveDocuments } from "../../../src/sink/save-documents.js";
import { claim, updateState } from "../../../src/sink/state.js";
import { flow, happening, story } from "../../support/sample-facts.js";

const NEWS = story("a", [flow("Alta", "Brev"), happening("rating", "upgrade", "Alta")]);
const at = "2025-03-01T00:00:00.000Z";
const pending = { channel: "webhook", target: "0", state: "pending", attempts: 0, nextAttemptAt: at };
const [fact] = NEWS.extraction.relations;
const alert = {
  id: "x",
  rule: "r",
  severity: "high",
  summary: "s",
  documentId: "a",
  fact,
  at,
  position: { arrival: "1" },
  deliveries: [pending],
};

/** `peer` opens the same store again, as another instance would. */
export function stateContract(store, peer) {
  it("gives a claim to one of those who race for it", async () => {
    const stores = [store(), await peer()];
    const holders = await Promise.all([0, 1, 2, 3].map((n) => claim(stores[n % 2], "story", "k", n)));
    expect(new Set(holders).size).toBe(1);
    expect(await claim(store(), "other", "k", "mine")).toBe("mine");
  });

  it("loses no update to state, and starts again after a removal", async () => {
    await Promise.all([1, 2, 3, 4].map(() => updateState(store(), "count", "k", (count = 0) => count + 1)));
    expect(await store().listState("count")).toEqual([{ key: "k", value: 4, revision: 4 }]);
    await store().removeState("count", ["k", "never there"]);
    expect(await claim(store(), "count", "k", 0)).toBe(0);
  });

  it("keeps an alert's delivery state when it is stored again, and withdraws it with its fact", async () => {
    await saveDocuments(store(), [NEWS]);
    await store().addAlerts([alert]);
    expect((await store().findAlerts({ delivery: "pending", rules: ["r"] })).items).toEqual([alert]);
    const deliveries = [{ channel: "webhook", target: "0", state: "delivered", attempts: 1 }];
    await store().updateAlert("x", { deliveries });
    await store().updateAlert("never there", { deliveries });
    await store().addAlerts([alert]);
    expect((await store().findAlerts({ delivery: "pending" })).total).toBe(0);
    expect((await store().findAlerts({ delivery: "delivered" })).items).toEqual([{ ...alert, deliveries }]);
    expect([await store().getAlert("x"), await store().getAlert("y")]).toEqual([{ ...alert, deliveries }, undefined]);
    await markWrong(store(), "a", { fact, markedAt: at });
    expect((await store().findAlerts()).total).toBe(0);
    expect((await store().findAlerts({ includeWithdrawn: true })).items).toMatchObject([
      { withdrawn: true, deliveries },
    ]);
  });

  it("holds each dead letter once", async () => {
    const letter = {
      id: "d",
      reason: "why",
      position: { arrival: "1" },
      key: null,
      payload: "{",
      encoding: "utf8",
      at,
    };
    await store().addDeadLetters([letter]);
    await store().addDeadLetters([letter]);
    expect(await store().listDeadLetters()).toEqual({ items: [letter], total: 1, next: null });
    await store().removeDeadLetters(["d"]);
    expect((await store().listDeadLetters()).total).toBe(0);
  });

  it("streams another instance's facts, alerts and retractions, and resumes after any item", async () => {
    await saveDocuments(store(), [story("before", [flow("Corr", "Delm")])]);
    const start = await store().liveCursor();
    const other = await peer();
    await saveDocuments(other, [NEWS]);
    await other.addAlerts([alert]);
    const { items, cursor } = await store().readLive(start);
    expect(items.map((item) => item.type)).toEqual(["relation", "event", "alert"]);
    expect((await store().readLive(items[0].cursor, 1)).items).toEqual([items[1]]);
    await saveDocuments(other, [NEWS]);
    expect((await store().readLive(cursor)).items).toEqual([]);
    await saveDocuments(other, [{ deleted: "a" }]);
    const retractions = (await store().readLive(cursor)).items.map((item) => item.data);
    expect(retractions).toContainEqual({ id: fact.id, kind: "relation", documentId: "a", reason: "deleted" });
    expect(retractions).toHaveLength(2);
  });
}
