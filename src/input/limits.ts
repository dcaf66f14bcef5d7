import { OfftakeError } from "../errors.js";

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** A long news article has about 20,000. */
  documentCharacters: 1_000_000,
  /** One Kafka value, HTTP body, line, row, page or feed, once unpacked. */
  recordBytes: 16 * MEGABYTE,
  /** Elasticsearch allows no more. */
  idBytes: 512,
  /** A title, source or address. */
  fieldCharacters: 8000,
  jsonNesting: 64,
  markupNesting: 200,
  pageElements: 50_000,
  /** Finding an article costs more for each element the deeper it lies. News pages are about 30 levels deep. */
  deepElements: 1000,
  deepLevel: 64,
  /** News packs to about a third. The ratio is checked once `unpackedFreely` bytes have come out. */
  unpackRatio: 200,
  unpackedFreely: 32 * MEGABYTE,
} as const;

export const grouped = (count: number) => count.toLocaleString("en-US");

export function recordTooLarge(what: string): OfftakeError {
  return new OfftakeError(
    `The ${what} is over the limit of ${LIMITS.recordBytes / MEGABYTE} MB: split it into smaller documents.`,
  );
}
