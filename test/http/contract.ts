/** What the API's queries and its stream do, on either store. */
import { Validator } from "@seriousme/openapi-schema-validator";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, expect, it } from "vitest";
import { z } from "zod";
import { packageFile } from "../../src/package-files.js";
import { eventually } from "../support/eventually.js";
import { listen, serveHttp } from "../support/http.js";
import { DOWNGRADE } from "../support/plain-news.js";
import { flow, happening } from "../support/sample-facts.js";

const day = (date) => ({ publishedAt: `2025-03-0${date}T00:00:00.000Z` });
const names = ({ items }) => items.map(({ name }) => name);
const ids = (items) => items.map(({ id }) => id);

export function httpContract(storeOptions = {}) {
  let api: any;
  beforeAll(async () => {
    api = await serveHttp({ ...storeOptions, alerts: packageFile("examples/demo/alerts.yaml") });
    await api.save(
      [
        "a",
        [flow("Alta", "Brev", { via: ["Corr"], product: "Urals" }), happening("rating", "downgrade", "Alta")],
        day(1),
      ],
      ["b", [flow("Brev", "Dorn", { product: "diesel" }), flow("Brev", "=Eske", { status: "planned" })], day(2)],
      ["c", [flow("Altaco", "Dorn"), happening("disruption", "halt", "Brev"), flow("Fyn", "Dorn")], day(2)],
    );
  });
  afterAll(() => api.close());

  it.each([
    ["relations", 5],
    ["relations?supplier=Brev+ASA&status=actual,stopped", 1],
    ["relations?product=crude+oil&via=Corr", 1],
    ["relations?from=Corr&to=Brev", 1],
    ["relations?q=%22sends+diesel%22&until=2025-03-02&source=", 1],
    ["relations?party=Nobody", 0],
    ["events?type=rating&type=disruption&since=2+March+2025", 1],
    ["events?type=rating,disruption", 2],
    ["events?action=halt,+resume", 1],
    ["entities?q=alt&type=ORG,PIPE", 2],
    ["facts?party=Brev", 4],
    ["facts?action=halt", 1],
    ["facts?product=diesel&kind=event", 0],
    ["entities?q=alt", 2],
    ["graph/downstream?of=Alta", 4],
    ["graph/downstream?of=Alta&asOf=2025-03-01", 2],
    ["graph/suppliers?of=Dorn&product=diesel", 1],
    ["graph/path?from=Alta&to=Dorn", 2],
  ])("counts /v1/%s", async (path, total) => {
    const answer = await api.get(`/v1/${path}`);
    expect([answer.total, answer.items.length]).toEqual([total, total]);
  });

  it.each([
    ["relations?suplier=Alta", 400, /"suplier" is unknown: this route takes supplier/],
    ["relations?limit=many", 400, /"limit" must be a number/],
    ["relations?limit=1001", 400, /1000/],
    ["relations?status=done", 400, /one of actual/],
    ["relations?cursor=x", 400, /not a cursor/],
    ["relations?since=soon&format=csv", 400, /not a date/],
    ["graph/export?since=soon", 400, /not a date/],
    ["graph/upstream", 400, /"of" is missing/],
    ["graph/upstream?of=Brevv", 404, /did you mean "Brev"/],
    ["stream?cursor=x", 400, /not a cursor/],
    ["documents/%E0%A4%A", 400, /not a valid/],
    ["alert-rules/none/backtest", 404, /"none"/],
    ["nothing", 404, /openapi.json/],
  ])("refuses /v1/%s", async (path, status, message) => {
    expect(await api.call("GET", `/v1/${path}`)).toMatchObject({
      status,
      body: { message: expect.stringMatching(message) },
    });
  });

  it("exports CSV whose formulas stay text, and GraphML", async () => {
    const { body, headers } = await api.call("GET", "/v1/facts?format=csv&party=Brev&limit=1");
    expect(headers.get("content-disposition")).toContain("offtake-facts.csv");
    expect(
      parse(body, { columns: true })
        .map((row) => row.recipient)
        .sort(),
    ).toEqual(["", "'=Eske", "Brev", "Dorn"]);
    expect(parse(await api.get("/v1/graph/export?format=csv&product=diesel"), { columns: true })).toMatchObject([
      { from: "Brev", to: "Dorn" },
    ]);
    expect(await api.get("/v1/graph/export")).toContain('<edge source="org:alta" target="org:brev">');
  });

  it.each(["oldest", "newest"])("pages relations and events together, %s first, while news arrives", async (order) => {
    const whole = await api.get(`/v1/facts?order=${order}`);
    const seen = [];
    let page = { next: "" };
    do {
      page = await api.get(`/v1/facts?order=${order}&limit=2&cursor=${page.next}`);
      if (seen.length === 0)
        await api.save([
          order,
          [flow("Gorm", "Holm")],
          { publishedAt: order === "oldest" ? "2001-01-01T00:00:00.000Z" : undefined },
        ]);
      seen.push(...page.items);
    } while (page.next);
    expect(ids(seen)).toEqual(ids(whole.items));
    expect(page.total).toBe(whole.total + 1);
  });

  it("marks a fact wrong, exports the example, and takes the mark back", async () => {
    const [{ id }] = (await api.get("/v1/relations?supplier=Fyn")).items;
    expect((await api.call("POST", `/v1/facts/${id}/wrong`, { note: "reversed" })).status).toBe(200);
    expect(names(await api.get("/v1/graph/suppliers?of=Dorn"))).toEqual(["Altaco", "Brev"]);
    expect((await api.call("POST", `/v1/facts/${id}/wrong`)).status).toBe(404);
    expect(JSON.parse(await api.get("/v1/labelled-examples")).wrong).toMatchObject([
      { fact: { id }, note: "reversed" },
    ]);
    expect((await api.call("DELETE", `/v1/documents/c/wrong/${id}`)).status).toBe(200);
    expect(names(await api.get("/v1/graph/suppliers?of=Dorn"))).toContain("Fyn");
  });

  it("joins two nodes by an alias, refuses a circle, and parts them again", async () => {
    const add = (alias, of) => api.call("POST", "/v1/aliases", { alias, of });
    expect((await add("Altaco", "Alta")).body).toMatchObject({ alias: { key: "org:altaco" }, of: { key: "org:alta" } });
    expect(names(await api.get("/v1/graph/recipients?of=Alta"))).toEqual(["Brev", "Dorn"]);
    expect(await api.get("/v1/entities/Altaco")).toMatchObject({ name: "Alta", aliases: ["Altaco"] });
    expect([(await add("Alta", "Altaco")).status, (await add("Alta", "Nobody")).status]).toEqual([400, 404]);
    expect((await api.call("DELETE", "/v1/aliases/org:altaco")).status).toBe(200);
    expect(names(await api.get("/v1/graph/recipients?of=Alta"))).toEqual(["Brev"]);
  });

  it("backtests a rule without raising anything, and streams an alert that is raised", async () => {
    expect(await api.get("/v1/alert-rules/downgrades/backtest")).toMatchObject({
      total: 1,
      items: [{ documentId: "a" }],
    });
    expect((await api.get("/v1/alerts")).total).toBe(0);
    const { events } = await listen(`${api.url}/v1/stream?type=alert`);
    await api.call("POST", "/v1/documents", { id: "cut", text: DOWNGRADE });
    await eventually(() =>
      expect(events).toMatchObject([{ event: "ready" }, { event: "alert", data: { rule: "downgrades" } }]),
    );
    expect((await api.get("/v1/alerts?rule=downgrades&severity=medium")).total).toBe(1);
  });

  it("ends its streams when it closes, and resumes them with no gap and no repeat", async () => {
    const told = ({ events }) => events.slice(1).map(({ event, data }) => `${event} ${data.documentId}`);
    const before = await listen(`${api.url}/v1/stream`);
    await api.save(["one", [flow("Ilm", "Jor")]]);
    await eventually(() => expect(told(before)).toEqual(["relation one"]));
    await api.interrupt(async () => {
      await before.ended;
      await api.save(["two", [flow("Jor", "Kvit")]]);
      await api.service.remove("one");
    });
    const after = await listen(`${api.url}/v1/stream`, { "last-event-id": before.events.at(-1).id });
    await eventually(() => expect(told(after).sort()).toEqual(["relation two", "retraction one"]));
  });

  it("lists the alerts of several rules, and says when their document has gone", async () => {
    expect((await api.get("/v1/alerts?rule=other,downgrades")).items.map(({ retracted }) => retracted)).toEqual([
      undefined,
    ]);
    await api.call("DELETE", "/v1/documents/cut");
    expect((await api.get("/v1/alerts")).items).toMatchObject([{ documentId: "cut", retracted: "deleted" }]);
  });

  it("has a valid OpenAPI document, and every GET answers in the shape that it gives", async () => {
    const description = await api.get("/openapi.json");
    expect(await new Validator().validate(structuredClone(description))).toEqual({ valid: true });
    const { paths, components } = JSON.parse(
      JSON.stringify(description).replaceAll("#/components/schemas/", "#/$defs/"),
    );
    const samples = { id: "a", name: "Brev", of: "Brev", from: "Alta", to: "Dorn" };
    let checked = 0;
    for (const [template, { get }] of Object.entries<any>(paths)) {
      const schema = get?.responses[200].content["application/json"]?.schema;
      if (!schema) continue;
      const path = template.replace("rules/{name}", "rules/downgrades").replace(/{(\w+)}/, (_, name) => samples[name]);
      const query = get.parameters
        .filter((one) => one.in === "query" && one.required)
        .map(({ name }) => [name, samples[name]]);
      const { status, body } = await api.call("GET", `${path}?${new URLSearchParams(query)}`);
      expect(status, path).toBe(200);
      expect(z.fromJSONSchema({ ...schema, $defs: components.schemas }).safeParse(body).error, path).toBeUndefined();
      checked++;
    }
    expect(checked).toBeGreaterThan(20);
  });
}
