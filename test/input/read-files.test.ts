import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readDocuments } from "../../src/input/read-files.js";
import { tempFolder } from "../support/temp-folder.js";

async function readAll(path, options?) {
  const readings = [];
  for await (const reading of readDocuments(path, options)) readings.push(reading);
  return readings;
}

function read(name, content, options?) {
  const file = join(tempFolder(), name);
  writeFileSync(file, content);
  return readAll(file, options);
}

const brief = (readings) =>
  readings.map(({ line, item, document, problem }) => document?.text ?? `${line ?? item}: ${problem}`);

const TITLE = "Kårstø’s new buyer";
const BODY = "Norvik & Sons buys gas, it said.";
const STORY = `${TITLE}\n\n${BODY}`;
const CSV = `title,text\n${TITLE},"${BODY}"\n`;
const PAGE = `<!doctype html><html><head><title>${TITLE} | Wire</title><script>var a = "Menu";</script></head><body>
<nav><a href="/">Home</a></nav><article><h1>${TITLE}</h1><p>Norvik &amp; Sons buys\n<b>gas</b>,&nbsp;it said.</p></article>
<footer>All rights reserved</footer></body></html>`;
const ESCAPED = BODY.replace("&", "&amp;");

test.each([
  ["a.txt", STORY.replace("&", "&amp;")],
  ["a.md", `# ${TITLE}\n\nNorvik & Sons buys [**gas**](https://example.com),\nit said.\n`],
  ["matter.md", `---\r\ntitle: ${TITLE}\r\n---\r\n${BODY}`],
  ["a.json", JSON.stringify({ schema: {}, payload: { text: STORY } }, null, 2)],
  ["plain.json", STORY],
  ["A.JSONL.GZ", gzipSync(`\n${JSON.stringify({ text: STORY })}\r\n\n`)],
  ["indented.jsonl", JSON.stringify([{ text: STORY }], null, 2)],
  ["a.csv", CSV],
  ["A.CSV", iconv.encode(`Weekly clippings;\r\n;\r\n HEADLINE ;Body\r\n\r\n${TITLE};${BODY}\r\n;\r\n`, "windows-1252")],
  ["sep.csv", `\ufeffsep=;\n"Headline";"Content"\n"${TITLE}";"<p>${ESCAPED}</p>"`],
  ["unicode.txt", iconv.encode(`title\ttext\r\n${TITLE}\t${BODY}\r\n`, "utf-16le", { addBOM: true })],
  ["a.tsv", `title\ttext\r${TITLE}\t${BODY}\rtitle\ttext\r`],
  ["no-extension", CSV],
  ["a.HTM", PAGE],
  ["saved-page", PAGE],
  [
    "rss.xml",
    `<rss><channel><item><title>${TITLE}</title><description><![CDATA[<p>${ESCAPED}</p>]]></description></item></channel></rss>`,
  ],
  [
    "a.atom",
    `<feed xmlns="http://www.w3.org/2005/Atom"><entry><title>${TITLE}</title><summary>${ESCAPED}</summary></entry></feed>`,
  ],
  [
    "feed.json",
    JSON.stringify({
      version: "https://jsonfeed.org/version/1.1",
      items: [{ id: "1", title: TITLE, content_text: BODY }],
    }),
  ],
])("reads the same story from %s", async (name, content) => {
  expect(brief(await read(name, content))).toEqual([STORY]);
});

test("a page or a feed is read in the encoding that it declares, with its date and address", async () => {
  const head = '<meta charset="windows-1250"><link rel="canonical" href="https://www.example.com/a">';
  const dated = `${head}<meta property="article:published_time" content="2025-03-14T10:00:00+01:00">`;
  const [{ document }] = await read(
    "a.html",
    iconv.encode(`<html><head>${dated}</head><body><p>Płock</p></body></html>`, "windows-1250"),
  );
  expect(document).toMatchObject({ text: "Płock", source: "example.com", publishedAt: "2025-03-14T09:00:00.000Z" });
});

