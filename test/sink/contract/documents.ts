import { expect, it } from "vitest";
import { markWrong, unmarkWrong } from "../../../src/sink/marks.js";
import { replaceFindings, saveDocuments } from "../../../src/sink/save-documents.js";
import { flow, story } from "../../support/sample-facts.js";

const at = (offset, timestamp = 1000 + offset) => ({ position: { topic: "news", partition: 0, offset }, timestamp });
const [toBrev, toCorr, toDelm] = ["Brev", "Corr", "Delm"].map((name) => flow("Alta", name));
const recipients = (facts) => facts.map((fact) => fact.recipient.text).sort();

export function documentContract(store) {
  const save = async (input) => (await saveDocuments(store(), [input]))[0];
  const visible = async () => recipients((await store().findRelations()).items);

  it("keeps a document with its position and versions", async () => {
    const input = story("a", [toBrev], { ...at(4), source: "Wire" });
    await saveDocuments(store(), [input], { model: "m", rules: "r" });
    const [record, missing] = await store().getDocuments(["a", "b"]);
    expect(record).toMatchObject({
      document: input.document,
      position: input.position,
      versions: { model: "m", rules: "r" },
    });
    expect(missing).toBeUndefined();
    const origin = { documentId: "a", at: "1970-01-01T00:00:01.004Z", source: "Wire" };
    expect((await store().findRelations()).items).toEqual([{ ...input.extraction.relations[0], ...origin }]);
  });

  it("gives only the difference that a correction makes", async () => {
    const first = await save(story("a", [toBrev, toCorr], at(0)));
    const { change } = await save(story("a", [toCorr, toDelm], at(1)));
    expect(recipients(change.added)).toEqual(["Delm"]);
    expect(change.retracted).toEqual([
      { id: first.change.added[0].id, kind: "relation", documentId: "a", reason: "corrected" },
    ]);
    expect(await visible()).toEqual(["Corr", "Delm"]);
    expect((await store().findLinks({ direction: "out", keys: ["alta"] })).map((link) => link.to).sort()).toEqual([
      "corr",
      "delm",
    ]);
    expect(await store().listParties()).toHaveLength(3);
  });

  it("gives the stored change again for a redo, even after a later version and with other findings", async () => {
    const first = await save(story("a", [toBrev], at(0)));
    await save(story("a", [toCorr], at(1)));
    const redo = { ...story("a", [toBrev], at(0)), extraction: story("a", [toDelm]).extraction };
    expect((await save(redo)).change).toEqual(first.change);
    expect(await visible()).toEqual(["Corr"]);
  });

  it("gives nothing for the same content from another position, which still outranks a late version", async () => {
    await save(story("a", [toBrev], at(0, 100)));
    expect((await save(story("a", [toBrev], at(1, 300)))).change).toBeUndefined();
    expect((await save(story("a", [toCorr], at(2, 200)))).change).toBeUndefined();
    expect(await visible()).toEqual(["Brev"]);
  });

  it("orders by version, then timestamp, then offset", async () => {
    await save(story("a", [toBrev], { ...at(0, 500), version: 2 }));
    await save(story("a", [toCorr], { ...at(1, 900), version: 1 }));
    expect(await visible()).toEqual(["Brev"]);
    await save(story("a", [toDelm], { ...at(3, 100), version: 3 }));
    await save(story("a", [toCorr], { ...at(2, 100), version: 3 }));
    expect(await visible()).toEqual(["Delm"]);
  });

  it("keeps a deletion against late copies, until a newer one comes", async () => {
    await save(story("a", [toBrev], { ...at(0), version: 2 }));
    expect((await save({ deleted: "a", ...at(1) })).change.retracted).toMatchObject([{ reason: "deleted" }]);
    await save(story("a", [toCorr], at(2, 5)));
    await save(story("a", [toCorr], { ...at(3), version: 1 }));
    expect(await visible()).toEqual([]);
    expect((await store().listDocuments()).total).toBe(0);
    expect(recipients((await save(story("a", [toBrev], at(4)))).change.added)).toEqual(["Brev"]);
    expect(await visible()).toEqual(["Brev"]);
  });

  it("lets a writer who wakes with an old record change nothing", async () => {
    const { record } = await save(story("a", [toBrev], at(0)));
    await save(story("a", [toCorr], at(1)));
    expect(await store().putDocuments([{ ...record, revision: 2 }])).toEqual([false]);
    await store().repairDocuments([record]);
    expect(await visible()).toEqual(["Corr"]);
  });

  it("ends on the latest version when writers race, or share a batch", async () => {
    const versions = (id) => [toBrev, toDelm, toCorr].map((fact, n) => story(id, [fact], at(n)));
    await Promise.all([...versions("a").map(save), saveDocuments(store(), versions("b"))]);
    expect(await visible()).toEqual(["Corr", "Corr"]);
  });

  it("keeps a wrong fact out through a replay, new findings and shifted offsets", async () => {
    const input = story("a", [toBrev, toCorr], at(0));
    const { record } = await save(input);
    const { change } = await markWrong(store(), "a", {
      fact: record.relations[0],
      markedAt: "2025-01-01T00:00:00.000Z",
    });
    expect(change.retracted).toMatchObject([{ id: record.relations[0].id, reason: "wrong" }]);
    await save(input);
    const { extraction } = story("a", [{ ...toBrev, id: "shifted" }, toDelm]);
    const found = { contentHash: record.contentHash, extraction, position: { arrival: "x" } };
    const [again] = await replaceFindings(store(), [found], { model: "new", rules: "new" });
    expect(again.change.retracted).toMatchObject([{ id: record.relations[1].id, reason: "reprocessed" }]);
    expect(await visible()).toEqual(["Delm"]);
    expect((await store().listDocuments({ markedWrong: true })).total).toBe(1);
    await unmarkWrong(store(), "a", record.relations[0].id);
    expect(await visible()).toEqual(["Brev", "Delm"]);
  });

  it("holds awkward ids and text unchanged", async () => {
    const ids = ["é".repeat(400), "a/b?c", "\ud800", "\ud801", "x\u0000y", "__proto__"];
    const odd = flow(`${"N".repeat(40_000)}`, "B\u0000\t\udc00", { product: "é".repeat(20_000) });
    await saveDocuments(
      store(),
      ids.map((id) => story(id, [odd])),
    );
    expect((await store().getDocuments(ids)).map((record) => record.document.id)).toEqual(ids);
    for (const documentId of ids) {
      expect((await store().findRelations({ documentId })).items).toMatchObject([{ ...odd, documentId }]);
    }
  });

  it("prunes old news with all that hangs on it, and takes it in again", async () => {
    const old = story("old", [toBrev], { publishedAt: "2020-01-01T00:00:00.000Z" });
    await saveDocuments(store(), [old, story("new", [toCorr])]);
    const dated = { key: "dated", value: 1, revision: 1, at: old.document.publishedAt };
    await store().putState("claim", [dated, { key: "lasting", value: 1, revision: 1 }]);
    expect(await store().prune("2021-01-01T00:00:00.000Z")).toBe(1);
    expect(await visible()).toEqual(["Corr"]);
    expect(await store().findLinks({ direction: "in", keys: ["brev"] })).toEqual([]);
    expect((await store().listState("claim")).map((entry) => entry.key)).toEqual(["lasting"]);
    await save(old);
    expect(await visible()).toEqual(["Brev", "Corr"]);
  });
}
