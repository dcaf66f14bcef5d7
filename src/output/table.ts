import { printable } from "./terminal.js";

const GAP = "  ";
const NARROWEST = 10;

function wrapped(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{1,${width}}`, "gu")) ?? [];
}

/** Aligned columns under a header. Past `width`, the widest columns wrap; nothing is cut off. */
export function formatTable(header: string[], rows: string[][], width = Number.POSITIVE_INFINITY): string {
  const cells = [header, ...rows].map((row) => row.map(printable));
  const widths = header.map((_, at) => cells.reduce((widest, row) => Math.max(widest, row[at]!.length), 0));
  const total = () => widths.reduce((sum, one) => sum + one + GAP.length, -GAP.length);
  while (total() > width && Math.max(...widths) > NARROWEST) widths[widths.indexOf(Math.max(...widths))]!--;
  cells.splice(
    1,
    0,
    widths.map((one) => "-".repeat(one)),
  );
  const lines = cells.flatMap((row) => {
    const columns = row.map((cell, at) => wrapped(cell, widths[at]!));
    const height = Math.max(...columns.map((column) => column.length));
    const line = (index: number) => columns.map((column, at) => (column[index] ?? "").padEnd(widths[at]!)).join(GAP);
    return Array.from({ length: height }, (_, index) => `${line(index).trimEnd()}\n`);
  });
  return lines.join("");
}
