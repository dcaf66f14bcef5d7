/** What a Kafka value, an HTTP body, a line of JSON Lines and a .json file have in common. */
import { gunzipSync } from "node:zlib";
import { messageOf, OfftakeError } from "../errors.js";
import type { Document } from "../records.js";
import { isGzip } from "./chunks.js";
import { decodeText } from "./decode.js";
import { type FieldValues, kindOf, makeDocument } from "./document.js";
import { type Field, findFields, isBatchName, isFieldName, namesText, noTextError } from "./fields.js";
import { jsonOrText } from "./json.js";
import { LIMITS, recordTooLarge } from "./limits.js";
import { hasMarkup, withoutMarkup } from "./markup.js";
import type { InputOptions } from "./options.js";

export interface MessageOptions extends InputOptions {
  /** The id of a lone document that has none: the Kafka key, read by `idFromKey`. */
  fallbackId?: string;
  /** Shown the values found in each object, and its keys. May refuse it by throwing. */
  onFields?(values: FieldValues, keys: string[]): void;
}

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject => kindOf(value) === "an object";
const isEnvelope = (value: unknown): value is JsonObject => isObject(value) && "schema" in value && "payload" in value;

function withoutEnvelope(value: unknown): unknown {
  if (!isEnvelope(value)) return value;
  // Connect's file source sends each line as a string, even a line of JSON.
  return typeof value.payload === "string" ? jsonOrText(value.payload) : value.payload;
}

function valueAt(record: JsonObject, path: string): unknown {
  if (Object.hasOwn(record, path)) return record[path];
  const step = (value: unknown, key: string) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined);
  return path.split(".").reduce(step, record);
}

function canHold(value: unknown, field: Field): boolean {
  if (field === "text") return typeof value === "string" && value !== "";
  if (field === "source" && isObject(value)) return true;
  return typeof value === "string" || typeof value === "number" || value instanceof Date;
}

/** One document from a string, an object or Connect's envelope round either. */
export function toDocument(value: unknown, options: MessageOptions = {}): Document {
  const record = withoutEnvelope(value);
  if (typeof record === "string") return makeDocument({ text: record, id: options.fallbackId });
  if (!isObject(record)) {
    throw new OfftakeError(`A document must be a string or an object with a "text" field, but is ${kindOf(record)}.`);
  }
  const names = findFields(Object.keys(record), options, "field", (name, field) => canHold(record[name], field));
  const values: FieldValues = {};
  for (const [field, name] of Object.entries(names)) values[field as Field] = name && valueAt(record, name);
  if (values.text === undefined) throw noTextError(Object.keys(record), "field", options.textField);
  options.onFields?.(values, Object.keys(record));
  if (values.id === undefined || values.id === null || values.id === "") values.id = options.fallbackId;
  // A given `text` is never altered, but a `content` or `body` is often a page's HTML.
  const isHtml = names.text !== "text" && typeof values.text === "string" && hasMarkup(values.text);
  return makeDocument(isHtml ? { ...values, text: withoutMarkup(values.text as string) } : values, options.dateOrder);
}

/** The documents that an API's answer wraps, as in `{status, articles: [...]}`, but not a story's own tags or comments. */
function wrappedList(record: JsonObject, options: InputOptions): unknown[] | undefined {
  if (Array.isArray(record.documents) && !("text" in record)) return record.documents;
  const names = Object.keys(record);
  if (names.some((name) => namesText(name, options))) return undefined;
  if (options.textField && valueAt(record, options.textField) !== undefined) return undefined;
  const hasFields = (value: unknown) => Object.keys(value as JsonObject).some((name) => isFieldName(name, options));
  const mayBeStory = hasFields(record);
  const lists = names
    .filter((name) => !mayBeStory || isBatchName(name))
    .map((name) => record[name])
    .filter((list): list is unknown[] => Array.isArray(list) && list.some((item) => isObject(item) && hasFields(item)));
  return lists.length === 1 ? lists[0] : undefined;
}

/** The unchecked documents in a value: a list, an object round a list, or just one. A null payload holds none. */
export function recordsIn(value: unknown, options: InputOptions): unknown[] {
  const content = withoutEnvelope(value);
  if (content === null && isEnvelope(value)) return [];
  if (Array.isArray(content)) return content;
  return (isObject(content) && wrappedList(content, options)) || [content];
}

/** The documents in JSON that is already parsed. One faulty document refuses them all, and is named by number. */
export function documentsFromJson(value: unknown, options: MessageOptions = {}): Document[] {
  const records = recordsIn(value, options);
  if (records.length === 1) return [toDocument(records[0], options)];
  return records.map((record, index) => {
    try {
      return toDocument(record, { ...options, fallbackId: undefined });
    } catch (error) {
      throw new OfftakeError(`Document ${index + 1}: ${messageOf(error)}`);
    }
  });
}

export function unpacked(bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.recordBytes });
  } catch (error) {
    if (error instanceof RangeError) throw recordTooLarge("unpacked value");
    throw new OfftakeError(`The gzip data is damaged: ${messageOf(error)}.`);
  }
}

/**
 * The documents in a Kafka value or an HTTP body: plain text, a JSON document, a list of them, `{documents}`, or
 * Connect's `{schema, payload}` round any of these. An envelope with a null payload gives none. Throws OfftakeError.
 */
export function documentsFromMessage(value: Uint8Array | string, options: MessageOptions = {}): Document[] {
  if (value.length > LIMITS.recordBytes) throw recordTooLarge("value");
  const text = typeof value === "string" ? value : decodeText(unpacked(value), options.encoding);
  return documentsFromJson(jsonOrText(text), options);
}

/** A Kafka key as an id. Connect wraps keys too, and a binary key is written in hexadecimal. */
export function idFromKey(key: Uint8Array | null | undefined): string | undefined {
  if (!key?.length) return undefined;
  const text = Buffer.from(key).toString();
  if (/[\p{Cc}\ufffd]/u.test(text.trim())) return Buffer.from(key).toString("hex");
  try {
    const parsed = jsonOrText(text);
    if (!isEnvelope(parsed)) return text.trim() || undefined;
    const parts = isObject(parsed.payload) ? Object.values(parsed.payload) : [parsed.payload];
    return parts.join(":").trim() || undefined;
  } catch {
    return text.trim();
  }
}
