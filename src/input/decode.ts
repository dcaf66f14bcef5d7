import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { OfftakeError } from "../errors.js";
import { announcedBinary, looksBinary } from "./binary.js";

const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses curly quotes. Most input is UTF-8, so load late.
const require = createRequire(import.meta.url);
const iconv = () => require("iconv-lite") as typeof import("iconv-lite");

/** Latin text in UTF-16 has a zero in every other byte, with or without a byte-order mark. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 512);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]!++;
  const [even, odd] = zeros as [number, number];
  if (odd > sample.length * 0.4 && even < sample.length * 0.05) return "utf-16le";
  if (even > sample.length * 0.4 && odd < sample.length * 0.05) return "utf-16be";
  return undefined;
}

export function isEncoding(label: string): boolean {
  return iconv().encodingExists(label);
}

/** The encoding that the bytes themselves prove, else the declared one. Undefined is UTF-8 or Windows-1252. */
function encodingOf(head: Buffer, declared: string | undefined): string | undefined {
  const start = head.toString("latin1", 0, 4);
  const proven = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(head);
  if (proven && proven !== "utf-8") return proven;
  const kind = announcedBinary(head) ?? (looksBinary(head) ? "binary data" : undefined);
  if (kind) throw new OfftakeError(`This is ${kind}, not text: save it as plain text, CSV or JSON first.`);
  // These labels are so often wrong that the bytes are the better guide.
  const unreliable = /^(utf-?(8|16|32).*|(us-)?ascii|iso-?8859-1|latin-?1|(windows-|cp)1252)$/i;
  return proven || !declared || unreliable.test(declared) || !isEncoding(declared) ? undefined : declared;
}

/** Windows-1252's "É’" is sound UTF-8 by chance, so a lone character must also be a likely one. */
function isLikelyUtf8(run: Buffer): boolean {
  return isUtf8(run) && (run.length > 3 || run[0]! <= 0xc5 || run[0] === 0xe2 || run[0] === 0xef);
}

export const UNKNOWN_ENCODING = "The text is in neither Unicode nor Windows-1252: save it as UTF-8, or set --encoding.";

/** Files get joined and edited by different programs, so one legacy byte must not garble the UTF-8 around it. */
function decodeUnlabelled(bytes: Buffer, unreadable?: string): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (characters) => {
    const run = Buffer.from(characters, "latin1");
    if (isLikelyUtf8(run)) return run.toString();
    // Western languages never put so many accented letters in a row.
    if (new Set(run.filter((byte) => byte > 0xa0)).size > 3) {
      if (unreadable) return unreadable;
      throw new OfftakeError(UNKNOWN_ENCODING);
    }
    return iconv().decode(run, "windows-1252");
  });
}

const withoutMark = (text: string) => (text.startsWith("\ufeff") ? text.slice(1) : text);

/** Reads UTF-8, UTF-16, UTF-32, Windows-1252 or the declared encoding. Refuses a binary file by its name. */
export function decodeText(data: Uint8Array, declared?: string): string {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const encoding = encodingOf(bytes, declared);
  return withoutMark(encoding ? iconv().decode(bytes, encoding) : decodeUnlabelled(bytes));
}

/** Where the bytes can be cut without splitting a character: after the last ASCII byte, if that is near the end. */
function safeEnd(bytes: Buffer): number {
  const lastAscii = bytes.findLastIndex((byte) => byte < 0x80);
  if (bytes.length - lastAscii < 1024) return lastAscii + 1;
  const lastLead = bytes.findLastIndex((byte) => byte >= 0xc0);
  return lastLead > bytes.length - 4 ? lastLead : bytes.length;
}

/**
 * As `decodeText`, for a stream. The first chunk must hold the file's first few thousand bytes. Where `unreadable` is
 * given, it takes the place of bytes in an unknown encoding, and the stream goes on.
 */
export async function* decodeStream(
  chunks: AsyncIterable<Buffer>,
  declared?: string,
  unreadable?: string,
): AsyncGenerator<string> {
  let decoder: { write(bytes: Buffer): string; end(): string | undefined } | undefined;
  for await (const chunk of chunks) {
    const first = !decoder;
    if (!decoder) {
      const encoding = encodingOf(chunk, declared);
      decoder = encoding ? iconv().getDecoder(encoding) : unlabelledDecoder(unreadable);
    }
    const text = decoder.write(chunk);
    yield first ? withoutMark(text) : text;
  }
  yield decoder?.end() ?? "";
}

function unlabelledDecoder(unreadable?: string) {
  let held: Buffer = Buffer.alloc(0);
  return {
    write(chunk: Buffer) {
      const bytes = held.length ? Buffer.concat([held, chunk]) : chunk;
      const end = safeEnd(bytes);
      held = bytes.subarray(end);
      return decodeUnlabelled(bytes.subarray(0, end), unreadable);
    },
    end: () => decodeUnlabelled(held, unreadable),
  };
}

/** The encoding that an XML declaration or an HTML meta tag names. */
export function declaredEncoding(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, 4096);
  if (!/^\s*</.test(start)) return undefined;
  return /<(?:\?xml[^>]{0,100}encoding|meta[^>]{0,100}charset)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
}
