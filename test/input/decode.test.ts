import { Readable } from "node:stream";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { wholeText } from "../../src/input/chunks.js";
import { decodeStream, decodeText } from "../../src/input/decode.js";

const TEXT = "NESTLÉ’s “Kårstø” order – €5 million";

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252"])("reads %s, marked or not", (encoding) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM: true }))).toBe(TEXT);
  if (encoding !== "utf-32le") expect(decodeText(iconv.encode(TEXT, encoding))).toBe(TEXT);
});

test("reads a file that is part UTF-8 and part Windows-1252", () => {
  const bytes = Buffer.concat([Buffer.from("Kårstø “one”\n"), iconv.encode(TEXT, "windows-1252")]);
  expect(decodeText(bytes)).toBe(`Kårstø “one”\n${TEXT}`);
});

test("asks for another code page rather than garble it", () => {
  const bytes = iconv.encode("Завод получает нефть", "windows-1251");
  expect(() => decodeText(bytes)).toThrow("set --encoding");
  expect(decodeText(bytes, "windows-1251")).toBe("Завод получает нефть");
});

test.each([
  ["%PDF-1.7\nplain-looking words", "a PDF"],
  ["PK\x03\x04\x14\0[Content_Types].xml word/document.xml", "a Word file"],
  ["\xd0\xcf\x11\xe0\xa1\xb1", "a Word, Excel or Outlook file"],
  ["\x89PNG\r\n", "a PNG image"],
  ["ab\x01\x02\x03\x04\x05\0\0cd", "binary data"],
])("names a binary file: %#", (bytes, kind) => {
  expect(() => decodeText(Buffer.from(bytes, "latin1"))).toThrow(`This is ${kind}, not text`);
});

test("a stream gives the same text wherever it is cut", async () => {
  const words = fc.array(fc.constantFrom("oil ", "Kårstø", "🛢️", "石油", "’"), { maxLength: 600 });
  const property = fc.asyncProperty(
    words,
    fc.nat(),
    fc.constantFrom("utf-8", "utf-16le"),
    async (parts, at, encoding) => {
      const text = `News: ${parts.join("")}`;
      const bytes = iconv.encode(text, encoding, { addBOM: true });
      const cut = 8 + (at % bytes.length);
      expect(await wholeText(decodeStream(Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)])))).toBe(text);
    },
  );
  await fc.assert(property, { seed: 1 });
});
