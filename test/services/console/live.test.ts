import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { feedServer } from "../../feeds/feed-server.js";
import { eventually } from "../../support/eventually.js";
import { serveHttp } from "../../support/http.js";
import { Instance } from "../../support/instance.js";
import { flow } from "../../support/sample-facts.js";
import { button, effectsDone, expectAccessible, expectTexts, panel, useBrowser } from "./browser.js";

const open = useBrowser();
let api: any;
beforeAll(async () => {
  api = await serveHttp();
});
afterAll(() => api.close());

const rows = (page) => panel(page, "Facts").locator(".claim");

it("has an empty state in every view", async () => {
  const page = await open(api.url);
  await page.getByText("No facts yet").waitFor();
  const states = {
    Graph: "The graph is empty",
    Entities: "No names yet",
    Alerts: "No rules are in force",
    Try: "Nothing to show yet",
    Health: "No dead letters",
  };
  for (const [view, text] of Object.entries(states)) {
    await page.getByRole("navigation").getByRole("link", { name: view }).click();
    await page.getByText(text).waitFor();
  }
});

it("opens with stored facts, follows new ones, pauses, filters and exports", async () => {
  await api.save(["a", [flow("Alta", "Brev", { product: "Urals" })], { source: "Sample Wire" }]);
  const page = await open(api.url);
  await expectTexts(rows(page), ["Alta→Urals→Brev"]);
  await api.save(["b", [flow("Brev", "Corr", { product: "diesel" })]]);
  await expectTexts(rows(page), ["Corr", "Alta"]);

  await button(page, "Pause").click();
  await button(page, "Resume").waitFor();
  await effectsDone(page);
  await api.save(["c", [flow("Dorn", "Eske", { product: "gas" })]]);
  await button(page, "Resume (1 new fact)").waitFor();
  await expectTexts(rows(page), ["Corr", "Alta"]);
  await button(page, /^Resume/).click();
  await expectTexts(rows(page), ["Dorn", "Corr", "Alta"]);

  await page.getByLabel("Product").fill("crude oil");
  await expectTexts(rows(page), ["Alta"]);
  await api.save(["d", [flow("Fyn", "Gorm", { product: "coal" }), flow("Holm", "Ilm", { product: "Brent" })]]);
  await expectTexts(rows(page), ["Holm", "Alta"]);
  await page.reload();
  await expectTexts(rows(page), ["Holm", "Alta"]);
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Export CSV").click()]);
  expect(
    readFileSync(await file.path(), "utf8")
      .trim()
      .split("\n"),
  ).toHaveLength(3);

  await button(page, "Clear").click();
  await page.keyboard.press("/");
  await effectsDone(page);
  // In one piece, since a stall between two keys would count as a pause in typing.
  await page.keyboard.insertText('"sends diesel"');
  await expectTexts(rows(page), ["Corr"]);
});

it("marks a fact wrong by keyboard, undoes it, and restores one from its document", async () => {
  const page = await open(`${api.url}/?party=Dorn`);
  await button(page, "Mark wrong").press("Enter");
  await page.getByText("No facts match").waitFor();
  expect((await api.get("/v1/relations?documentId=c")).total).toBe(0);
  await button(page, "Undo").press("Enter");
  await expectTexts(rows(page), ["Dorn"]);

  await page.getByRole("link", { name: "Full text" }).click();
  await panel(page, "Text").waitFor();
  await button(page, "Mark wrong").click();
  await button(panel(page, "Marked wrong"), "Restore").click();
  await expectTexts(rows(page), ["Dorn"]);
});

it("misses nothing while its connection is down, and recovers from an error by itself", async () => {
  const page = await open(`${api.url}/?q=zinc`, { expected: /net::ERR_|status of 503/ });
  const other = await open(`${api.url}/try`, { expected: /net::ERR_|status of 503/ });
  await page.getByText("No facts match").waitFor();
  await other.getByLabel("News text").waitFor();
  await api.interrupt(async () => {
    await page.getByText("Reconnecting").waitFor();
    await api.save(["e", [flow("Jor", "Kvit", { product: "zinc" })]]);
    await other.getByRole("link", { name: "Entities" }).click();
    await other.getByRole("alert").getByText("can't be reached").waitFor();
  });
  await expectTexts(rows(page), ["Jor"]);
  await other.getByRole("link", { name: "Kvit", exact: true }).waitFor();
});

it("keeps news as text, and links only to http and https", async () => {
  const markup = "<img src=x><b>Lund</b>";
  await api.save(
    ["f", [flow(markup, "Moss", { product: "tin" })], { source: markup, title: markup, url: "javascript:void 0" }],
    ["g", [flow("Nes", "Moss", { product: "tin" })], { source: "Sample Wire", url: "https://wire.example/g" }],
  );
  const page = await open(`${api.url}/?product=tin`);
  await page.getByRole("link", { name: markup }).first().waitFor();
  expect(await page.locator("main img, main b").count()).toBe(0);
  expect(await page.locator("main a:not([href^='./'])").evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    "https://wire.example/g",
  ]);
});

it("can't be read or written by another site's page", async () => {
  const site = await feedServer({ "/": (response) => response.setHeader("content-type", "text/html").end("Other") });
  const page = await open(site.url("/"), { expected: /./ });
  const read = await page.evaluate(async (url) => {
    await fetch(`${url}/v1/documents`, { method: "POST", mode: "no-cors", body: '{"id":"foreign","text":"a"}' }).catch(
      () => {},
    );
    return fetch(`${url}/v1/relations`).then(
      () => "read",
      () => "refused",
    );
  }, api.url);
  expect([read, (await api.call("GET", "/v1/documents/foreign")).status]).toEqual(["refused", 404]);
  expect(await api.get("/metrics")).toContain('{route="POST /v1/documents",status="403"} 1');
});

it("asks for the token, and then shows the demo's graph grow and an alert fire", async () => {
  const demo = new Instance(["--demo"], { OFFTAKE_TOKEN: "open-sesame" });
  onTestFinished(async () => expect(await demo.stop()).toBe(0));
  const [, url] = await eventually(() => /"url":"(.*?)"/.exec(demo.log) ?? expect.fail(demo.log));
  const page = await open(url);
  await page.getByLabel("API token").fill("a-guess");
  await page.keyboard.press("Enter");
  await page.getByText("That is not this service's token.").waitFor();
  await expectAccessible(page);
  await page.getByLabel("API token").fill("open-sesame");
  await page.keyboard.press("Enter");

  await page.getByText("Sample stories").waitFor();
  const graph = page.getByRole("img", { name: /^A graph of/ });
  const first = await graph.getAttribute("aria-label");
  await eventually(async () => expect(await graph.getAttribute("aria-label")).not.toBe(first));
  await panel(page, "Latest alerts").getByRole("listitem").first().waitFor();
  expect(demo.log).not.toContain("open-sesame");
});
