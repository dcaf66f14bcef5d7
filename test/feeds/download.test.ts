import { brotliCompressSync, gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { isPublicAddress, lastingAddress, shownAddress } from "../../src/feeds/addresses.js";
import { download } from "../../src/feeds/download.js";
import { downloadChosen } from "../../src/feeds/fetch-feed.js";
import { feedServer } from "./feed-server.js";

const redirect = (location: string) => (response) => response.writeHead(302, { location }).end();

test("tells public addresses from all the others, without connecting to any", () => {
  const closed = ["127.0.0.1", "0.0.0.0", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.0.1", "100.64.0.1"];
  const closedV6 = ["::1", "::", "fd00::1", "fe80::1", "::ffff:10.0.0.1", "::a00:1", "64:ff9b::a00:1", "2002:a00:1::"];
  expect([...closed, ...closedV6].filter(isPublicAddress)).toEqual([]);
  expect(["93.184.216.34", "172.32.0.1", "2606:2800:220:1::1"].every(isPublicAddress)).toBe(true);
});

test.each(["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"])(
  "never connects to a link at %s",
  async (host) => {
    const server = await feedServer({ "/": "inside" });
    const fetching = download(`http://${host}:${server.port}/`, { mayBePrivate: () => false });
    await expect(fetching).rejects.toThrow(/a private address.*--allow-private-links/);
    expect(server.requests).toEqual([]);
  },
);

test("a chosen feed may be private, but may not redirect to another private host", async () => {
  const server = await feedServer({ "/moved": redirect("/feed"), "/feed": "news" });
  server.routes["/away"] = redirect(`http://localhost:${server.port}/feed`);
  expect(await downloadChosen(server.url("/moved"), {})).toMatchObject({ text: "news", url: server.url("/feed") });
  await expect(downloadChosen(server.url("/away"), {})).rejects.toThrow("a private address");
  expect(await downloadChosen(server.url("/away"), { allowPrivateLinks: true })).toMatchObject({ text: "news" });
});

test("unpacks, and decodes by the server's charset", async () => {
  const bytes = iconv.encode("Płock", "windows-1250");
  const packed = (packing, body) => (response) =>
    response
      .writeHead(200, { "content-encoding": packing, "content-type": "text/xml; charset=windows-1250" })
      .end(body);
  const server = await feedServer({
    "/gzip": packed("gzip", gzipSync(bytes)),
    "/br": packed("br", brotliCompressSync(bytes)),
  });
  for (const path of ["/gzip", "/br"]) expect((await downloadChosen(server.url(path), {})).text).toBe("Płock");
});

test.each([
  ["redirects", redirect("/"), "more than the limit of 5 times"],
  ["a redirect off the web", redirect("ftp://127.0.0.1/feed"), "answered 302"],
  [
    "size",
    (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(17 << 20, "a"))),
    "limit of 16 MB",
  ],
  ["a broken answer", (response) => response.destroy(), "broke off the connection"],
])("limits %s", async (_, route, message) => {
  const server = await feedServer({ "/": route });
  await expect(downloadChosen(server.url("/"), {})).rejects.toThrow(message);
});

test("limits the time of a body that never ends", async () => {
  const server = await feedServer({ "/": (response) => response.write("<rss>") });
  await expect(downloadChosen(server.url("/"), { timeoutMs: 100 })).rejects.toThrow("longer than the limit of 0.1 s");
});

test("shows an address without its secrets", () => {
  expect(shownAddress("https://me:word@example.com/f?topic=oil&code=k&k2&azM=#k4")).toBe(
    "https://example.com/f?topic=***&code=***&***&***",
  );
});

test("makes ids that outlast a change of secret, and tell all other queries apart", () => {
  const withValues = (name) =>
    ["first", "second"].map((value) => lastingAddress(`https://example.com/f?${name}=${value}`));
  for (const name of ["apiKey", "api-key", "access_token", "token", "X-Amz-Signature", "client_secret", "password"]) {
    expect(withValues(name)).toEqual(Array(2).fill(`https://example.com/f?${name}=***`));
  }
  for (const name of ["keyword", "articleKey", "author", "design", "passage", "pageToken", "key"]) {
    expect(new Set(withValues(name)).size, name).toBe(2);
  }
  expect(withValues("key").join()).not.toMatch(/first|second/);
});
