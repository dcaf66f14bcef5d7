import { OfftakeError } from "../errors.js";
import type { InputOptions } from "./options.js";

export type Field = "text" | "title" | "id" | "url" | "source" | "publishedAt" | "version";

/** Which of a record's keys, or a table's columns, holds each field. */
export type FieldNames = Partial<Record<Field, string>>;

const words = (list: string) => list.split(" ");

/** Two of these in one record leave the text in doubt, as do two that stand in for them. */
const BODY = words(
  "text body content article story fulltext bodytext articletext articlebody storytext newstext maintext contents fullarticle fullstory fullcontent articlecontent",
);
const STANDS_IN_FOR_BODY = words("description summary abstract message sentence paragraph passage news snippet");
const BATCH = words("data items results articles stories news records entries posts docs rows");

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

export const standsInForBody = (name: string) => STANDS_IN_FOR_BODY.includes(folded(name));
export const isTitleName = (name: string) => SPELLINGS.title.includes(folded(name));
/** What APIs call their list of documents. */
export const isBatchName = (name: string) => BATCH.includes(folded(name));

/** Whether a name is the one chosen for the text or, with none chosen, says outright that it holds the text. */
export function namesText(name: string, { textField }: InputOptions): boolean {
  return textField ? folded(name) === folded(textField) : BODY.includes(folded(name));
}

export function listed(names: string[]): string {
  const quoted = names.slice(0, 12).map((name) => JSON.stringify(name.slice(0, 40)));
  return quoted.join(", ") || "none";
}

export function noTextError(names: string[], noun: string, wanted?: string): OfftakeError {
  const cause = wanted ? `There is no ${noun} "${wanted}"` : `No ${noun} is called text, body or content`;
  return new OfftakeError(`${cause} (found: ${listed(names)}): name the one that holds the text with --text-field.`);
}

export function textInDoubtError(names: string[], noun: string): OfftakeError {
  return new OfftakeError(`The ${noun}s ${listed(names)} could each be the text: choose one with --text-field.`);
}

/** Whether a name is one that `findFields` would know, which tells a header from other rows. */
export function isFieldName(name: string, { textField, idField, dateField }: InputOptions): boolean {
  const chosen = [textField, idField, dateField].flatMap((field) => (field ? folded(field) : []));
  return [chosen, BODY, STANDS_IN_FOR_BODY, ...Object.values(SPELLINGS)].some((list) => list.includes(folded(name)));
}

/** Databases and log shippers mark their own fields so: "_id", "@timestamp". */
const isSystemName = (name: string) => /^[_@]/.test(name);

/** A name that is only a guess at a field is passed over unless `canHold` finds its value fit. */
export function findFields(
  names: string[],
  options: InputOptions,
  noun: "field" | "column",
  canHold = (_name: string, _field: Field) => true,
): FieldNames {
  const ranked = names.toSorted((one, other) => Number(isSystemName(one)) - Number(isSystemName(other)));
  const folds = ranked.map(folded);
  const spelt = (spelling: string) => ranked.filter((_, index) => folds[index] === spelling);
  const chosen = (name: string) => (names.includes(name) ? name : (spelt(folded(name))[0] ?? name));
  const findText = () => {
    if (noun === "field" && names.includes("text")) return "text";
    const bodies = names.filter((name) => namesText(name, options));
    const found = bodies.length > 0 ? bodies : names.filter((name) => standsInForBody(name) && canHold(name, "text"));
    if (found.length > 1) throw textInDoubtError(found, noun);
    return found[0];
  };
  const fields: FieldNames = { text: options.textField ? chosen(options.textField) : findText() };
  for (const [field, spellings] of Object.entries(SPELLINGS) as [Field, string[]][]) {
    // Logstash's "@version" is that of its own format, and orders no corrections.
    const fits = (name: string) => canHold(name, field) && !(field === "version" && name.startsWith("@"));
    fields[field] = names.includes(field) ? field : spellings.flatMap(spelt).find(fits);
  }
  if (options.idField) fields.id = chosen(options.idField);
  if (options.dateField) fields.publishedAt = chosen(options.dateField);
  return fields;
}
