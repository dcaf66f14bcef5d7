/** What the graph must answer on either store. `open` gives an empty one. */
import { beforeEach, expect, it } from "vitest";
import { Graph } from "../../src/graph/graph.js";
import { labelledExamples } from "../../src/graph/labelled-examples.js";
import { markWrong } from "../../src/sink/marks.js";
import { replaceFindings, saveDocuments } from "../../src/sink/save-documents.js";
import type { Store } from "../../src/sink/store.js";
import { event, march, publish, sends } from "../support/news.js";

export const names = ({ items }) => items.map(({ name }) => name);

export function graphContract(open) {
  let store: Store;
  let graph: Graph;
  beforeEach(async () => {
    store = await open();
    graph = new Graph(store);
    return () => store.close();
  });

  it("walks through via, to a depth, round a cycle and along a path", async () => {
    await publish(store, "a", [
      sends("OFI Alta field", "TERM Brev terminal", { via: ["PIPE Nord pipeline"], product: "Urals" }),
      sends("TERM Brev", "REF Corr refinery", { product: "crude" }),
      sends("REF Corr", "OFI Alta oilfield", { product: "diesel" }),
      sends("PIPE Nord", "Delm", { product: "gas" }),
    ]);
    const depths = ({ items }) => items.map(({ key, depth }) => `${depth} ${key}`);
    expect(depths(await graph.recipients("Alta"))).toEqual(["1 terminal:brev"]);
    expect(depths(await graph.suppliers("Brev"))).toEqual(["1 field:alta"]);
    expect(depths(await graph.downstream("Alta field", { depth: 10 }))).toEqual([
      ...["1 pipeline:nord", "1 terminal:brev", "2 org:delm", "2 refinery:corr"],
    ]);
    expect(depths(await graph.upstream("Corr", { depth: 1 }))).toEqual(["1 terminal:brev"]);
    expect((await graph.downstream("Alta", { product: "crude oil" })).total).toBe(3);
    const path = await graph.path("Alta", "Corr refinery");
    expect(path.items.map(({ from, to }) => `${from.key}>${to.key}`)).toEqual([
      ...["field:alta>terminal:brev", "terminal:brev>refinery:corr"],
    ]);
    expect(path.items[0].evidence[0].via).toEqual(["Nord pipeline"]);
    expect((await graph.path("Delm", "Alta")).items).toEqual([]);
  });

  it("follows halts and resumptions by the news' dates, whatever the order of arrival", async () => {
    const status = async (query) => (await graph.recipients("Alta", query)).items[0]?.status;
    await publish(store, "halt", [sends("Alta", "Brev", { status: "stopped", product: null })], { day: 5 });
    expect(await status()).toBe("stopped");
    await publish(store, "start", [sends("Alta", "Brev")], { day: 2 });
    expect(await status({ product: "crude oil" })).toBe("stopped");
    expect(await status({ statuses: ["actual"] })).toBeUndefined();
    await publish(store, "resume", [sends("Alta", "Brev", { evidence: "Alta resumed oil to Brev." })], { day: 9 });
    expect((await graph.recipients("Alta", { statuses: ["actual"] })).items).toMatchObject([
      { status: "actual", products: ["oil"], firstSeen: march(2), lastSeen: march(9), mentions: 3, sources: 3 },
    ]);
    expect(await status({ asOf: "2025-03-05" })).toBe("stopped");
    expect(await status({ asOf: "2025-03-04" })).toBe("actual");
    expect(await status({ asOf: "2025-03-01" })).toBeUndefined();
    await publish(store, "same day", [sends("Alta", "Brev", { status: "stopped" })], { day: 9 });
    expect([await status(), (await new Graph(store).suppliers("Brev")).items[0].status]).toEqual(["actual", "actual"]);
  });

  it("stops the legs of a route with its ends, unless another relation uses them", async () => {
    const actual = { statuses: ["actual"] };
    await publish(store, "route", [sends("Alta", "Brev", { via: ["PIPE Nord", "PIPE Syd"] })], { day: 2 });
    await publish(store, "halt", [sends("Alta", "Brev", { status: "stopped" })], { day: 5 });
    expect(names(await graph.downstream("Alta", actual))).toEqual([]);
    expect(names(await graph.upstream("Brev", actual))).toEqual([]);
    expect((await graph.downstream("Alta")).items.map(({ status }) => status)).toEqual(Array(3).fill("stopped"));
    expect((await graph.downstream("Alta", { ...actual, asOf: "2025-03-04" })).total).toBe(3);
    await publish(store, "other", [sends("Alta", "Corr", { via: ["PIPE Nord"] })], { day: 1 });
    expect(names(await graph.downstream("Alta", actual))).toEqual(["Corr", "Nord"]);
    expect((await graph.path("Alta", "Brev", actual)).items).toEqual([]);
    await publish(store, "resume", [sends("Alta", "Brev")], { day: 9 });
    expect(names(await graph.downstream("Alta", actual))).toEqual(["Brev", "Corr", "Nord", "Syd"]);
  });

  it.each([
    ["Alta [supplied] 2 million tonnes of oil to Brev in 2019.", "stopped"],
    ["In May 2021, Alta [sent] oil to Brev.", "stopped"],
    ["Alta, which [supplies] oil to Brev, remains shut with no restart in sight.", "stopped"],
    ["Alta [supplied] oil to Brev in 2024.", "actual"],
    ["Alta [supplies] oil to Brev.", "actual"],
    ["Alta [supplied] oil to Brev on Monday under a deal signed in 2019.", "actual"],
    ["Alta [supplies] oil to Brev while the Corr terminal remains shut.", "actual"],
    ["Alta resumed [supplies] to Brev, but the port remains closed.", "actual"],
  ])("after a halt in 2022, reads %j as %s", async (written, status) => {
    const [before, text] = written.split(/[[\]]/);
    const trigger = { text, start: before.length, end: before.length + text.length };
    await publish(store, "halt", [sends("Alta", "Brev", { status: "stopped" })], {
      publishedAt: "2022-06-01T00:00:00Z",
    });
    await graph.warm();
    await publish(store, "later", [sends("Alta", "Brev", { evidence: written.replace(/[[\]]/g, ""), trigger })]);
    for (const reader of [graph, new Graph(store)]) {
      expect((await reader.recipients("Alta", { statuses: [status] })).items).toMatchObject([{ status }]);
    }
  });

  it("keeps level with corrections, deletions and pruning", async () => {
    await publish(store, "a", [sends("Alta", "Brev")], { day: 9 });
    await publish(store, "b", [sends("Alta", "Corr")], { day: 9 });
    await publish(store, "old", [sends("Alta", "Elv")]);
    await graph.warm();
    await publish(store, "a", [sends("Alta", "Delm")], { day: 9 });
    expect(names(await graph.recipients("Alta"))).toEqual(["Corr", "Delm", "Elv"]);
    await saveDocuments(store, [{ deleted: "b" }]);
    await store.prune(march(2));
    expect(names(await graph.recipients("Alta"))).toEqual(["Delm"]);
  });

  it("leaves out a fact marked wrong, also after reprocessing, and exports it as an example", async () => {
    const { record } = await publish(store, "a", [sends("Alta", "Brev"), sends("Alta", "Corr")]);
    expect(names(await graph.recipients("Alta"))).toEqual(["Brev", "Corr"]);
    await markWrong(store, "a", { fact: record.relations[0], note: "reversed", markedAt: march(2) });
    const again = { contentHash: record.contentHash, extraction: record, position: { arrival: "again" } };
    await replaceFindings(store, [again], { model: "2", rules: "2" });
    expect(names(await graph.recipients("Alta"))).toEqual(["Corr"]);
    const lines = [];
    for await (const line of labelledExamples(store)) lines.push(JSON.parse(line));
    expect(lines).toMatchObject([
      { id: "a", relations: [{ recipient: { text: "Corr" } }], wrong: [{ note: "reversed" }] },
    ]);
  });

  it("finds nodes and facts by any of their names, and sums an entity up", async () => {
    await publish(store, "a", [
      sends("Equinor ASA", "LOC U.S.", { product: "Saharan Blend" }),
      sends("EQNR", "LOC American", { product: "LNG" }),
      sends("TERM Kårstø", "Equinor's", { product: "gas" }),
      sends("Statoil", null, { product: "naphtha" }),
      event("rating", "downgrade", { subject: "EQNR" }),
    ]);
    expect(await graph.entity("statoil")).toMatchObject({
      ...{ key: "org:equinor", name: "Equinor", facts: 5, aliases: expect.arrayContaining(["EQNR"]) },
      recipients: { total: 1, items: [{ name: "United States", type: "LOC", mentions: 2 }] },
      suppliers: { items: [{ name: "Kårstø" }] },
      products: { supplied: ["lng", "naphtha", "saharan blend"], received: ["gas"] },
      timeline: { items: [{ action: "downgrade" }] },
    });
    expect((await graph.findRelations({ supplier: "Equinor", product: "crude oil" })).total).toBe(1);
    expect((await graph.findRelations({ from: "Equinor", to: "USA" })).total).toBe(2);
    expect((await graph.findRelations({ party: "Nobody" })).total).toBe(0);
    expect(await graph.search({ search: "stato" })).toMatchObject({ total: 1, items: [{ name: "Equinor", facts: 5 }] });
    expect((await graph.search({ search: "Karsot" })).suggestions).toMatchObject([{ name: "Kårstø" }]);
    await expect(graph.recipients("Eqinor")).rejects.toThrow('did you mean "Equinor" (ORG)?');
  });
}
