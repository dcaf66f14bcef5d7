import type { EntityScores, Score } from "../learn/tally.js";
import { formatTable } from "../output/table.js";
import { printable } from "../output/terminal.js";
import type { Mistake } from "./mistake.js";

/** A plain number is a rate, which has no precision or recall. */
export function scoreTable(heading: string, scores: [name: string, score: Score | number][]): string {
  const rows = scores.flatMap(([name, score]) => {
    if (typeof score === "number") return [];
    const { precision, recall, f1, support } = score;
    return [[name, ...[precision, recall, f1].map((figure) => figure.toFixed(3)), String(support)]];
  });
  const rates = scores.flatMap(([name, rate]) => (typeof rate === "number" ? [[name, rate.toFixed(3)]] : []));
  const table = formatTable([heading, "Precision", "Recall", "F1", "Labelled"], rows);
  return rates.length > 0 ? `${table}\n${formatTable(["Rate", "Share"], rates)}` : table;
}

export function labelTable(scores: EntityScores): string {
  return scoreTable("Label", [...Object.entries(scores.labels), ["(all)", scores]]);
}

/** Each text once, with its mistakes under it. */
export function mistakeList(file: string, mistakes: Mistake[]): string {
  const lines = mistakes.map(({ line, text, measure, outcome, item }, at) => {
    const heading = mistakes[at - 1]?.line === line ? "" : `${file}:${line}: ${printable(text)}\n`;
    const gap = mistakes[at + 1]?.line === line ? "" : "\n";
    return `${heading}  ${outcome.padEnd(6)}  ${measure}: ${printable(item.join(" | "))}\n${gap}`;
  });
  return lines.join("");
}
