import { basename } from "node:path";
import { hashedId } from "../input/document.js";
import { EVENT_HEADER, eventCells, RELATION_HEADER, relationCells } from "./fact-cells.js";
import { formatTable } from "./table.js";
import { counted } from "./terminal.js";
import type { Result, Writer } from "./writer.js";

const HEADERS = [RELATION_HEADER, EVENT_HEADER, ["Entity", "Type", "Conf."], ["Clause", "Type"]];
const ROWS_PER_PAGE = 200;

/** A hash tells the reader nothing, so the file's name or a short form stands in for it. */
function labelOf({ document, file }: Result): string {
  if (document.id !== hashedId(document.text)) return document.id;
  return file ? basename(file) : document.id.slice(0, 8);
}

function rowsOf({ extraction: { relations, events, entities, sentences } }: Result): string[][][] {
  const facts = [relations.map(relationCells), events.map(eventCells)];
  if (!sentences) return facts;
  return [
    ...facts,
    entities.map(({ text, type, confidence }) => [text, type, confidence.toFixed(2)]),
    sentences.flatMap(({ clauses }) => clauses.map(({ text, type }) => [text, type])),
  ];
}

/** A table of relations and one of events, and with detail also of entities and clauses, a page at a time. */
export function tableWriter(width?: number): Writer {
  const pages: string[][][] = HEADERS.map(() => []);
  const totals = { document: 0, relation: 0, event: 0 };
  const formatPage = (page: string[][], kind: number) => {
    const rows = page.splice(0);
    if (!rows.length) return "";
    const header = ["Document", ...HEADERS[kind]!];
    const isShown = (_: string, at: number) =>
      at === 0 ? totals.document > 1 : (kind === 0 && at <= 3) || rows.some((row) => row[at]);
    const shown = header.map(isShown);
    const [top, ...body] = [header, ...rows].map((row) => row.filter((_, at) => shown[at]));
    return `${formatTable(top!, body, width)}\n`;
  };
  const flush = () => pages.map(formatPage).join("");
  return {
    write(result) {
      const label = labelOf(result);
      for (const [kind, rows] of rowsOf(result).entries()) for (const row of rows) pages[kind]!.push([label, ...row]);
      totals.document++;
      totals.relation += result.extraction.relations.length;
      totals.event += result.extraction.events.length;
      return pages.some((page) => page.length >= ROWS_PER_PAGE) ? flush() : "";
    },
    flush,
    end() {
      const [documents, relations, events] = Object.entries(totals).map(([noun, count]) => counted(count, noun));
      return `${flush()}${relations} and ${events} in ${documents}.\n`;
    },
  };
}
