import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { serveHttp } from "../../support/http.js";
import { sendsOil } from "../../support/plain-news.js";
import { flow, happening } from "../../support/sample-facts.js";
import { button, effectsDone, expectAccessible, expectTexts, panel, useBrowser } from "./browser.js";

const open = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "offtake-test-"));
const outside = createServer(({ url }, response) => response.writeHead(url === "/hook" ? 200 : 404).end());
let api: any;

beforeAll(async () => {
  await once(outside.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${outside.address().port}`;
  const rule = {
    name: "at-risk",
    when: { event: "disruption", upstreamOf: "Corr" },
    notify: { webhook: `${address}/hook` },
  };
  writeFileSync(join(folder, "alerts.yaml"), JSON.stringify([rule]));
  api = await serveHttp({ alerts: join(folder, "alerts.yaml"), feeds: [`${address}/gone.xml`] });
  const day = (date) => ({ publishedAt: `2025-03-0${date}T00:00:00.000Z` });
  await api.save(
    ["a", [flow("Alta Refinery", "Brev", { product: "diesel" }), flow("Brev", "Corr", { product: "diesel" })], day(1)],
    [
      "b",
      [flow("Brev", "Dorn", { product: "coal", status: "stopped" }), happening("rating", "upgrade", "Brev")],
      day(2),
    ],
    ["c", [flow("Eske", "Brevco", { status: "planned" })], day(3)],
    ...Array.from({ length: 500 }, (_, n) => [
      `hub-${n}`,
      [flow("Hubb", `Buyer ${n}`)],
      { publishedAt: "2024-01-01T00:00:00.000Z" },
    ]),
    ["d", [flow("Buyer 0", "Fyn")], day(1)],
  );
  await api.service.submit([{ id: "outage", text: "Alta Refinery halted production after a fire." }]);
  const letter = { id: "l", reason: "A worker crashed.", key: "late", payload: sendsOil("X", "Y"), encoding: "utf8" };
  await api.service.store.addDeadLetters([{ ...letter, position: { arrival: "l" }, at: new Date().toISOString() }]);
});
afterAll(async () => {
  await api.close();
  outside.close();
  rmSync(folder, { recursive: true });
});

/** The label changes first, and the drawing follows in an effect. */
async function drawn(page, names, links) {
  await page.getByRole("img", { name: `A graph of ${names} and ${links},` }).waitFor();
  await effectsDone(page);
}

/** Each view's address, with what shows that it has loaded. */
const VIEWS = {
  "/?since=2025-01-01": "canvas",
  "/graph?of=Brev": "canvas",
  "/graph?of=Brev&from=org:brev&to=org:dorn": ".fact",
  "/entity?q=Brev": "table",
  "/entity?name=Brev": ".fact",
  "/document?id=b": ".fact",
  "/alerts": ".path",
  "/try": "textarea",
  "/health": ".tile",
};

it.each([
  ["light, on a desktop", {}],
  ["dark, on a phone", { colorScheme: "dark", viewport: { width: 360, height: 740 } }],
])("has no serious axe finding and no sideways scroll in any view: %s", async (_, options) => {
  const page = await open(`${api.url}/try`, options);
  for (const [path, sign] of Object.entries(VIEWS)) {
    await page.goto(api.url + path);
    await page.locator(sign).first().waitFor();
    if (path === "/try") {
      await button(page, "Events").click();
      await page.locator(".tree").first().waitFor();
    }
    await expectTexts(page.locator(".loading"), []);
    await expectAccessible(page);
  }
});

it("finds a name by keyboard, filters the graph, and opens a link's evidence", async () => {
  const page = await open(`${api.url}/graph?of=Brevv`, { expected: /status of 404/ });
  await page.getByRole("alert").getByRole("link", { name: "Brev", exact: true }).waitFor();
  await page.getByLabel("Find a name").fill("bre");
  await expectTexts(page.getByRole("listbox").getByRole("option"), ["Brev", "Brevco"]);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await drawn(page, "4 names", "3 links");

  await page.getByLabel("As of").fill("2025-03-01");
  await drawn(page, "3 names", "2 links");
  await button(page, "Clear").click();
  await page.getByLabel("Status").selectOption("stopped");
  await drawn(page, "2 names", "1 link");
  await button(page, /evidence for Brev to Dorn/).press("Enter");
  await panel(page, "Evidence").getByText("1 mention from 1 independent source").waitFor();
  await page.goBack();
  await button(page, "Clear").click();
  await page.getByLabel("Product").fill("diesel");
  await drawn(page, "3 names", "2 links");

  // A canvas has no elements, so Cytoscape is asked where it drew a link.
  const { x, y } = await page.locator(".canvas").boundingBox();
  const middle = await page.evaluate("document.querySelector('.canvas > div')._cyreg.cy.edges()[0].renderedMidpoint()");
  await page.mouse.click(x + middle.x, y + middle.y);
  await expectTexts(panel(page, "Evidence").locator(".fact .claim"), ["diesel"]);
});

it("shows the best attested of a hub's 500 neighbours, expands one, and draws all when asked", async () => {
  const page = await open(`${api.url}/graph?of=Hubb`);
  await page.getByText("12 of 500").waitFor();
  await button(page, "Buyer 0").click();
  await button(page, "Collapse downstream").click();
  await drawn(page, "13 names", "12 links");
  await button(page, "Expand downstream").click();
  await drawn(page, "14 names", "13 links");
  await button(page, "Back to Hubb").click();
  await button(page, "Show all 500").click();
  await drawn(page, "502 names", "501 links");
  await page.getByLabel("Narrow this list").fill("499");
  await expectTexts(page.locator(".links li"), ["Buyer 499"]);
});

it("gives an entity's suppliers, recipients, products and events, and merges a duplicate", async () => {
  const page = await open(`${api.url}/entity?name=Brev`);
  const names = (title) => panel(page, title).locator("tbody .node");
  await expectTexts(names("Suppliers"), ["Alta Refinery"]);
  await expectTexts(names("Recipients"), ["Corr", "Dorn"]);
  await expectTexts(panel(page, "Products").getByRole("link"), ["coal", "diesel", "diesel"]);
  await expectTexts(panel(page, "Timeline of events").locator(".claim"), ["Rating: upgrade"]);
  await page.getByLabel("Merge a duplicate").fill("Brevco");
  await button(page, "Merge").click();
  await expectTexts(names("Suppliers"), ["Eske", "Alta Refinery"]);
  await button(page, "Separate Brevco").click();
  await expectTexts(names("Suppliers"), ["Alta Refinery"]);
  await panel(page, "Other names").getByText("Perhaps the same").waitFor();
});

it("shows an alert's path and delivery, and backtests its rule", async () => {
  const page = await open(`${api.url}/alerts`);
  await expectTexts(panel(page, "History").locator(".path a"), ["Alta Refinery", "Brev", "Corr"]);
  await expectTexts(page.getByRole("list", { name: "Delivery" }), ["deliveredwebhook"]);
  await button(page, "Backtest at-risk").click();
  await page.getByText("would have raised 1 alert").waitFor();
});

it("shows the entities, tree, clauses and frame of a pasted text", async () => {
  const page = await open(`${api.url}/try`);
  await page.getByLabel("News text").fill(sendsOil("A", "B"));
  await page.keyboard.press("Control+Enter");
  await page.getByText("Frame send-11.1").waitFor();
  await page.getByRole("img", { name: /oil is obj of sends/ }).waitFor();
  await panel(page, "Entities").locator("mark", { hasText: "Refinery A" }).waitFor();
  expect(await page.locator(".clauses").textContent()).toContain("Refinery A sends oil");
});

it("shows health and a broken feed, retries a dead letter, and remembers the theme", async () => {
  const page = await open(`${api.url}/health`);
  await expectTexts(page.locator(".tile"), ["Ready", "documents a minute", "Lag", "Documents1"]);
  await panel(page, "Feeds").getByText("failing").waitFor();
  await button(page, "Retry").click();
  await page.getByText("No dead letters").waitFor();
  expect((await api.get("/v1/documents/late")).relations).toHaveLength(1);
  await button(page, "Switch to the dark theme").click();
  await page.reload();
  await button(page, "Switch to the light theme").waitFor();
});
