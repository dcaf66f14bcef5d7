import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { packageFile } from "../src/package-files.js";

const page = readFileSync(packageFile("docs/architecture.md"), "utf8");
const layers = Array.from(page.matchAll(/^\| `src\/([\w-]+)/gm), ([, name]) => name);
const layerOf = (path: string) => path.split(sep)[0].replace(/\.[jt]s$/, "");
const files = readdirSync(packageFile("src"), { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".ts"),
);

it("the architecture page lists every part of src/", () => {
  expect(layers.toSorted()).toEqual([...new Set(files.map(layerOf))].sort());
});

it("each part imports only the parts listed above it", () => {
  const backwards = files.flatMap((file) =>
    Array.from(readFileSync(packageFile(`src/${file}`), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g))
      .map(([, target]) => join(dirname(file), target))
      .filter((target) => layers.indexOf(layerOf(target)) > layers.indexOf(layerOf(file)))
      .map((target) => `${file} imports ${target}`),
  );
  expect(backwards).toEqual([]);
});
