import { createHash } from "node:crypto";
import { OfftakeError } from "../errors.js";
import type { Document } from "../records.js";
import { type DateOrder, parseDate } from "./dates.js";
import type { Field } from "./fields.js";
import { grouped, LIMITS } from "./limits.js";

export type FieldValues = Partial<Record<Field, unknown>>;

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return "null";
  return Array.isArray(value) ? "a list" : typeof value === "object" ? "an object" : `a ${typeof value}`;
}

function scalar(field: Field, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (typeof value === "string" || typeof value === "number") return String(value).trim() || undefined;
  throw new OfftakeError(`The ${field} must be a string, but is ${kindOf(value)}.`);
}

function label(field: Field, value: unknown): string | undefined {
  // News APIs give a source as {id, name}.
  const isObject = kindOf(value) === "an object" && field === "source";
  const text = scalar(field, isObject ? (value as { name?: unknown }).name : value);
  if (!text || text.length <= LIMITS.fieldCharacters) return text;
  throw new OfftakeError(
    `The ${field} has ${grouped(text.length)} characters, over the limit of ${grouped(LIMITS.fieldCharacters)}: shorten it.`,
  );
}

function versionOf(value: unknown): number | undefined {
  const text = scalar("version", value);
  if (text === undefined) return undefined;
  if (Number.isSafeInteger(Number(text)) && Number(text) >= 0) return Number(text);
  throw new OfftakeError(`The version "${text.slice(0, 40)}" must be a whole number of 0 or more.`);
}

export function hashedId(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

/** For an id that the user didn't choose, and so can't shorten. */
export function withinIdLimit(id: string): string {
  return Buffer.byteLength(id) > LIMITS.idBytes ? hashedId(id) : id;
}

/** Checks the fields of one document, whatever they were read from. With no id, it gets a hash of its text. */
export function makeDocument(values: FieldValues, dateOrder?: DateOrder): Document {
  const { text } = values;
  if (typeof text !== "string") throw new OfftakeError(`The text must be a string, but is ${kindOf(text)}.`);
  if (text.length > LIMITS.documentCharacters) {
    throw new OfftakeError(
      `The text has ${grouped(text.length)} characters, over the limit of ${grouped(LIMITS.documentCharacters)}: split it into several documents.`,
    );
  }
  const id = scalar("id", values.id) ?? hashedId(text);
  if (Buffer.byteLength(id) > LIMITS.idBytes) {
    throw new OfftakeError(
      `The id has ${Buffer.byteLength(id)} bytes, over the limit of ${LIMITS.idBytes}: shorten it.`,
    );
  }
  const date = scalar("publishedAt", values.publishedAt);
  const optional = {
    title: label("title", values.title),
    url: label("url", values.url),
    source: label("source", values.source),
    publishedAt: date && parseDate(date, dateOrder),
    version: versionOf(values.version),
  };
  return { id, text, ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)) };
}

/** The text that a reader of feeds, pages or tables makes. A blank line keeps the headline a sentence of its own. */
export function headlineFirst(title: string | undefined, body: string): string {
  const headline = title?.trim();
  if (!headline || body.trimStart().startsWith(headline)) return body;
  return body.trim() ? `${headline}\n\n${body}` : headline;
}
