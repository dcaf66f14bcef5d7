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

  it("gives a link for each pair of parties in each relation, in both directions", async () => {
    await saveDocuments(store(), NEWS);
    const links = async (direction, key) =>
      (await store().findLinks({ direction, keys: [key] }))
        .map((l) => `${l.from}>${l.to} ${l.fromRole} ${l.status}`)
        .sort();
    const direct = ["alta>brev supplier actual", "alta>brev supplier actual", "alta>brev supplier stopped"];
    expect(await links("out", "alta")).toEqual([...direct, "alta>line supplier actual"]);
    expect(await links("in", "brev")).toEqual([...direct, "line>brev via actual"]);
    const [relation] = (await store().findRelations({ via: ["line"] })).items;
    expect(await store().findLinks({ direction: "out", keys: ["line"] })).toEqual([
      {
        ...{ from: "line", to: "brev", fromRole: "via", toRole: "recipient", product: "crude oil", status: "actual" },
        ...{
          resumes: false,
          yearsBack: 0,
          factId: relation.id,
          time: Date.parse(relation.at),
          confidence: relation.confidence,
        },
      },
    ]);
  });

  it("lists parties under their commonest spelling, and products", async () => {
    await saveDocuments(store(), NEWS);
    const parties = await store().listParties();
    expect(parties.map(({ key }) => key)).toEqual(["brev", "alta", "corr", "kårstø", "line"]);
    expect(parties[0]).toMatchObject({ name: "Brev", facts: 5 });
    expect(await store().listParties({ search: "lt" })).toMatchObject([{ key: "alta", facts: 3 }]);
    expect(await store().listParties({ search: "*" })).toEqual([]);
    expect(await store().listParties({ keys: ["line"] })).toMatchObject([{ name: "Line", type: "PIPE" }]);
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
