import { escapeUTF8 } from "entities";
import { csvRows } from "../output/csv.js";
import type { Edge, GraphNode } from "./answers.js";

export const EXPORT_FORMATS = ["graphml", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

type Column = [name: string, type: "string" | "int" | "double", of: (edge: Edge) => string | number | undefined];

const EDGE_COLUMNS: Column[] = [
  ["products", "string", (edge) => edge.products.join("; ")],
  ["status", "string", (edge) => edge.status],
  ["firstSeen", "string", (edge) => edge.firstSeen],
  ["lastSeen", "string", (edge) => edge.lastSeen],
  ["confidence", "double", (edge) => edge.confidence],
  ["mentions", "int", (edge) => edge.mentions],
  ["sources", "int", (edge) => edge.sources],
  ["via", "string", (edge) => [...new Set(edge.evidence.flatMap(({ via }) => via))].join("; ")],
  ["evidence", "string", (edge) => edge.evidence[0]?.text],
  ["documentId", "string", (edge) => edge.evidence[0]?.documentId],
  ["url", "string", (edge) => edge.evidence[0]?.url],
];

const END_COLUMNS = ["from", "fromType", "fromKey", "to", "toType", "toKey"];

export async function* edgesAsCsv(batches: AsyncIterable<Edge[]> | Edge[][]): AsyncGenerator<string> {
  yield csvRows([[...END_COLUMNS, ...EDGE_COLUMNS.map(([name]) => name)]]);
  const ends = ({ from, to }: Edge) => [from, to].flatMap(({ name, type, key }) => [name, type, key]);
  for await (const edges of batches) {
    yield csvRows(edges.map((edge) => [...ends(edge), ...EDGE_COLUMNS.map(([, , of]) => of(edge))]));
  }
}

/** XML 1.0 has no way to write most control characters. */
function xml(value: string | number): string {
  return escapeUTF8(String(value).replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " "));
}

const data = (key: string, value: string | number | undefined) =>
  value === undefined || value === "" ? "" : `<data key="${key}">${xml(value)}</data>`;

async function* edgesAsGraphml(batches: AsyncIterable<Edge[]>): AsyncGenerator<string> {
  const key = (name: string, owner: string, type: string) =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;
  yield [
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n',
    ...["label", "type"].map((name) => key(name, "node", "string")),
    ...EDGE_COLUMNS.map(([name, type]) => key(name, "edge", type)),
    '  <graph id="supply" edgedefault="directed">\n',
  ].join("");
  const written = new Set<string>();
  const nodeOnce = ({ key, name, type }: GraphNode) => {
    if (written.has(key)) return "";
    written.add(key);
    return `    <node id="${xml(key)}">${data("label", name)}${data("type", type)}</node>\n`;
  };
  for await (const edges of batches) {
    const lines = edges.map((edge) => {
      const values = EDGE_COLUMNS.map(([name, , of]) => data(name, of(edge))).join("");
      const ends = `source="${xml(edge.from.key)}" target="${xml(edge.to.key)}"`;
      return `${nodeOnce(edge.from)}${nodeOnce(edge.to)}    <edge ${ends}>${values}</edge>\n`;
    });
    yield lines.join("");
  }
  yield "  </graph>\n</graphml>\n";
}

/** The text of a file, piece by piece, from `graph.edges()`. */
export function exportEdges(batches: AsyncIterable<Edge[]>, format: ExportFormat): AsyncGenerator<string> {
  return format === "csv" ? edgesAsCsv(batches) : edgesAsGraphml(batches);
}
