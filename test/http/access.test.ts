import { once } from "node:events";
import { request } from "node:http";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { checkAccessOptions } from "../../src/http/access.js";
import { startHttp } from "../../src/http/server.js";
import { serveHttp } from "../support/http.js";

let api: any;
beforeAll(async () => {
  api = await serveHttp({}, { allowedHosts: ["offtake.test"] });
});
afterAll(() => api.close());

/** `fetch` won't send these headers as they are given. */
async function statusOf(url, headers = {}, method = "GET") {
  const [response] = await once(request(url, { method, headers }).end(method === "POST" ? "Hello." : ""), "response");
  return response.resume().statusCode;
}

it("listens on loopback unless told otherwise, and wants a token for any other address", () => {
  expect(api.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const host of ["localhost", "127.0.0.2", "::1"]) checkAccessOptions({ host });
  for (const host of ["0.0.0.0", "::", "", "offtake.test"]) {
    expect(() => checkAccessOptions({ host })).toThrow(/OFFTAKE_TOKEN.*--allow-anonymous/);
    checkAccessOptions({ host, token: "secret" });
    checkAccessOptions({ host, allowAnonymous: true });
  }
  expect(() => checkAccessOptions({ token: "two words" })).toThrow(/no spaces/);
});

it.each([
  [{ origin: "https://other.test" }, 403, 403],
  [{ origin: "http://127.0.0.1:1" }, 403, 403],
  [{ origin: "null" }, 403, 403],
  [{ "sec-fetch-site": "same-site", "sec-fetch-dest": "script" }, 403, 403],
  [{ "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" }, 200, 403],
  [{ "sec-fetch-site": "same-origin", origin: "https://proxy.test" }, 200, 200],
  [{ host: "rebound.test", origin: "http://rebound.test", "sec-fetch-site": "same-origin" }, 403, 403],
  [{ host: "localhost.rebound.test" }, 403, 403],
  [{ host: "localhost:9000", origin: "http://localhost:9000" }, 200, 200],
  [{ host: "Offtake.test:443", origin: "https://offtake.test" }, 200, 200],
  [{ host: "[::1]:8080" }, 200, 200],
])("answers %j with %i to a read and %i to a write", async (headers, read, write) => {
  expect(await statusOf(`${api.url}/v1/relations`, headers)).toBe(read);
  expect(await statusOf(`${api.url}/v1/documents`, headers, "POST")).toBe(write);
});

it("sets a content security policy on every answer, and shares none with other origins", async () => {
  for (const path of ["/", "/v1/relations", "/missing"]) {
    const { headers } = await api.call("GET", path);
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(headers.get("access-control-allow-origin")).toBeNull();
  }
});

it("wants the token for all but the probes, the description and the console's own files", async () => {
  const locked = await serveHttp({}, { token: "open-sesame" });
  onTestFinished(() => locked.close());
  const open = [];
  for (const [path, methods] of Object.entries((await locked.get("/openapi.json")).paths)) {
    for (const method of Object.keys(methods)) {
      const status = await statusOf(
        locked.url + path.replace(/[{}]/g, ""),
        { authorization: "Bearer open" },
        method.toUpperCase(),
      );
      if (status !== 401) open.push(path);
    }
  }
  expect(open).toEqual(["/healthz", "/readyz", "/v1/access", "/openapi.json"]);
  expect(await statusOf(`${locked.url}/graph`)).toBe(200);
  expect(await statusOf(`${locked.url}/%761/relations`)).toBe(401);
  expect(await statusOf(`${locked.url}/metrics`, { authorization: "bearer open-sesame", host: "any.test" })).toBe(200);
});

it("says plainly that a port is taken", async () => {
  await expect(startHttp(api.service, { port: Number(new URL(api.url).port) })).rejects.toThrow(/in use.*--port/);
});
