import { expect, onTestFinished, test } from "vitest";
import { feedStatuses } from "../../src/feeds/feed-state.js";
import { pollFeed } from "../../src/feeds/poll-feed.js";
import { startFeedPoller } from "../../src/feeds/poller.js";
import { readAddress } from "../../src/feeds/read-address.js";
import { openStore } from "../../src/sink/open-store.js";
import { eventually } from "../support/eventually.js";
import { tempFolder } from "../support/temp-folder.js";
import { feedServer, rss } from "./feed-server.js";

const MINUTE = 60_000;
const first = { guid: "1", title: "Norvik halts output", pubDate: "Fri, 14 Mar 2025 09:00:00 GMT" };
const second = { guid: "2", title: "Norvik restarts", pubDate: "Sat, 15 Mar 2025 09:00:00 GMT" };
const ARTICLE = "Norvik Refinery stopped work on Friday after a fire, and told buyers to expect delays.";
const PAGE = `<html><body><nav>Home</nav><article><p>${ARTICLE}</p></article></body></html>`;

async function setUp(routes, data = ":memory:") {
  const server = await feedServer(routes);
  const delivered = [];
  const options = {
    store: await openStore({ data }),
    intervalMs: MINUTE,
    deliver: async (all) => delivered.push(...all),
  };
  onTestFinished(() => options.store.close());
  const poll = async (more = {}, path = "/feed") => (await pollFeed(server.url(path), { ...options, ...more })).status;
  return { server, options, delivered, poll, taken: () => delivered.splice(0).map(({ text }) => text) };
}

const waitOf = ({ nextPollAt, lastPollAt }) => Math.round((Date.parse(nextPollAt) - Date.parse(lastPollAt)) / MINUTE);

test("hands on new and corrected items once, oldest first, across a restart", async () => {
  const data = tempFolder();
  const { server, options, delivered, poll, taken } = await setUp({ "/feed": rss(second, first) }, data);
  await poll();
  const { id } = delivered[0];
  expect(delivered[0]).toMatchObject({ source: "Sample Wire", publishedAt: "2025-03-14T09:00:00.000Z" });
  expect(taken()).toEqual([first.title, second.title]);
  await options.store.close();
  options.store = await openStore({ data });
  server.routes["/feed"] = rss({ ...first, title: "Norvik cuts output" });
  await poll();
  expect(delivered.splice(0)).toMatchObject([{ id, text: "Norvik cuts output" }]);
  server.routes["/feed"] = rss(second);
  expect(await poll()).toMatchObject({ state: "ok", documents: 3 });
  expect(taken()).toEqual([]);
});

test("two feeds' items with one guid stay apart", async () => {
  const { poll, delivered } = await setUp({ "/feed": rss(first), "/other": rss({ ...second, guid: "1" }) });
  await poll();
  await poll({}, "/other");
  expect(new Set(delivered.map(({ id }) => id)).size).toBe(2);
});

test("feeds that differ only in their query stay apart, and their status doesn't show it", async () => {
  const { poll, delivered } = await setUp({ "/feed": rss(first) });
  await poll({}, "/feed?code=one");
  expect((await poll({}, "/feed?code=two")).url).toMatch(/feed\?code=\*\*\*$/);
  expect(new Set(delivered.map(({ id }) => id)).size).toBe(2);
});

test("items with no guid that share a link each come once, under an id of their own", async () => {
  const link = "https://example.com/notices";
  const [a, b, c, d] = ["halts", "restarts", "cuts", "raises"].map((verb) => ({
    link,
    title: `Norvik ${verb} output`,
  }));
  const { server, poll, delivered } = await setUp({});
  for (const items of [[a], [c, b, a], [c], [d]]) {
    server.routes["/feed"] = rss(...items);
    await poll();
  }
  expect(delivered.map(({ text, url }) => ({ title: text, link: url }))).toEqual([a, b, c, d]);
  expect(new Set(delivered.map(({ id }) => id)).size).toBe(4);
});

test("asks conditionally, but not for a feed whose items were never delivered", async () => {
  const validators = { etag: '"v1"', "last-modified": first.pubDate };
  const { server, poll, taken } = await setUp({
    "/feed": (response, { headers }) =>
      response.writeHead(headers["if-none-match"] ? 304 : 200, validators).end(rss(first)),
  });
  expect(await poll({ deliver: () => Promise.reject(new Error("Store is down.")) })).toMatchObject({
    lastError: "Store is down.",
  });
  await poll();
  expect(taken()).toEqual([first.title]);
  await poll();
  expect(await poll()).toMatchObject({ state: "ok", documents: 1 });
  expect(server.requests.at(-1).headers).toMatchObject({ "if-none-match": '"v1"', "if-modified-since": first.pubDate });
});

