import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { OfftakeError } from "../../src/errors.js";
import { hashedId } from "../../src/input/document.js";
import { documentsFromMessage, idFromKey } from "../../src/input/message.js";

const text = "  Norvik sends diesel &amp; gas.\r\n";
const read = (value, options?) =>
  documentsFromMessage(Buffer.from(typeof value === "string" ? value : JSON.stringify(value)), options);

test.each([
  ["plain text", text],
  ["a JSON string", JSON.stringify(text)],
  ["a document", { text }],
  ["another name for the text", { Body: text }],
  ["a list", [{ text }]],
  ["a batch", { documents: [{ text }] }],
  ["an API's answer", { status: "ok", hits: [{ content: text }] }],
  ["an API's answer with a message", { message: "Success", data: [{ text }] }],
  ["a story with a list of its own", { summary: text, entities: [{ text: "Norvik" }] }],
  ["a story with a proper text and a list", { body: text, items: [{ text: "Norvik" }] }],
  ["a summary beside an empty description", { description: null, summary: text }],
  ["a story with guessed fields that don't fit", { text, subject: ["energy"], published: true, "@version": "1" }],
  ["Connect's envelope", { schema: { type: "struct" }, payload: { text } }],
  ["an envelope round a string", { schema: null, payload: text }],
  ["an envelope round a line of JSON", { schema: null, payload: JSON.stringify({ text }) }],
])("reads %s and leaves its text unaltered", (_, value) => {
  expect(read(value)).toEqual([{ id: hashedId(text), text }]);
});

test.each(['"We sell gas," she said.', "[Update] Norvik halts output", "42", ""])("takes %j as prose", (prose) => {
  expect(read(prose)[0].text).toBe(prose);
});

test("reads UTF-16 and gzip", () => {
  const json = JSON.stringify({ id: "a", text: "Kårstø" });
  for (const bytes of [Buffer.from(`\ufeff${json}`, "utf16le"), gzipSync(json)]) {
    expect(documentsFromMessage(bytes)).toEqual([{ id: "a", text: "Kårstø" }]);
  }
});

test("the id is the field, else the key, else a hash", () => {
  expect(read({ id: 7, text }, { fallbackId: "key" })[0].id).toBe("7");
  expect(read({ text }, { fallbackId: "key" })[0].id).toBe("key");
  expect(read(["a", "b"], { fallbackId: "key" }).map(({ id }) => id)).toEqual(["a", "b"].map(hashedId));
  expect(read('{"id": 1234567890123456789, "text": "1234567890123456789"}')[0].id).toBe("1234567890123456789");
});

test("a field's own name beats a database's", () => {
  for (const _id of ["row", { $oid: "65f" }]) expect(read({ _id, ID: "story", text })[0].id).toBe("story");
  expect(read({ _id: "row", text })[0].id).toBe("row");
});

test("keys may be text, envelopes or bytes", () => {
  expect(idFromKey(Buffer.from("story-1"))).toBe("story-1");
  expect(idFromKey(Buffer.from('{"schema":{},"payload":{"id":17}}'))).toBe("17");
  expect(idFromKey(Buffer.from([0, 0, 0, 200]))).toBe("000000c8");
  expect(idFromKey(null)).toBeUndefined();
});

test("reads the other fields, and those named by setting", () => {
  const value = { ref: "r", Headline: "H", date: "14 March 2025", version: 2, source: { name: "Wire" }, a: { b: "T" } };
  expect(read(value, { textField: "a.b", idField: "ref" })).toEqual([
    { id: "r", text: "T", title: "H", source: "Wire", publishedAt: "2025-03-14T00:00:00.000Z", version: 2 },
  ]);
});

test("strips HTML from a content field, and finds nothing in a null payload", () => {
  expect(read({ content: "<p>A &amp; B</p><p>C</p>" })[0].text).toBe("A & B\n\nC");
  expect(read({ schema: null, payload: null })).toEqual([]);
});

test.each([
  ['{"text": "cut', /JSON is malformed at column 14/],
  [{ id: "a" }, /No field is called text.*"id".*--text-field/],
  [{ body: "a", content: "b" }, /"body", "content" could each be the text.*--text-field/],
  [{ description: "a", summary: "b" }, /"description", "summary" could each be the text/],
  [{ text, title: ["a"] }, /title must be a string, but is a list/],
  [{ text: 7 }, /text must be a string, but is a number/],
  [[{ text }, 7], /^Document 2: /],
  [{ text, version: "new" }, /version "new" must be a whole number/],
  [{ text, id: "x".repeat(513) }, /513 bytes, over the limit of 512/],
  [{ text: "x".repeat(1_000_001) }, /1,000,001 characters, over the limit of 1,000,000/],
  [`{"a":${"[".repeat(100_000)}`, /nested over the limit of 64/],
])("refuses a faulty value with its cause: %#", (value, message) => {
  expect(() => read(value)).toThrow(message);
});

test("refuses gzip that unpacks past the limit", () => {
  expect(() => documentsFromMessage(gzipSync(Buffer.alloc(17 << 20, "a")))).toThrow("over the limit of 16 MB");
});

test("any bytes give documents or a plain error", () => {
  const field = fc.constantFrom("text", "body", "id", "date", "source", "version", "schema", "payload", "documents");
  const json = fc.dictionary(field, fc.jsonValue()).map((value) => Buffer.from(JSON.stringify(value)));
  const property = fc.property(fc.oneof(fc.uint8Array(), json), (bytes) => {
    try {
      return documentsFromMessage(bytes).every((document) => document.id && typeof document.text === "string");
    } catch (error) {
      return error instanceof OfftakeError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
