import { parse } from "csv-parse/sync";
import { OfftakeError } from "../../errors.js";
import { type FieldNames, findFields, isFieldName, listed, noTextError } from "../fields.js";
import type { InputOptions } from "../options.js";

export interface TableLayout {
  delimiter: string;
  header: string[];
  /** Lines above the header: a title, notes, or Excel's "sep=;". */
  skipped: number;
  /** How many of the header's names are known ones. */
  known: number;
}

/** With one column, the first wins, so that commas in the text stay text. */
const DELIMITERS = ["\t", ",", ";", "|"];
const LINES_SEARCHED = 30;

function cellsOf(line: string, delimiter: string): string[] {
  const [cells = []] = parse(line, { delimiter, relax_quotes: true, ltrim: true, skip_records_with_error: true });
  return cells.map((cell) => cell.trim());
}

/** The header is the early line with the most known names, under whichever delimiter brings them out. */
export function findLayout(head: string, options: InputOptions): TableLayout {
  const candidates = head.split(/\r\n?|\n/, LINES_SEARCHED).flatMap((line, skipped) =>
    DELIMITERS.map((delimiter) => {
      const header = cellsOf(line.slice(0, 20_000), delimiter);
      const known = new Set(header.filter((name) => name.length < 100 && isFieldName(name, options))).size;
      return { delimiter, header, skipped, known };
    }),
  );
  const best = candidates.reduce((one, other) => (other.known > one.known ? other : one));
  const rivals = candidates.filter(({ known, header }) => known === best.known && header.filter(Boolean).length > 1);
  return rivals.find(({ skipped }) => skipped <= best.skipped + 3) ?? best;
}

/** A table of headlines alone is fine, unless some other column holds prose that would be passed over in silence. */
export function findColumns({ header, delimiter }: TableLayout, head: string, options: InputOptions): FieldNames {
  const fields = findFields(header, options, "column");
  const names = header.filter(Boolean);
  for (const chosen of [fields.id, fields.publishedAt]) {
    if (chosen && !header.includes(chosen)) {
      throw new OfftakeError(
        `There is no column "${chosen}" (found: ${listed(names)}): mend --id-field or --date-field.`,
      );
    }
  }
  if (fields.text && header.includes(fields.text)) return fields;
  const rows: string[][] = parse(head, {
    delimiter,
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
  });
  const isProse = (cell: string, at: number) => header[at] !== fields.title && cell.split(" ").length > 4;
  const hidesText = rows.some((row) => row.length > 1 && row.some(isProse));
  if (!fields.title || options.textField || hidesText) throw noTextError(names, "column", options.textField);
  return { ...fields, text: fields.title };
}
