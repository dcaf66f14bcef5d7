import { stringify } from "csv-stringify/sync";
import type { Fact } from "../records.js";
import { rolesText, viaText } from "./fact-cells.js";
import type { Result, Writer } from "./writer.js";

/** Rows of CSV. A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvRows(rows: (string | number | null | undefined)[][]): string {
  const asText = (cell: string) => (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell);
  return stringify(rows, { cast: { string: asText }, quoted_match: /[\r\n;\t]/ });
}

const COLUMNS = [
  ...["documentId", "kind", "supplier", "product", "recipient", "via", "quantity", "action", "roles", "status"],
  ...["confidence", "evidence", "frame", "rule", "id", "publishedAt", "source", "url"],
];

function factRow({ document, file }: Result, fact: Fact) {
  const own =
    "roles" in fact
      ? { kind: fact.type, action: fact.action, roles: rolesText(fact) }
      : {
          ...{ kind: "relation", supplier: fact.supplier?.text, product: fact.product?.text },
          ...{ recipient: fact.recipient?.text, via: viaText(fact), quantity: fact.quantity?.text, frame: fact.frame },
        };
  const { id, status, confidence, rule } = fact;
  const row: Record<string, string | number | undefined> = {
    ...{
      documentId: document.id,
      publishedAt: document.publishedAt,
      source: document.source ?? file,
      url: document.url,
    },
    ...{ id, status, confidence, rule, evidence: fact.evidence.text },
    ...own,
  };
  return COLUMNS.map((column) => row[column]);
}

/** One row for each fact. */
export const csvWriter: Writer = {
  start: csvRows([COLUMNS]),
  write: (result) =>
    csvRows([...result.extraction.relations, ...result.extraction.events].map((fact) => factRow(result, fact))),
};
