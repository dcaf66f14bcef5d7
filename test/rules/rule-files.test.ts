import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { packageFile } from "../../src/package-files.js";
import { findRuleFiles, hashRules, loadRuleFiles } from "../../src/rules/rule-files.js";
import { folderWith } from "../support/news.js";

test("finds a kind as one file or as a folder, after the shipped files", () => {
  const folder = folderWith({ "frames.yaml": "", "frames/b.yml": "", "events/a.yaml": "", "frames/notes.md": "" });
  const shipped = findRuleFiles("frames");
  const found = findRuleFiles("frames", folder);
  expect(found.slice(0, shipped.length)).toEqual(shipped);
  expect(found.slice(shipped.length).map(({ path, isUsers }) => [relative(folder, path), isUsers])).toEqual([
    ["frames.yaml", true],
    [join("frames", "b.yml"), true],
  ]);
});

test("reads the shipped folder once when it is also given as the user's", () => {
  expect(findRuleFiles("frames", packageFile("rules"))).toEqual(findRuleFiles("frames"));
});

test("refuses a missing folder and a file of no known kind", () => {
  expect(() => findRuleFiles("frames", "no/such/folder")).toThrow('"no/such/folder" is missing');
  expect(() => findRuleFiles("frames", folderWith({ "mine.yaml": "" }))).toThrow(/mine\.yaml is of no known kind/);
});

test("names the file and line of a fault", () => {
  const folder = folderWith({ "entities.yaml": "a: 1\na: 2\n" });
  expect(() => loadRuleFiles("entities", z.unknown(), folder)).toThrow(/entities\.yaml:2:1/);
});

test("the hash follows the rules of extraction, and neither their place nor aliases", () => {
  const hash = hashRules(folderWith({ "frames.yaml": "# one" }));
  expect(hashRules(folderWith({ "frames.yaml": "# one", "aliases.yaml": "# any" }))).toBe(hash);
  expect(hashRules(folderWith({ "frames.yaml": "# two" }))).not.toBe(hash);
  expect(hashRules()).not.toBe(hash);
});
