import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { z } from "zod";
import { listYamlFiles } from "../../src/yaml/list-files.js";
import { parseYaml, readYaml } from "../../src/yaml/read-yaml.js";
import { tempFolder } from "../support/temp-folder.js";

const names = z.union([z.string(), z.array(z.string())]);
const schema = z.array(z.strictObject({ name: names, level: z.enum(["low", "high"]).optional() })).default([]);
const source = "- name: Kårstø’s plant\n  level: high\n";

test.each([
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${source}`)],
  ["UTF-16 with CRLF", iconv.encode(source.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true })],
  ["Windows-1252", iconv.encode(source, "windows-1252")],
  ["no-break spaces as indentation", Buffer.from(source.replace("  ", "\u00a0\u00a0"))],
])("reads %s", (_, bytes) => {
  const file = join(tempFolder(), "rules.yaml");
  writeFileSync(file, bytes);
  expect(readYaml(file, schema).value).toEqual([{ name: "Kårstø’s plant", level: "high" }]);
});

test.each([
  ["- name: a\n  level: middle", 'a.yaml:2:10: "level" must be one of low, high, but is "middle".'],
  ["- name: a\n- nmae: b", 'a.yaml:2:3: Unknown key "nmae"'],
  ["- level: low", 'a.yaml:1:3: "name" is missing.'],
  ["- name: [a, 7]", 'a.yaml:1:13: "name" must be text, but is 7.'],
  ["- name: 7", 'a.yaml:1:9: "name" must be text or a list, but is 7.'],
  ["name: a", "a.yaml:1:1: The file must be a list"],
  ["- name: a\n  name: b", "a.yaml:2:3: Map keys must be unique."],
  ["- name: a\n---\n- name: b", 'a.yaml:2:1: A second "---"'],
])("names the place of a fault in %j", (text, message) => {
  expect(() => parseYaml(text, "a.yaml", schema)).toThrow(message);
});

test("locates faults that only the caller can see, and allows an empty file", () => {
  const file = parseYaml(source, "a.yaml", schema);
  expect(file.fault([0, "level"], "Too high.").message).toBe("a.yaml:2:10: Too high.");
  expect(parseYaml("# nothing yet", "a.yaml", schema).value).toEqual([]);
});

test("lists a folder's YAML files in order, and names a missing one", () => {
  const folder = tempFolder();
  mkdirSync(join(folder, "more"));
  for (const name of ["b.YML", "a.yaml", ".a.yaml", "notes.txt", "more/c.yaml"]) writeFileSync(join(folder, name), "");
  expect(listYamlFiles(folder)).toEqual(["a.yaml", "b.YML", "more/c.yaml"].map((name) => join(folder, name)));
  expect(() => readYaml("absent.yaml", schema)).toThrow("Cannot read absent.yaml: there is no such file or folder.");
});
