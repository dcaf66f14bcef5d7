import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readLabelled, readTaggedSentences } from "../../src/learn/labelled/read-labelled.js";
import { folderWith } from "../support/news.js";

const saved = (content, name = "data.txt") => join(folderWith({ [name]: content }), name);

async function entitiesIn(content) {
  const sentences = await readTaggedSentences(saved(content));
  return sentences.map(({ words, labels }) =>
    labels.map(({ type, first, last }) => `${words.slice(first, last + 1).join(" ")}/${type}`),
  );
}

const WORDS = ["Red", "Tarn", "mine", "ships", "tin", "zinc"];
const rows = (tags, between = " ") => tags.split(" ").map((tag, at) => `${WORDS[at]}${between}${tag}\n`);
const IOB2 = "B-MINE I-MINE I-MINE O B-METAL B-METAL";

test.each([
  ["IOB2", rows(IOB2).join("")],
  ["IOB1", rows("I-MINE I-MINE I-MINE O I-METAL B-METAL").join("")],
  ["BIOES", rows("B-MINE I-MINE E-MINE O S-METAL S-METAL").join("")],
  ["BILOU", rows("B-MINE I-MINE L-MINE O U-METAL U-METAL").join("")],
  ["four columns", `-DOCSTART- -X- -X- O\n\n${rows(IOB2, " NN B-NP ").join("")}\n\n`],
  ["tabs, a comment and CRLF", `\ufeff# sent_id = 1\n${rows(IOB2, "\t").join("")}`.replaceAll("\n", " \r\n")],
  ["gzip", gzipSync(rows(IOB2).join(""))],
  ["UTF-16", Buffer.from(`\ufeff${rows(IOB2).join("")}`, "utf16le")],
  [
    "JSON Lines",
    JSON.stringify({
      text: WORDS.join(" "),
      entities: [
        { type: "METAL", start: 24, end: 28, text: "zinc" },
        { type: "MINE", start: 0, end: 13 },
        { type: "METAL", start: 20, end: 22 },
      ],
    }),
  ],
])("reads %s", async (_, content) => {
  expect(await entitiesIn(content)).toEqual([["Red Tarn mine/MINE", "tin/METAL", "zinc/METAL"]]);
});

test("reads bare types, words that look like markup, and words with a space between tabs", async () => {
  const content = "#\tO\n{\tO\nRed Tarn\tsite-mine\nmine\tsite-mine\n\ntin\tmetal\n-DOCSTART-\tO\nzinc\tmetal";
  expect(await entitiesIn(content)).toEqual([["Red Tarn mine/site-mine"], ["tin/metal"], ["zinc/metal"]]);
});

test("cuts a very long sentence and keeps its labels in place", async () => {
  expect(await entitiesIn(`${"and O\n".repeat(200)}tin B-METAL\n`)).toEqual([[], ["tin/METAL"]]);
});

const line = (entities) => `\n${JSON.stringify({ text: "Red Tarn mine", entities })}`;

test.each([
  ["tin B-METAL\n\nsells\nzinc B-METAL", /data\.txt:3: "sells" has 1 of the 2 columns/],
  ["tin NN B-METAL\nand CC O O\nzinc NN O B-METAL", /:1: "tin NN B-METAL" has 3 of the 4 columns/],
  ["tin B-METAL\nand 0", /:2: "0" is no tag/],
  ["tin B-METAL\nzinc METAL", /:2: "METAL" is no tag/],
  ["and O\ntin B-", /:2: "B-" is no tag/],
  ["Tin rose\nZinc fell", /:1: No line ends in a tag/],
  ["tin O", /labels no entity/],
  ["\n", /has no sentences/],
  [`${line([])}\n{"text": `, /:3: The JSON is malformed/],
  [line(undefined), /:2: "entities" is missing/],
  [line([{ type: "MINE", start: 0 }]), /:2: .*"end"/],
  [line([{ type: "MINE", start: 4, end: 40 }]), /:2: The MINE from 4 to 40 is empty or outside/],
  [line([{ type: "MINE", start: 0, end: 3, text: "Tarn" }]), /:2: The text from 0 to 3 is "Red", not "Tarn"/],
  [line([0, 4].map((start) => ({ type: "MINE", start, end: 8 }))), /:2: The MINE from 4 to 8 overlaps/],
])("refuses %j, naming the line", async (content, message) => {
  await expect(readTaggedSentences(saved(content))).rejects.toThrow(message);
});

test("names a missing file", async () => {
  await expect(readLabelled("no/such.conll")).rejects.toThrow("Cannot read no/such.conll");
});
