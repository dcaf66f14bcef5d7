import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { beforeEach, describe, expect, it } from "vitest";
import { exportEdges } from "../../src/graph/export.js";
import { Graph } from "../../src/graph/graph.js";
import { learnAliases } from "../../src/graph/learned-aliases.js";
import { STATUSES } from "../../src/records.js";
import { openStore } from "../../src/sink/open-store.js";
import type { Store } from "../../src/sink/store.js";
import { folderWith, publish, sends } from "../support/news.js";
import { graphContract, names } from "./contract.js";

const inMemory = () => openStore({ data: ":memory:" });

describe("the graph on SQLite", () => graphContract(inMemory));

describe("the graph", () => {
  let store: Store;
  let graph: Graph;
  beforeEach(async () => {
    store = await inMemory();
    graph = new Graph(store);
    return () => store.close();
  });

  it("keeps a field apart from a refinery of its name, and says what a bare name meant", async () => {
    await publish(store, "a", [sends("OFI Vik field", "REF Vik refinery"), sends("REF Vik refinery", "Brev")]);
    expect(names(await graph.recipients("Vik oilfield"))).toEqual(["Vik refinery"]);
    expect(names(await graph.recipients("refinery:vik"))).toEqual(["Brev"]);
    const both = await graph.recipients("Vik");
    expect([both.of.map(({ type }) => type), both.total]).toEqual([["REF", "OFI"], 2]);
  });

  it("finds a party of the user's own type", async () => {
    await publish(store, "a", [sends("MINE Cerro Alto", "Brev", { product: "copper cathodes" })]);
    expect(await graph.recipients("cerro alto", { product: "cathode" })).toMatchObject({
      of: [{ type: "MINE" }],
      total: 1,
    });
  });

  it("applies the user's aliases to what is stored, over the shipped ones, and keeps them past a fault", async () => {
    await publish(store, "a", [sends("Alta Energi", "LOC Beijing"), sends("ALTE", "LOC China")]);
    const rules = folderWith({ "aliases.yaml": "" });
    const own = new Graph(store, { rules });
    expect(names(await own.suppliers("China"))).toEqual(["Alta Energi", "ALTE"]);
    const write = (text) => writeFileSync(join(rules, "aliases.yaml"), text);
    write("- { name: Alta Energi, aliases: [ALTE] }\n- { name: Beijing, type: LOC }");
    own.reloadRules();
    expect(names(await own.recipients("ALTE"))).toEqual(["Beijing", "China"]);
    write("- { name: Alta, aliases: [X] }\n- { name: Brev, aliases: [X] }");
    expect(() => own.reloadRules()).toThrow(/aliases.yaml:2:27: "X" is already an alias of "Alta"/);
    write("- { name: Alta, aliases: [Brev] }\n- { name: Brev, aliases: [Alta] }");
    expect(() => own.reloadRules()).toThrow(/aliases of each other/);
    expect(names(await own.suppliers("China"))).toEqual(["Alta Energi"]);
  });

  it("learns a ticker from the news, unless two firms claim it", async () => {
    const defining = (name, rest) => ({
      document: { text: name + rest },
      entities: [{ type: "ORG", text: name, start: 0, end: name.length }],
    });
    await publish(store, "a", [sends("Nordvik Energy", "Brev"), sends("NVK", "Corr"), sends("AFP", "Delm")]);
    await learnAliases(store, [
      defining("Nordvik Energy", " ASA (OSE: NVK) said"),
      defining("Nordvik Energy", " (AFP)"),
    ]);
    expect(names(await graph.recipients("NVK"))).toEqual(["Brev", "Corr"]);
    await learnAliases(store, [defining("Nova Kemi", " (NVK) said")]);
    expect(names(await graph.recipients("NVK"))).toEqual(["Corr"]);
  });

  it.each([
    [["actual gas", "stopped oil"], "actual"],
    [["actual gas", "actual Urals", "stopped -"], "stopped"],
    [["actual Urals", "stopped oil"], "stopped"],
    [["actual -", "stopped gas"], "stopped"],
    [["actual oil", "possible oil", "denied oil"], "actual"],
    [["stopped oil", "possible oil"], "stopped"],
    [["stopped oil", "planned oil"], "planned"],
    [["stopped oil", "planned oil", "denied oil"], "stopped"],
    [["possible oil", "denied oil"], "denied"],
  ])("reads the history %j as %s", async (history, status) => {
    for (const [index, [status, product]] of history.map((one) => one.split(" ")).entries()) {
      const relation = sends("Alta", "Brev", { status, product: product === "-" ? null : product });
      await publish(store, `${index}`, [relation], { day: index + 1 });
    }
    for (const asked of STATUSES) {
      const { items } = await graph.recipients("Alta", { statuses: [asked] });
      expect(items.map((item) => item.status)).toEqual(asked === status ? [status] : []);
    }
    expect((await graph.recipients("Alta")).total).toBe(status === "denied" ? 0 : 1);
  });

  it("filters by confidence and dates, and can stop at a country", async () => {
    await publish(store, "a", [sends("Alta", "LOC Norway", { confidence: 0.7 })], { day: 1 });
    await publish(store, "b", [sends("LOC Norwegian", "Brev", { confidence: 0.95 })], { day: 5 });
    expect(names(await graph.upstream("Brev", { minConfidence: 0.7 }))).toEqual(["Norway", "Alta"]);
    for (const query of [{ minConfidence: 0.8 }, { since: "2 March 2025" }, { throughCountries: false }]) {
      expect(names(await graph.upstream("Brev", query))).toEqual(["Norway"]);
    }
  });

  it("counts copies of a wire story as one source", async () => {
    const wire = "Alta has begun to ship crude oil to Brev under a deal signed last year, two traders said on Monday.";
    const sentences = [wire, `OSLO - ${wire}`, wire.replace(" on Monday", ""), "Brev now buys its oil from Alta."];
    for (const [index, evidence] of sentences.entries()) {
      await publish(store, `${index}`, [sends("Alta", "Brev", { evidence })], { source: `outlet ${index}` });
    }
    expect((await graph.recipients("Alta")).items).toMatchObject([{ mentions: 4, sources: 2 }]);
  });

  it("pages without a gap or a repeat while news arrives", async () => {
    const buyers = Array.from({ length: 30 }, (_, index) => `Buyer ${10 + index}`);
    await publish(store, "a", buyers.map((buyer) => sends("Alta", buyer)).reverse());
    const first = await graph.recipients("Alta", { limit: 7 });
    await publish(store, "b", [sends("Alta", "Buyer 0"), sends("Alta", "Buyer 39")]);
    const rest = await graph.recipients("Alta", { limit: 23, cursor: first.next });
    expect([[...names(first), ...names(rest)], rest.total, rest.next]).toEqual([buyers, 31, null]);
    expect(names(await graph.recipients("Alta", { limit: 1, order: "evidence" }))).toEqual(["Buyer 39"]);
  });

  it.each([
    [{ depth: 11 }, /depth is 11/],
    [{ limit: 1001 }, /0 to 1000/],
    [{ cursor: "x" }, /not a cursor/],
    [{ asOf: "soon" }, /not a date/],
    [{ since: "2025-03-02", until: "2025-03-01" }, /swap/],
  ])("refuses %j", async (query, message) => {
    await publish(store, "a", [sends("Alta", "Brev")]);
    await expect(graph.upstream("Brev", query)).rejects.toThrow(message);
  });

  it("exports names and sentences as text", async () => {
    await publish(store, "a", [sends("=Alta()", "<Brev> & Sons", { evidence: '@SUM(A1) "x"\u0001' })]);
    const text = async (format) => {
      let all = "";
      for await (const piece of exportEdges(graph.edges(), format)) all += piece;
      return all;
    };
    expect(parse(await text("csv"), { columns: true })).toMatchObject([
      { from: "'=Alta()", to: "<Brev> & Sons", products: "oil", evidence: '\'@SUM(A1) "x"\u0001' },
    ]);
    const xml = parseDocument(await text("graphml"), { xmlMode: true });
    const [nodes, edges] = ["node", "edge"].map((tag) => DomUtils.getElementsByTagName(tag, xml));
    expect(nodes.map((node) => DomUtils.textContent(node.children[0]))).toEqual(["=Alta()", "<Brev> & Sons"]);
    expect(edges.map(({ attribs }) => attribs)).toEqual([{ source: "org:alta", target: "org:brevandsons" }]);
    expect(DomUtils.textContent(edges)).toContain('@SUM(A1) "x" ');
  });

  it("finds the depths that a plain search does, after any corrections", async () => {
    const node = fc.integer({ min: 1, max: 7 });
    const edits = fc.array(fc.tuple(fc.nat(11), node, node), { minLength: 1, maxLength: 25, size: "max" });
    const property = fc.asyncProperty(edits, async (list) => {
      const own = await inMemory();
      const live = new Graph(own);
      const links = new Map([["start", [0, 1]]]);
      await publish(own, "start", [sends("N0", "N1")]);
      for (const [id, from, to] of list) {
        await publish(own, `${id}`, [sends(`N${from}`, `N${to}`)]);
        links.set(id, [from, to]);
        const depths = { N0: 0 };
        for (let depth = 0; depth < 4; depth++) {
          for (const [a, b] of links.values()) if (depths[`N${a}`] === depth) depths[`N${b}`] ??= depth + 1;
        }
        const { items } = await live.downstream("N0", { depth: 4 });
        expect(Object.fromEntries([["N0", 0], ...items.map(({ name, depth }) => [name, depth])])).toEqual(depths);
      }
      await own.close();
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });
});
