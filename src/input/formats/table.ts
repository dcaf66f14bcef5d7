import { type CsvError, parse } from "csv-parse";
import { parse as parseWhole } from "csv-parse/sync";
import { OfftakeError } from "../../errors.js";
import type { Document } from "../../records.js";
import { peekText, withPlainLineEnds } from "../chunks.js";
import { type FieldValues, headlineFirst, makeDocument } from "../document.js";
import type { Field, FieldNames } from "../fields.js";
import { LIMITS, recordTooLarge } from "../limits.js";
import { withoutMarkup } from "../markup.js";
import type { InputOptions } from "../options.js";
import { attempt, type Outcome } from "../reading.js";
import { findColumns, findLayout, type TableLayout } from "./table-layout.js";

interface Row {
  cells: string[];
  raw: string;
  line: number;
}

const UNCLOSED = "A quote opens here and is not closed, so the rows that it swallows are lost: close it.";

/** Gives the rows below the header, and last of all the fault that stopped the parser, if one did. */
async function* rowsOf(
  chunks: AsyncIterable<string>,
  { delimiter, skipped }: TableLayout,
): AsyncGenerator<Row | Outcome> {
  const ready: Row[] = [];
  let line = skipped + 2;
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    relax_quotes: true,
    relax_column_count: true,
    raw: true,
    max_record_size: LIMITS.recordBytes,
    on_record(parsed: unknown) {
      const { record: cells, raw } = parsed as { record: string[]; raw: string };
      ready.push({ cells, raw, line });
      line += raw.split("\n").length - 1;
      return null;
    },
  });
  // Faults arrive through the callbacks below.
  parser.on("error", () => {}).resume();
  let fault: Error | null | undefined;
  let toSkip = skipped + 1;
  for await (let chunk of chunks) {
    for (; toSkip > 0 && chunk.includes("\n"); toSkip--) chunk = chunk.slice(chunk.indexOf("\n") + 1);
    if (toSkip === 0) fault = await new Promise<typeof fault>((resolve) => parser.write(chunk, resolve));
    yield* ready.splice(0);
    if (fault) break;
  }
  fault ??= await new Promise<typeof fault>((resolve) => parser.end(resolve));
  yield* ready;
  if (fault)
    yield {
      line,
      problem: (fault as CsvError).code === "CSV_MAX_RECORD_SIZE" ? recordTooLarge("row").message : UNCLOSED,
    };
}

/** Stray quotes are let through, as in 5" pipe, but not where one has joined this row to the next. */
function swallowsRows({ cells, raw }: Row, { delimiter, header }: TableLayout): boolean {
  if (delimiter === "\t" && header.length > 1) {
    // Two stray quotes can pair up soundly. Prose has no tabs but to indent, so lines with a row's worth are rows.
    const [first, ...later] = raw.split("\n").map((line) => line.split("\t"));
    const isRow = (parts: string[]) => parts.length === header.length && parts[0] !== "";
    if (first!.length === header.length && later.some(isRow)) return true;
  }
  if (!cells.some((cell) => cell.startsWith('"') && cell.includes("\n"))) return false;
  return parseWhole(raw, { delimiter, skip_records_with_error: true }).length === 0;
}

function rowDocument(row: Row, layout: TableLayout, columns: FieldNames, options: InputOptions): Document {
  const { header, delimiter } = layout;
  if (swallowsRows(row, layout)) throw new OfftakeError(UNCLOSED);
  const values: FieldValues = {};
  for (const [field, name] of Object.entries(columns)) {
    if (name) values[field as Field] = row.cells[header.indexOf(name)];
  }
  if (values.text === undefined || row.cells.slice(header.length).some((cell) => cell.trim())) {
    throw new OfftakeError(
      `The row has ${row.cells.length} cells and the header has ${header.length}: put text that holds ${JSON.stringify(delimiter)} or a line break in double quotes.`,
    );
  }
  const title = withoutMarkup(String(values.title ?? ""));
  const text = headlineFirst(title, withoutMarkup(String(values.text)).trim());
  return makeDocument({ ...values, title, text }, options.dateOrder);
}

/** CSV and TSV, as spreadsheets save them. */
export async function* readTable(chunks: AsyncIterable<string>, options: InputOptions): AsyncGenerator<Outcome> {
  const { head, all } = await peekText(withPlainLineEnds(chunks), 16_384);
  if (!head.trim()) return;
  const layout = findLayout(head, options);
  const columns = findColumns(layout, head, options);
  for await (const row of rowsOf(all, layout)) {
    if (!("cells" in row)) yield row;
    // Joined exports repeat their header.
    else if (row.cells.some((cell, at) => cell.trim() && cell.trim() !== layout.header[at])) {
      yield attempt({ line: row.line }, () => rowDocument(row, layout, columns, options));
    }
  }
}
