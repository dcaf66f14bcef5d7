import { existsSync } from "node:fs";
import { backtest } from "../alerts/backtest.js";
import { type AlertRule, loadAlertRules } from "../alerts/rules.js";
import { unknownNames } from "../alerts/unknown-names.js";
import { OfftakeError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import { formatTable } from "../output/table.js";
import { counted, printable } from "../output/terminal.js";
import { sqliteFile } from "../sink/open-store.js";
import type { Period } from "../sink/store.js";
import { type GraphFlags, print, withGraph } from "./with-graph.js";

function warn(message: string): void {
  process.stderr.write(`offtake: warning: ${printable(message)}\n`);
}

async function warnOfNames(graph: Graph, rules: AlertRule[]): Promise<void> {
  for (const rule of rules) for (const warning of await unknownNames(graph, rule)) warn(`${rule.place}: ${warning}`);
}

export async function checkAlerts(alerts: string, flags: GraphFlags): Promise<void> {
  const rules = loadAlertRules({ alerts, rules: flags.rules, onUnset: warn });
  if (flags.elasticsearch || existsSync(sqliteFile(flags.data)))
    await withGraph(flags, (graph) => warnOfNames(graph, rules));
  await print([`${counted(rules.length, "rule")}, no faults.\n`]);
}

export function backtestAlerts(alerts: string, flags: GraphFlags & Period & { rule?: string; format?: string }) {
  const { format = process.stdout.isTTY ? "table" : "jsonl" } = flags;
  const all = loadAlertRules({ alerts, rules: flags.rules, onUnset: () => {} });
  const rules = all.filter(({ name }) => name === (flags.rule ?? name));
  if (flags.rule !== undefined && rules.length === 0) {
    throw new OfftakeError(`No rule is named "${flags.rule}": give one of ${all.map(({ name }) => name).join(", ")}.`);
  }
  return withGraph(flags, async (graph) => {
    await warnOfNames(graph, rules);
    const rows: string[][] = [];
    const counts = new Map(rules.map(({ name }) => [name, 0]));
    for await (const alert of backtest(graph, rules, flags)) {
      counts.set(alert.rule, counts.get(alert.rule)! + 1);
      if (format === "jsonl") await print([`${JSON.stringify(alert)}\n`]);
      else rows.push([alert.rule, alert.at.slice(0, 10), alert.severity, alert.summary, alert.documentId]);
    }
    const header = ["Rule", "Date", "Severity", "Summary", "Document"];
    if (rows.length > 0) await print([formatTable(header, rows, process.stdout.columns)]);
    for (const [rule, count] of counts) process.stderr.write(`${printable(rule)}: ${counted(count, "alert")}\n`);
  });
}