test("a text with only inline tags keeps its paragraphs and its other angle brackets", async () => {
  const text =
    'Prices fall\n\n<b>Oil</b> is <a year ago &amp; gas > coal.<br>\nAsk <a href="/p">us</a> at <press@example.com>.';
  expect(brief(await read("a.txt", text))).toEqual([
    "Prices fall\n\nOil is <a year ago & gas > coal.\nAsk us at <press@example.com>.",
  ]);
});

test.each([
  ["---\n\nOil rose.\n\n---\n\nGas fell.", "Oil rose.\n\nGas fell."],
  ["---\nUpdate: oil rose.\n\n---\nGas fell.", "Update: oil rose.\n\nGas fell."],
  ["---\nSource: Wire\n\nOil rose.\n\n---\nGas fell.", "Source: Wire\n\nOil rose.\n\nGas fell."],
  ["---\n# draft\nlayout: post\ntags:\n- oil\n---\nGas fell.", "Gas fell."],
])("Markdown loses only real front matter: %j", async (markdown, text) => {
  expect(brief(await read("a.md", markdown))).toEqual([text]);
});

test.each([
  ["a.jsonl", '"a"\n"Завод"\n"b"', ["a", /^2: .*--encoding/, "b"]],
  ["a.csv", "text\na\nЗавод\nb", ["a", /^3: .*--encoding/, "b"]],
  ["header.csv", "Номер,Новость\n1,a", [/--encoding/]],
  ["a.txt", "Завод", [/--encoding/]],
  ["a.md", "# Завод", [/--encoding/]],
  ["a.html", "<p>Завод</p>", [/--encoding/]],
  ["a.rss", "<rss><channel><item><title>Завод</title></item></channel></rss>", [/^1: .*--encoding/]],
])("an unknown encoding in %s costs only the record that has it", async (name, content, expected) => {
  const readings = await read(name, iconv.encode(content, "windows-1251"));
  expect(brief(readings)).toEqual(expected.map((one) => (one instanceof RegExp ? expect.stringMatching(one) : one)));
});

test.each([{ inputFormat: "ndjson" }, { dateOrder: "DMY" }, { encoding: "nope" }])(
  "refuses the option %j",
  (options) => {
    expect(() => readDocuments([], options as any)).toThrow(Object.values(options)[0]);
  },
);

