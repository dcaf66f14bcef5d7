import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/package-files.js";
import { createMetrics } from "../../src/stream/metrics.js";

const read = (path) => readFileSync(packageFile(path), "utf8");
const names = createMetrics()
  .registry.getMetricsAsArray()
  .map((metric) => metric.name);

it("has every metric that the example alerts and dashboard use", () => {
  const rules = parse(read("ops/prometheus-alerts.yaml")).groups[0].rules;
  const targets = JSON.parse(read("ops/grafana-dashboard.json")).panels.flatMap((panel) => panel.targets);
  const used = [...rules, ...targets].flatMap(({ expr }) => expr.match(/\b(offtake|process)_\w+/g) ?? []);
  expect(used.length).toBeGreaterThan(10);
  for (const name of used) expect(names).toContain(name.replace(/_bucket$/, ""));
});

it("documents every metric", () => {
  for (const name of names) expect(read("docs/operations.md")).toContain(`\`${name}\``);
});
