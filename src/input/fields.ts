import { OfftakeError } from "../errors.js";
import type { InputOptions } from "./options.js";

export type Field = "text" | "title" | "id" | "url" | "source" | "publishedAt" | "version";

/** Which of a record's keys, or a table's columns, holds each field. */
export type FieldNames = Partial<Record<Field, string>>;

const words = (list: string) => list.split(" ");

/** Two of these in one record leave the text in doubt. */
const BODY = words(
  "text body content article story fulltext bodytext articletext articlebody storytext newstext maintext contents",
);
const STANDS_IN_FOR_BODY = words("description summary abstract message sentence paragraph passage news snippet");

/** Best first. Names are compared without case, spaces or punctuation. */
const SPELLINGS: Record<Exclude<Field, "text">, string[]> = {
  title: words("title headline headlines heading articletitle subject"),
  id: words("id documentid docid articleid storyid newsid guid uuid"),
  url: words("url link articleurl permalink weburl"),
  source: words("source publisher publication outlet sourcename"),
  publishedAt: words(
    "publishedat date published pubdate publishdate publisheddate publicationdate datepublished publishedon datetime timestamp",
  ),
  version: ["version"],
};

const folded = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export function listed(names: string[]): string {
  const quoted = names.slice(0, 12).map((name) => JSON.stringify(name.slice(0, 40)));
  return quoted.join(", ") || "none";
}

export function noTextError(names: string[], noun: string, wanted?: string): OfftakeError {
  const cause = wanted ? `There is no ${noun} "${wanted}"` : `No ${noun} is called text, body or content`;
  return new OfftakeError(`${cause} (found: ${listed(names)}): name the one that holds the text with --text-field.`);
}

/** Whether a name is one that `findFields` would know, which tells a header from other rows. */
export function isFieldName(name: string, { textField, idField, dateField }: InputOptions): boolean {
  const chosen = [textField, idField, dateField].flatMap((field) => (field ? folded(field) : []));
  return [chosen, BODY, STANDS_IN_FOR_BODY, ...Object.values(SPELLINGS)].some((list) => list.includes(folded(name)));
}

export function findFields(names: string[], options: InputOptions, noun: "field" | "column"): FieldNames {
  const folds = names.map(folded);
  const first = (spellings: string[]) => names[folds.indexOf(spellings.find((one) => folds.includes(one)) ?? "\0")];
  const chosen = (name: string) => (names.includes(name) ? name : (first([folded(name)]) ?? name));
  const findText = () => {
    if (noun === "field" && names.includes("text")) return "text";
    const bodies = names.filter((_, index) => BODY.includes(folds[index]!));
    if (bodies.length < 2) return bodies[0] ?? first(STANDS_IN_FOR_BODY);
    throw new OfftakeError(`The ${noun}s ${listed(bodies)} could each be the text: choose one with --text-field.`);
  };
  const fields: FieldNames = { text: options.textField ? chosen(options.textField) : findText() };
  for (const [field, spellings] of Object.entries(SPELLINGS)) fields[field as Field] = first(spellings);
  if (options.idField) fields.id = chosen(options.idField);
  if (options.dateField) fields.publishedAt = chosen(options.dateField);
  return fields;
}
