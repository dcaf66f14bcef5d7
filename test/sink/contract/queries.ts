import { expect, it } from "vitest";
import { saveDocuments } from "../../../src/sink/save-documents.js";
import { eachPage } from "../../../src/sink/shared-queries.js";
import { flow, happening, story } from "../../support/sample-facts.js";

const day = (n) => `2025-03-0${n}T00:00:00.000Z`;
const NEWS = [
  story("1", [flow("Alta", "Brev", { via: ["Line"], product: "Crude Oil" })], { publishedAt: day(1), source: "Wire" }),
  story("2", [flow("Alta", "Brev", { product: "crude oil", confidence: 0.6 })], { publishedAt: day(2) }),
  story("3", [flow("Alta", "Brev", { product: "crude oil", status: "stopped" })], { publishedAt: day(3) }),
  story("4", [flow("BREV", "Kårstø", { product: "gas" }), happening("disruption", "halt", "Brev")], {
    publishedAt: day(4),
  }),
  story("5", [flow("Corr", null), happening("rating", "upgrade", "Corr")], { publishedAt: day(5) }),
];
const documents = (page) => page.items.map((fact) => fact.documentId).join("");

export function queryContract(store) {
  it("filters relations and events", async () => {
    await saveDocuments(store(), NEWS);
    for (const [query, expected] of [
      [{}, "54321"],
      [{ order: "oldest" }, "12345"],
      [{ suppliers: ["brev", "corr"] }, "54"],
      [{ recipients: ["brev"], statuses: ["actual"] }, "21"],
      [{ via: ["line"] }, "1"],
      [{ parties: ["brev"] }, "4321"],
      [{ parties: [] }, ""],
      [{ products: ["crude oil"], minConfidence: 0.9 }, "31"],
      [{ since: day(2), until: day(3) }, "32"],
      [{ source: "Wire" }, "1"],
      [{ ids: [NEWS[1].extraction.relations[0].id] }, "2"],
      [{ link: { from: ["line", "corr"], to: ["brev"] } }, "1"],
      [{ link: { from: ["brev"], to: ["alta"] } }, ""],
      [{ search: "KARSTO gas" }, "4"],
      [{ search: '"oil crude"' }, ""],
      [{ search: '"crude oil" brev*' }, "321"],
      [{ search: 'alta" OR corr' }, ""],
      [{ search: "*" }, ""],
    ]) {
      const page = await store().findRelations(query);
      expect([query, documents(page), page.total]).toEqual([query, expected, expected.length]);
    }
    expect(documents(await store().findEvents({ types: ["rating"], actions: ["upgrade"] }))).toBe("5");
    expect(documents(await store().findEvents({ parties: ["brev"], search: "halt" }))).toBe("4");
  });

  it("totals links in both directions, by product, date and confidence", async () => {
    await saveDocuments(store(), NEWS);
    const links = async (query) =>
      (await store().findLinks(query)).map((l) => `${l.from}>${l.to} ${l.fromRole} ${l.status} ${l.count}`).sort();
    expect(await links({ direction: "out", keys: ["alta"] })).toEqual([
      "alta>brev supplier actual 2",
      "alta>brev supplier stopped 1",
      "alta>line supplier actual 1",
    ]);
    expect(await links({ direction: "in", keys: ["brev"], until: day(2), minConfidence: 0.7 })).toEqual([
      "alta>brev supplier actual 1",
      "line>brev via actual 1",
    ]);
    expect(await links({ direction: "out", products: ["gas"] })).toEqual(["brev>kårstø supplier actual 1"]);
    expect(
      (await store().findLinks({ direction: "out", keys: ["alta"] })).find((link) => link.count === 2),
    ).toMatchObject({
      toRole: "recipient",
      product: "crude oil",
      firstSeen: day(1),
      lastSeen: day(2),
      confidence: 0.9,
    });
  });

  it("lists parties under their commonest spelling, and products", async () => {
    await saveDocuments(store(), NEWS);
    const first = await store().listParties({ limit: 2 });
    expect(first).toMatchObject({
      total: 5,
      items: [
        { name: "Brev", facts: 5 },
        { name: "Alta", facts: 3 },
      ],
    });
    expect((await store().listParties({ cursor: first.next })).items.map((p) => p.key)).toEqual([
      "corr",
      "kårstø",
      "line",
    ]);
    expect((await store().listParties({ search: "lt" })).items).toMatchObject([{ key: "alta" }]);
    expect((await store().listParties({ search: "*" })).total).toBe(0);
    expect((await store().listParties({ keys: ["line", "alta"], types: ["PIPE"] })).items).toMatchObject([
      { key: "line" },
    ]);
    expect(await store().listProducts()).toEqual(["crude oil", "gas", "oil"]);
  });

  it("pages without gaps or repeats while newer facts arrive", async () => {
    const many = Array.from({ length: 25 }, (_, n) => flow("Alta", `Buyer ${n}`));
    await saveDocuments(store(), [story("many", many, { publishedAt: day(1) })]);
    const seen = [];
    for await (const items of eachPage((paging) => store().findRelations(paging), 10)) {
      seen.push(...items.map((fact) => fact.recipient.text));
      await saveDocuments(store(), [story(`late-${seen.length}`, [flow("Alta", "Late")])]);
    }
    expect(seen.sort()).toEqual(many.map((fact) => fact.recipient.text).sort());
    expect(await store().findRelations({ limit: 0 })).toEqual({ items: [], total: 28, next: null });
  });

  it("refuses a cursor, page size or time that it can't use", async () => {
    await expect(store().findRelations({ cursor: "nonsense" })).rejects.toThrow(/not a cursor/);
    await expect(store().readLive("W10")).rejects.toThrow(/not a cursor/);
    await expect(store().findRelations({ limit: 1e6 })).rejects.toThrow(/0 to 5000/);
    await expect(store().findRelations({ since: "soon" })).rejects.toThrow(/not a time/);
  });
}
