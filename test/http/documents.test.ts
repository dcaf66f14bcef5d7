import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { StoreUnavailableError } from "../../src/sink/errors.js";
import { serveHttp } from "../support/http.js";
import { POISON_WORKERS, sendsOil } from "../support/plain-news.js";

let api: any;
beforeAll(async () => {
  vi.stubEnv("NODE_OPTIONS", POISON_WORKERS);
  api = await serveHttp({ maxPending: 3 });
});
afterAll(() => api.close());

const text = sendsOil("A", "B");
const post = (body, type?) => api.call("POST", "/v1/documents", body, type && { "content-type": type });

it("extracts from one document or several, and stores nothing", async () => {
  const one = (await api.call("POST", "/v1/extract", { id: "x", text })).body;
  expect(one).toMatchObject({ id: "x", relations: [{ supplier: { text: "Refinery A" } }] });
  expect(one.sentences).toBeUndefined();
  const several = await api.call("POST", "/v1/extract?detail=true", { documents: [{ id: "x", text }] });
  expect(several.body.items).toMatchObject([{ ...one, sentences: [{ start: 0 }] }]);
  expect((await api.call("POST", "/v1/extract", { text: "" })).body.relations).toEqual([]);
  expect((await api.get("/v1/relations")).total).toBe(0);
});

it("stores before it answers, takes a document again, and deletes it", async () => {
  const document = { id: "https://wire.example/a?b=ø", text, date: "4 March 2025" };
  const path = `/v1/documents/${encodeURIComponent(document.id)}`;
  expect(await post(document)).toMatchObject({ status: 200, body: { status: "stored", relations: 1 } });
  expect(await api.get(path)).toMatchObject({
    text,
    at: "2025-03-04T00:00:00.000Z",
    relations: [{ status: "actual" }],
  });
  expect(await post(document)).toMatchObject({ status: 200, body: { status: "unchanged" } });
  expect((await api.call("DELETE", path)).status).toBe(200);
  expect((await api.call("GET", path)).status).toBe(404);
  expect((await api.get("/v1/relations")).total).toBe(0);
});

const accented = "Kårstø said “no”.";
const json = JSON.stringify({ id: "same", text: accented });

it.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${json}`), "application/json"],
  ["UTF-16", Buffer.from(`\ufeff${json}`, "utf16le"), "application/json"],
  ["Windows-1252 labelled UTF-8", iconv.encode(json, "windows-1252"), "application/json; charset=utf-8"],
  ["a declared charset", iconv.encode(json, "macintosh"), "application/json; charset=macintosh"],
  ["gzip", gzipSync(json), "application/json"],
  ["curl's default type", json, "application/x-www-form-urlencoded"],
  ["Connect's envelope", `{"schema": null, "payload": ${json}}`, "application/json"],
  ["other names for fields", JSON.stringify({ ID: "same", Body: accented }), "application/json"],
  ["JSON Lines", `${json}\r\n`, "application/x-ndjson"],
  ["CSV with semicolons", `id;Content\r\nsame;${accented}\r\n`, "text/csv"],
])("reads a body in %s", async (_, body, type) => {
  await api.call("DELETE", "/v1/documents/same");
  expect((await post(body, type)).status).toBe(200);
  expect((await api.get("/v1/documents/same")).text).toBe(accented);
});

it.each([
  ["{", "application/json", 400, /malformed/],
  ["plain words", "application/json", 400, /malformed/],
  ["", "application/json", 400, /empty/],
  ['[{"id": "sound", "text": "a"}, {"text": 5}]', "application/json", 400, /Document 2: The text must be a string/],
  ['{"id": "sound", "text": "a"}\n{"te', "application/x-ndjson", 400, /line 2/],
  ['{"text": "a", "date": "03/04/2025"}', "application/json", 400, /ambiguous/],
  ["%PDF-1.7\n%âãÏÓ", "application/pdf", 400, /PDF/],
  ["a", "multipart/form-data; boundary=b", 415, /the file itself/],
  ["a", "text/plain; charset=klingon", 415, /klingon/],
])("refuses %j as %s, and stores none of it", async (body, type, status, message) => {
  expect(await post(body, type)).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
  expect((await api.call("GET", "/v1/documents/sound")).status).toBe(404);
});

it("refuses a body past its limits, with or without a stated length", async () => {
  const large = Buffer.alloc(17 * 1024 * 1024, "a");
  expect(await post(large, "text/plain")).toMatchObject({
    status: 413,
    body: { message: expect.stringContaining("16 MB") },
  });
  const chunked = { method: "POST", body: new Blob([large]).stream(), duplex: "half" };
  expect((await fetch(`${api.url}/v1/documents`, chunked)).status).toBe(413);
  expect((await post(Array(10_001).fill("a"))).status).toBe(413);
});

it("answers 429 while too much is waiting", async () => {
  const { promise: released, resolve: release } = deferred();
  const { promise: entered, resolve: enter } = deferred();
  const { store } = api.service;
  const putState = store.putState.bind(store);
  vi.spyOn(store, "putState").mockImplementationOnce(async (...args) => {
    enter();
    await released;
    return putState(...args);
  });
  const first = post(["a", "b", "c"]);
  await entered;
  const refused = await post({ text });
  release();
  expect([refused.status, refused.headers.get("retry-after"), (await first).status]).toEqual([429, "1", 200]);
});

function deferred() {
  const made: any = {};
  made.promise = new Promise((resolve) => Object.assign(made, { resolve }));
  return made;
}

it("says that it is alive but not ready while the store is down, and hides the cause of a bug", async () => {
  const down = new StoreUnavailableError("The disk is full.");
  vi.spyOn(api.service.store, "check").mockRejectedValueOnce(down);
  // Not just once, since the dispatcher also looks for alerts, by the clock.
  const findAlerts = vi.spyOn(api.service.store, "findAlerts").mockRejectedValue(down);
  expect(await api.call("GET", "/readyz")).toMatchObject({ status: 503, body: { problems: ["The disk is full."] } });
  expect((await api.call("GET", "/healthz")).status).toBe(200);
  expect((await api.call("GET", "/v1/alerts")).status).toBe(503);
  findAlerts.mockRejectedValue(new Error("secret"));
  expect(await api.call("GET", "/v1/alerts")).toMatchObject({
    status: 500,
    body: { message: expect.not.stringContaining("secret") },
  });
  findAlerts.mockRestore();
  expect((await api.call("GET", "/readyz")).status).toBe(200);
  expect(await api.get("/metrics")).toContain('offtake_http_requests_total{route="GET /v1/alerts",status="503"} 1');
});

it("lists and retries the dead letter of a document that crashed its worker", async () => {
  expect(await post({ id: "crash", text })).toMatchObject({ status: 422, body: { status: "rejected" } });
  const { items } = await api.get("/v1/dead-letters");
  expect(items).toMatchObject([{ key: "crash" }]);
  vi.unstubAllEnvs();
  expect((await api.call("POST", "/v1/dead-letters/retry", { ids: [items[0].id] })).body).toEqual({ retried: 1 });
  expect((await api.get("/v1/documents/crash")).relations).toHaveLength(1);
  expect((await api.get("/v1/dead-letters")).total).toBe(0);
});
