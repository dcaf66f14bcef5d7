import { readdirSync, readFileSync } from "node:fs";
import { test } from "vitest";
import { packageFile } from "../src/package-files.js";
import { exampleBlocks, runExamples } from "./support/manual-examples.js";

const pages = readdirSync(packageFile(""))
  .filter((name) => name === "README.md")
  .concat(readdirSync(packageFile("docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])));

for (const page of pages) {
  const markdown = readFileSync(packageFile(page), "utf8");
  if (!exampleBlocks(markdown).some(({ isConsole }) => isConsole)) continue;
  test(`the examples in ${page} do what it says`, () => runExamples(markdown), 180_000);
}