describe("JSON", () => {
  test.each([
    '{"documents":[{"text":"a"},\n{"text":"b"}]}',
    '{"schema":null,"payload":[{"text":"a"}\n,\n{"text":"b"}]}',
  ])("one value over several lines is not JSON Lines: %j", async (json) =>
    expect(brief(await read("a.json", json))).toEqual(["a", "b"]),
  );

  test("a streamed list keeps 64-bit ids apart", async () => {
    const ids = Array.from({ length: 20 }, (_, index) => String(1_900_000_000_000_000_000n + BigInt(index)));
    const items = ids.map((id) => `{"id":${id},"text":"${"x".repeat(900_000)}"}`);
    const readings = await read("a.json", `{"documents":[${items.join(",\n")}]}`);
    expect(readings.map(({ document }) => document.id)).toEqual(ids);
  });

  test("a mistyped id or date field is reported, and no record is lost for lacking a date", async () => {
    const lines = '{"ref":1,"text":"a"}\n{"ref":2,"when":"2025-03-14","text":"b"}';
    expect(brief(await read("a.jsonl", lines, { idField: "ref", dateField: "when" }))).toEqual(["a", "b"]);
    expect(brief(await read("a.jsonl", lines, { dateField: "wen" }))).toEqual([
      "a",
      "b",
      expect.stringMatching(/"wen".*--date-field/),
    ]);
    expect((await read("a.jsonl", lines, { idField: "rf" }))[0].problem).toMatch(/"rf".*"ref".*--id-field/);
  });

  test("a live pipe is answered after its first line, however long", async () => {
    const pipe = new PassThrough();
    const stdin = vi.spyOn(process, "stdin", "get").mockReturnValue(pipe as any);
    onTestFinished(() => stdin.mockRestore());
    const readings = readDocuments("-");
    const first = readings.next();
    pipe.write(`{"pad":"${"x".repeat(9000)}`);
    setTimeout(() => pipe.write('","text":"a"}\n'), 20);
    expect(brief([(await first).value])).toEqual(["a"]);
    await readings.return(undefined);
  });

  test.each(["a.jsonl", "misnamed.json"])("a faulty line of %s is reported, and the rest go on", async (name) => {
    expect(brief(await read(name, '{"text":"a"}\n{"text":\n\n{"id":1}\n{"text":""}\n'))).toEqual([
      "a",
      expect.stringMatching(/^2: The JSON is malformed/),
      expect.stringMatching(/^4: No field is called text/),
      "",
    ]);
  });

  test("so is a faulty item of a list, and a line over the limit", async () => {
    expect(brief(await read("a.json", '["a", 7, {"text":"b"}]'))).toEqual(["a", expect.stringMatching(/^2: /), "b"]);
    const [long, next] = brief(await read("a.jsonl", `"${"x".repeat(17 << 20)}"\n"b"`));
    expect([long, next]).toEqual([expect.stringMatching(/^1: The line is over the limit of 16 MB/), "b"]);
  });

  test("indented objects in a row are each a document, and JSON below a comment is not prose", async () => {
    expect(brief(await read("a.json", '{\n  "text": "a"\n}\n{\n  "text": "b"\n}\n'))).toEqual(["a", "b"]);
    expect((await read("a.json", '// export\n[{"text": "a"}]'))[0].problem).toMatch("malformed");
  });

  test("a list too large to hold is streamed, and one that is cut short says so", async () => {
    const list = JSON.stringify(Array.from({ length: 20 }, (_, id) => ({ id, text: "x".repeat(900_000) })));
    const readings = await read("a.json", list.slice(0, -50));
    expect(readings.slice(0, -1).map(({ document }) => Number(document.id))).toEqual([...Array(19).keys()]);
    expect(readings.at(-1).problem).toMatch("cut short after item 19");
  });
});

describe("tables", () => {
  test("faulty rows are named by their line", async () => {
    const csv = 'Notes\r\ndate,text\r\n2025-03-14,"a\r\nb"\r\n03/04/2025,c\r\n,d,e\r\n,a 5" pipe\r\n,"open\r\n,f\r\n';
    expect(brief(await read("a.csv", csv))).toEqual([
      "a\nb",
      expect.stringMatching(/^5: The date .* --date-order/),
      expect.stringMatching(/^6: The row has 3 cells and the header has 2/),
      'a 5" pipe',
      expect.stringMatching(/^8: A quote opens here/),
    ]);
  });

  test("a stray quote never joins two rows in silence", async () => {
    const [joined, last] = brief(await read("a.csv", 'id,text\n1,"open\n2,"b"\n3,c\n'));
    expect([joined, last]).toEqual([expect.stringMatching(/^2: A quote opens here/), "c"]);
  });

  test("nor do two stray quotes between tabs, though quoted paragraphs are read", async () => {
    const tsv = 'id\ttext\n1\t"Open\n2\tb\n3\tpipe of 5"\n4\t"c\n\td"\n';
    expect(brief(await read("a.tsv", tsv))).toEqual([expect.stringMatching(/^2: A quote opens here/), "c\n\td"]);
  });

  test.each([
    "Source,Wire,Date,2025-03-14\n\nCompany,Text\nNorvik,Output is halted",
    "Title:,Energy news\nDate:,2025-03-14\nCompany,Text\nNorvik,Output is halted",
    "ticker,headline,kind\nNVK,Output is halted,news",
    "id,headline,kind\n\n1,Output is halted,article",
    "Summary,Full Article\nA note,Output is halted",
  ])("finds the header and the text in %j", async (csv) => {
    expect(brief(await read("a.csv", csv))).toEqual(["Output is halted"]);
  });

  test.each(["Description", "Wortlaut"])("doesn't choose in silence between a summary and %s", async (name) => {
    const [{ problem }] = await read("a.csv", `Summary,${name}\nA note,Norvik sends diesel to Halden`);
    expect(problem).toMatch(`"Summary", "${name}" could each be the text`);
  });

  test("asks which column is the text, and takes the answer", async () => {
    expect((await read("a.csv", "Body,Content\na,b"))[0].problem).toMatch(/"Body", "Content" could each.*--text-field/);
    expect(brief(await read("a.csv", "Body,Content\na,b", { textField: "content" }))).toEqual(["b"]);
    expect((await read("a.csv", "Title,Notiz\na,Norvik sends diesel to Halden"))[0].problem).toMatch(
      /"Notiz".*--text-field/,
    );
    expect((await read("a.csv", CSV, { idField: "ref" }))[0].problem).toMatch('no column "ref"');
  });

  test("reads headlines alone, and one column with commas in it", async () => {
    expect(brief(await read("a.csv", "ticker,headline\nNVK,Norvik halts output"))).toEqual(["Norvik halts output"]);
    expect(brief(await read("a.csv", 'text\nOil, gas\n"Coal, coke"'))).toEqual(["Oil, gas", "Coal, coke"]);
  });

  test("rows are whole across the chunks of a long file", async () => {
    const texts = Array.from({ length: 4000 }, (_, index) => `Kårstø ${index}\n“row”, two lines`);
    const csv = `id,text\n${texts.map((text, index) => `${index},"${text}"\n`).join("")}`.replaceAll("\n", "\r\n");
    const readings = await read("a.csv", csv);
    expect(brief(readings)).toEqual(texts);
    expect(readings.at(-1).line).toBe(8000);
  });
});

