import { expect, test } from "vitest";
import { applyEntityRules } from "../../src/learn/lists/apply-rules.js";
import { loadEntityRules } from "../../src/learn/lists/entity-rules.js";
import { tokenize } from "../../src/text/tokens.js";
import { folderWith } from "../support/news.js";

const load = (rules, files = {}) => loadEntityRules(folderWith({ "entities.yaml": `entities: [${rules}]`, ...files }));

/** `tagged` is what the models found, as [type, first word, last word]. */
function found(rules, text, tagged = [], files = {}) {
  const tokens = tokenize(text);
  const ranges = tagged.map(([type, first, last]) => ({ type, first, last, confidence: 0.9 }));
  return applyEntityRules(load(rules, files), text, tokens, ranges).map(
    ({ type, first, last }) => `${text.slice(tokens[first].start, tokens[last].end)}/${type}`,
  );
}

test.each([
  ["whole words only", "{type: M, names: [tin]}", "Tin, tinned tin and Martin", ["Tin/M", "tin/M"]],
  ["capitals as written or throughout", "{type: M, names: [Vale]}", "A vale, Vale's and VALE.", ["Vale/M", "VALE/M"]],
  ["any case on request", "{type: M, names: [Vale], ignoreCase: true}", "a vale", ["vale/M"]],
  ["the longest name", "{type: A, names: [iron]}, {type: B, names: [iron ore]}", "iron\nore", ["iron\nore/B"]],
  ["the first rule", "{type: A, patterns: [tin]}, {type: B, names: [tin]}", "tin", ["tin/A"]],
  ["symbols", "{type: M, names: [Vell & Co, O'Hara-2]}", "Vell & Co. and O’Hara - 2", ["Vell & Co./M", "O’Hara - 2/M"]],
  ["patterns on whole words", "{type: C, patterns: ['N3|N3\\d\\d']}", "N300, N3000, XN3", ["N300/C"]],
  ["context in a pattern", "{type: C, patterns: ['(?<=lot )\\p{Lu}\\-\\d+']}", "lot A-12, B-13", ["A-12/C"]],
  ["no empty matches", "{type: C, patterns: ['x*', '\\s*']}", "a , b", []],
])("matches %s", (_, rules, text, expected) => {
  expect(found(rules, text)).toEqual(expected);
});

test("overrides, adds to or removes what the models found", () => {
  const text = "Big Sorrel sells to Vell";
  const tagged = [
    ["PER", 0, 1],
    ["ORG", 4, 4],
  ];
  expect(found("{type: MINE, names: [Sorrel]}", text, tagged)).toEqual(["Sorrel/MINE", "Vell/ORG"]);
  expect(found("{type: X, names: [Sorrel, to], override: false}", text, tagged)).toEqual([
    "Big Sorrel/PER",
    "to/X",
    "Vell/ORG",
  ]);
  expect(found("{type: O, names: [Vell]}", text, tagged)).toEqual(["Big Sorrel/PER"]);
});

test("a common noun doesn't break up a longer name", () => {
  const tagged = [["ORG", 0, 2]];
  expect(found("{type: METAL, names: [copper]}", "Norda Copper Ltd sells copper", tagged)).toEqual([
    "Norda Copper Ltd/ORG",
    "copper/METAL",
  ]);
});

test("reads names from files, and their content is in the version", () => {
  const rule = "{type: MINE, nameFiles: [lists/mines.txt]}";
  const files = { "lists/mines.txt": "# Ours\r\nRed Tarn\r\n\r\n Orlo \r\n" };
  expect(found(rule, "Orlo and Red Tarn # Ours", [], files)).toEqual(["Orlo/MINE", "Red Tarn/MINE"]);
  expect(load(rule, files).version).not.toBe(load(rule, { "lists/mines.txt": "Orlo" }).version);
});

test.each([
  ["{type: A, patterns: [a, 'b)(']}", /entities\.yaml:1:36: b\)\( is no JavaScript regular expression/],
  ["{type: A, nameFiles: [gone.txt]}", /entities\.yaml:1:34: Cannot read .*gone\.txt/],
  ["{type: A}", /entities\.yaml:1:12: This A rule finds nothing/],
  ["{type: A, nmes: [a]}", /entities\.yaml:1:22: .*nmes/],
  ["{type: A B, names: [a]}", /entities\.yaml:1:19: .*one word/],
])("refuses %s at its place", (rules, message) => {
  expect(() => load(rules)).toThrow(message);
});