test("backs off up to an hour, and recovers", async () => {
  const { server, poll } = await setUp({ "/feed": "<html><body>Sorry</body></html>" });
  const waits = [];
  for (let tries = 0; tries < 8; tries++) waits.push(waitOf(await poll()));
  expect(waits).toEqual([1, 2, 4, 8, 16, 32, 60, 60]);
  server.routes["/feed"] = rss(first);
  const status = await poll();
  expect([status.state, status.failures, status.lastError, waitOf(status)]).toEqual(["ok", 0, undefined, 1]);
});

test.each([
  ["seconds", () => "1200"],
  ["a date", () => new Date(Date.now() + 20 * MINUTE + 15_000).toUTCString()],
])("obeys Retry-After as %s", async (_, wait) => {
  const { server, poll } = await setUp({
    "/feed": (response) => response.writeHead(429, { "retry-after": wait() }).end(),
  });
  expect(waitOf(await poll())).toBe(20);
  expect(await poll()).toMatchObject({
    state: "failing",
    failures: 1,
    lastError: "The server answered 429 Too Many Requests.",
  });
  expect(server.requests).toHaveLength(1);
});

test("counts and skips what isn't English, and keeps headlines that are all names", async () => {
  const english = ["Norvik, Castellan ink LNG deal", "Banco de la Costa buys El Paso terminal", "Kårstø outage"];
  const foreign = [
    "Norvik liefert Diesel für die Häfen im Norden",
    "Завод получает нефть",
    "La raffinerie livre du gazole aux ports",
  ];
  const filler = {
    title: "The refinery said that it would be back by the end of the week, after talks with the union",
  };
  const { poll, taken } = await setUp({
    "/feed": rss(filler, ...[...english, ...foreign].map((title) => ({ title }))),
  });
  await poll();
  expect(await poll()).toMatchObject({ documents: 4, notEnglish: 3 });
  expect(taken().sort()).toEqual([filler.title, ...english].sort());
});

test("fetches whole articles, and lets the summary stand where a page fails", async () => {
  const feed = rss({ ...first, link: "/article" }, { ...second, link: "/gone" });
  const { poll, taken } = await setUp({ "/feed": feed, "/article": PAGE });
  const status = await poll({ fullText: true, allowPrivateLinks: true });
  expect(taken()).toEqual([`${first.title}\n\n${ARTICLE}`, second.title]);
  expect(status).toMatchObject({ state: "ok", problems: 1, lastProblem: "The server answered 404 Not Found." });
});

test("does not follow an item's link to a private address unless allowed", async () => {
  const { server, poll, taken } = await setUp({ "/feed": rss({ ...first, link: "/article" }), "/article": PAGE });
  expect((await poll({ fullText: true })).lastProblem).toMatch("--allow-private-links");
  expect(taken()).toEqual([first.title]);
  expect(server.requests.map(({ path }) => path)).toEqual(["/feed"]);
});

test("a hanging or broken feed holds up no other, and only an active instance polls", async () => {
  const { server, options, delivered } = await setUp({ "/hangs": () => {}, "/feed": rss(first) });
  const feeds = ["/hangs", "/broken", "/feed"].map(server.url);
  await startFeedPoller({ ...options, feeds, isActive: () => false }).stop();
  expect(server.requests).toEqual([]);
  const poller = startFeedPoller({ ...options, feeds, intervalMs: 20 });
  await eventually(() => expect(delivered).toHaveLength(1));
  server.routes["/feed"] = rss(second, first);
  await eventually(() => expect(delivered).toHaveLength(2));
  await eventually(async () => expect((await feedStatuses(options.store, feeds))[1].state).toBe("failing"));
  await poller.stop();
  expect((await feedStatuses(options.store, feeds)).map(({ state }) => state)).toEqual(["waiting", "failing", "ok"]);
});

test("reads an address once, be it a feed, a page or a file", async () => {
  const server = await feedServer({ "/feed": rss(first), "/page": PAGE, "/lines": '{"text":"a"}\n{"text":"b"}\n' });
  const readings = [];
  for (const path of ["/feed", "/page", "/lines", "/gone"]) {
    for await (const reading of readAddress(server.url(path))) readings.push(reading);
  }
  const texts = readings.map(({ document, problem }) => document?.text ?? problem);
  expect(texts).toEqual([first.title, ARTICLE, "a", "b", "The server answered 404 Not Found."]);
  expect(readings[1].document.id).toBe(server.url("/page"));
});