test("a folder is read in order, past a PDF, litter and a loop of links", async () => {
  const folder = tempFolder();
  mkdirSync(join(folder, "c"));
  symlinkSync(folder, join(folder, "c/loop"));
  const files = { "b.txt": "%PDF-1.4 words", "a.txt": "one", "c/d.txt": "", ".DS_Store": "x" };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const readings = await readAll(folder);
  expect(readings.map(({ file, document, problem }) => [basename(file), document?.text ?? problem])).toEqual([
    ["a.txt", "one"],
    ["b.txt", expect.stringMatching("This is a PDF")],
    ["d.txt", ""],
  ]);
  expect(() => readDocuments(join(folder, "absent"))).toThrow("there is no such file or folder");
});

test("a saved page's folder of parts is passed over, unlike other folders so named", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "page.html"), "<p>story</p>");
  for (const name of ["page_files", "press_files"]) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, "a.txt"), name);
  }
  expect(brief(await readAll(folder))).toEqual(["story", "press_files"]);
});

test.each([
  ["a.txt", "x".repeat(1_000_001), "over the limit of 1,000,000"],
  ["a.txt.gz", gzipSync(Buffer.alloc(17 << 20, "a")), "over the limit of 16 MB"],
  ["a.jsonl.gz", gzipSync(Buffer.alloc(40 << 20, `${" ".repeat(5000)}\n`)), "over the limit of 200 times its size"],
  ["cut.txt.gz", gzipSync(STORY).subarray(0, 30), "gzip data is damaged"],
  ["a.html", "<div>".repeat(5000), "nested over the limit of 200"],
  ["deep.html", `${"<div>".repeat(190)}a${"</div>".repeat(190)}`.repeat(50), "1,000 elements nested past 64"],
  ["wide.html", "<br>".repeat(50_001), "over the limit of 50,000"],
  ["a.md", `${"> ".repeat(20_000)}a`, "nested over the limit"],
  ["a.xml", '<?xml version="1.0"?><invoice/>', "RSS, Atom or JSON Feed"],
])("refuses %s with the cause", async (name, content, message) => {
  expect((await read(name, content)).map(({ problem }) => problem)).toEqual([expect.stringContaining(message)]);
});
