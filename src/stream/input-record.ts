/** Records of the input topic: other producers', and those that Offtake publishes to itself. */
import { OfftakeError } from "../errors.js";
import { documentsFromMessage, idFromKey } from "../input/message.js";
import type { InputOptions } from "../input/options.js";
import type { Document } from "../records.js";
import { partiesOf } from "../sink/facts.js";
import { type DeadLetter, offsetOf, type Position, type WrongMark } from "../sink/stored.js";

export interface OutgoingRecord {
  key: Buffer | null;
  value: Buffer | null;
  /** Offtake's own documents are read without the user's field settings. */
  format?: DeadLetter["format"];
  retryOf?: string;
  /** A retried record keeps the time and offset of its first arrival, and so its place among versions. */
  timestamp?: number;
  firstOffset?: number;
  /** Where it must follow an earlier record. */
  after?: Position;
}

export interface InputRecord extends OutgoingRecord {
  position: Position;
  timestamp: number;
}

/**
 * Tells a partition's owner, who alone writes its output, of a change made outside the stream. A mark travels whole,
 * so that a replay into a new store makes it again.
 */
export interface Notice {
  documentId: string;
  arrival: string;
  mark?: WrongMark;
  unmark?: string;
}

export function documentRecord(document: Document): OutgoingRecord {
  return { key: Buffer.from(document.id), value: Buffer.from(JSON.stringify(document)), format: "document" };
}

export function deletionRecord(id: string): OutgoingRecord {
  return { key: Buffer.from(id), value: null, format: "document" };
}

/** Under the document's own key, compaction would keep the notice and drop the document. */
export function noticeRecord(notice: Notice, after: Position): OutgoingRecord {
  return {
    key: Buffer.from(`offtake-notice:${notice.arrival}`),
    value: Buffer.from(JSON.stringify(notice)),
    format: "notice",
    after,
  };
}

export function retryRecord({
  id,
  key,
  payload,
  encoding,
  format,
  at,
  position,
  firstOffset,
}: DeadLetter): OutgoingRecord {
  return {
    key: key === null ? null : Buffer.from(key, encoding),
    value: payload === "" ? null : Buffer.from(payload, encoding),
    format,
    retryOf: id,
    timestamp: Date.parse(at),
    firstOffset: firstOffset ?? offsetOf(position),
    after: position,
  };
}

function readNotice(value: Buffer | null): Notice {
  try {
    const { documentId, arrival, mark, unmark = "" } = JSON.parse(String(value));
    const texts = [documentId, arrival, unmark, ...(mark ? [mark.fact.id, mark.fact.evidence.text] : [])];
    if (mark) partiesOf(mark.fact);
    if (texts.every((text) => typeof text === "string")) return { documentId, arrival, mark, unmark };
  } catch {
    // Refused below, whichever part is missing.
  }
  throw new OfftakeError("The record is headed as one of Offtake's own notices, but isn't one.");
}

export function readRecord(
  { key, value, format }: InputRecord,
  options?: InputOptions,
): { documents: Document[] } | { deleted: string } | { notice: Notice } {
  if (format === "notice") return { notice: readNotice(value) };
  const id = format ? key?.toString() : idFromKey(key);
  if (value) {
    const documents = documentsFromMessage(value, { ...(format ? {} : options), fallbackId: id });
    // With no documents it is an empty list, or Connect's form of a tombstone.
    const isTombstone = documents.length === 0 && id && /"payload"\s*:\s*null/.test(value.toString());
    if (!isTombstone) return { documents };
  }
  if (!id)
    throw new OfftakeError("The record has neither a value nor a key: a deletion needs the document's id as its key.");
  return { deleted: id };
}
