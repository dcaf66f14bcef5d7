import { parse } from "csv-parse/sync";
import { OfftakeError } from "../../errors.js";
import {
  type FieldNames,
  findFields,
  isFieldName,
  isTitleName,
  listed,
  namesText,
  noTextError,
  standsInForBody,
  textInDoubtError,
} from "../fields.js";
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

const isProse = (cell: string) => cell.split(" ").length > 4;

function mostKnown(candidates: TableLayout[]): TableLayout {
  const best = candidates.reduce((one, other) => (other.known > one.known ? other : one));
  const rivals = candidates.filter(({ known, header }) => known === best.known && header.filter(Boolean).length > 1);
  return rivals.find(({ skipped }) => skipped <= best.skipped + 3) ?? best;
}

/** A row may hold a word such as "news" or "article" too, and is no header for that. */
function isRowUnder({ header, skipped }: TableLayout, line: TableLayout, lines: string[]): boolean {
  if (line.header.some((cell) => isProse(cell) || /^\d/.test(cell))) return true;
  const isOfHeadlines = header.some((name) => isTitleName(name) && !name.endsWith(":"));
  const adjoins = lines.slice(skipped, line.skipped).every((between) => /[^\s,;|]/.test(between));
  return isOfHeadlines && adjoins && line.header.length === header.length;
}

/**
 * The header is the early line with the most known names, under whichever delimiter brings them out. Where that has
 * no column of text and a later line has, it was a title such as "Source,Reuters,Date,2025-03-14".
 */
export function findLayout(head: string, options: InputOptions): TableLayout {
  const lines = head.split(/\r\n?|\n/, LINES_SEARCHED);
  const candidates = lines.flatMap((line, skipped) =>
    DELIMITERS.map((delimiter) => {
      const header = cellsOf(line.slice(0, 20_000), delimiter);
      const known = new Set(header.filter((name) => name.length < 100 && isFieldName(name, options))).size;
      return { delimiter, header, skipped, known };
    }),
  );
  const best = mostKnown(candidates);
  const hasText = ({ header }: TableLayout) => header.some((name) => namesText(name, options) || standsInForBody(name));
  if (hasText(best)) return best;
  const later = candidates.filter(
    (line) => line.skipped > best.skipped && hasText(line) && !isRowUnder(best, line, lines),
  );
  return later.length > 0 ? mostKnown(later) : best;
}

/** A table of summaries or headlines alone is fine, unless some other column holds prose that would be passed over in silence. */
export function findColumns(
  { header, delimiter, skipped }: TableLayout,
  head: string,
  options: InputOptions,
): FieldNames {
  const fields = findFields(header, options, "column");
  const names = header.filter(Boolean);
  for (const chosen of [fields.id, fields.publishedAt]) {
    if (chosen && !header.includes(chosen)) {
      throw new OfftakeError(
        `There is no column "${chosen}" (found: ${listed(names)}): mend --id-field or --date-field.`,
      );
    }
  }
  if (fields.text && header.includes(fields.text) && namesText(fields.text, options)) return fields;
  const rows: string[][] = parse(head, {
    delimiter,
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
  });
  if (fields.text && !options.textField) {
    const sizeOf = (at: number) => rows.slice(skipped + 1).reduce((sum, row) => sum + (row[at]?.length ?? 0), 0);
    const textSize = sizeOf(header.indexOf(fields.text));
    const fuller = header.filter(
      (name, at) =>
        !isFieldName(name, options) && sizeOf(at) > 2 * textSize && rows.some((row) => isProse(row[at] ?? "")),
    );
    if (fuller.length > 0) throw textInDoubtError([fields.text, ...fuller], "column");
    return fields;
  }
  const hidesText = rows.some(
    (row) => row.length > 1 && row.some((cell, at) => header[at] !== fields.title && isProse(cell)),
  );
  if (!fields.title || options.textField || hidesText) throw noTextError(names, "column", options.textField);
  return { ...fields, text: fields.title };
}
