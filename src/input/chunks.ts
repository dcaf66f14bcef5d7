/** Small tools for streams of bytes and of text. */
import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { messageOf, OfftakeError } from "../errors.js";
import { LIMITS, recordTooLarge } from "./limits.js";

export interface Peeked<T> {
  head: T;
  /** The whole stream again, with `head` as its first chunk. */
  all: AsyncIterable<T>;
}

/** Reads until `isEnough` says so of a chunk and the length so far, or the stream ends. */
async function peek<T extends string | Buffer>(
  chunks: AsyncIterable<T>,
  join: (parts: T[]) => T,
  isEnough: (chunk: T, length: number) => boolean,
): Promise<Peeked<T>> {
  const iterator = chunks[Symbol.asyncIterator]();
  const parts: T[] = [];
  let length = 0;
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    parts.push(next.value);
    length += next.value.length;
    if (isEnough(next.value, length)) break;
  }
  const head = join(parts.splice(0));
  async function* all() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

/** A finished line is enough, so that a live pipe is answered without waiting for more. */
export function peekBytes(chunks: AsyncIterable<Buffer>): Promise<Peeked<Buffer>> {
  return peek<Buffer>(chunks, Buffer.concat, (chunk, length) => length >= 8192 || (length > 8 && chunk.at(-1) === 10));
}

export function peekText(chunks: AsyncIterable<string>, length: number): Promise<Peeked<string>> {
  return peek(
    chunks,
    (parts) => parts.join(""),
    (_, read) => read > length,
  );
}

/** The first chunk or, where that opens a JSON object, its whole first line, which tells JSON Lines from JSON. */
export async function peekOpening(chunks: AsyncIterable<string>): Promise<Peeked<string>> {
  const first = await peekText(chunks, 0);
  if (!/^\s*\{[^\r\n]*$/.test(first.head)) return first;
  return peek(
    first.all,
    (parts) => parts.join(""),
    (chunk, read) => read > LIMITS.recordBytes || (read > first.head.length && /[\r\n]/.test(chunk)),
  );
}

export async function wholeText(chunks: AsyncIterable<string>): Promise<string> {
  const { head } = await peekText(chunks, LIMITS.recordBytes);
  if (head.length > LIMITS.recordBytes) throw recordTooLarge("file");
  return head;
}

export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b;

export async function* gunzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const gunzip = createGunzip();
  const source = Readable.from(chunks).on("error", (error) => gunzip.destroy(error));
  let unpacked = 0;
  try {
    for await (const chunk of source.pipe(gunzip)) {
      unpacked += chunk.length;
      if (unpacked > LIMITS.unpackedFreely && unpacked > gunzip.bytesWritten * LIMITS.unpackRatio) {
        throw new OfftakeError(
          `The file unpacks to over the limit of ${LIMITS.unpackRatio} times its size: if it is sound, unpack it first.`,
        );
      }
      yield chunk;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("Z_")) throw error;
    throw new OfftakeError(`The gzip data is damaged (${messageOf(error)}): fetch the file again.`);
  } finally {
    source.destroy();
  }
}

/** Ends every line with LF, whether it came with CRLF or CR. */
export async function* withPlainLineEnds(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    yield (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).replace(/\r\n?/g, "\n");
    if (chunk) afterReturn = chunk.endsWith("\r");
  }
}
