import { get as httpGet, type IncomingMessage } from "node:http";
import { get as httpsGet } from "node:https";
import { isIP } from "node:net";
import { pipeline, type Readable, type Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import { messageOf, OfftakeError } from "../errors.js";
import { declaredEncoding, decodeText } from "../input/decode.js";
import { LIMITS, recordTooLarge } from "../input/limits.js";
import { unpacked } from "../input/message.js";
import { webAddress } from "../input/web-address.js";
import { isPublicAddress, privateAddressError, publicLookup } from "./addresses.js";

const MAX_REDIRECTS = 5;
const DEFAULT_TIMEOUT_MS = 30_000;
const REDIRECTS = [301, 302, 303, 307, 308];
const UNPACKERS: Record<string, () => Transform> = {
  gzip: createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};
const NETWORK_FAULTS: Record<string, string> = {
  ECONNREFUSED: "it refused the connection",
  ECONNRESET: "it broke off the connection",
  ENOTFOUND: "its name is unknown",
  EAI_AGAIN: "its name could not be looked up",
};

export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface DownloadOptions extends Validators {
  /** Whether this host may be a private one. Asked again at each redirect. */
  mayBePrivate(hostname: string): boolean;
  /** For the whole download, redirects included. */
  timeoutMs?: number;
  signal?: AbortSignal;
}

export interface Download extends Validators {
  /** After redirects. */
  url: string;
  text: string;
  contentType: string;
}

export class StatusError extends OfftakeError {
  readonly retryAfterMs: number;

  constructor({ statusCode, statusMessage, headers }: IncomingMessage) {
    super(`The server answered ${`${statusCode} ${statusMessage ?? ""}`.trim()}.`);
    const wait = headers["retry-after"] ?? "";
    this.retryAfterMs = (/^\d+$/.test(wait) ? Number(wait) * 1000 : Date.parse(wait) - Date.now()) || 0;
  }
}

function request(url: URL, options: DownloadOptions, signal: AbortSignal): Promise<IncomingMessage> {
  const isGuarded = !options.mayBePrivate(url.hostname);
  const literal = url.hostname.replace(/^\[|\]$/g, "");
  if (isGuarded && isIP(literal) && !isPublicAddress(literal)) throw privateAddressError(literal);
  const headers = {
    "user-agent": "Offtake (news reader)",
    accept: "application/rss+xml, application/atom+xml, application/feed+json, text/html;q=0.9, */*;q=0.8",
    "accept-encoding": "gzip, br",
    ...(options.etag && { "if-none-match": options.etag }),
    ...(options.lastModified && { "if-modified-since": options.lastModified }),
  };
  const get = url.protocol === "https:" ? httpsGet : httpGet;
  return new Promise((resolve, reject) => {
    // With no agent, a socket opened for a trusted address is never reused for a link that must be checked.
    get(url, { headers, signal, agent: false, lookup: isGuarded ? publicLookup : undefined }, resolve).on(
      "error",
      reject,
    );
  });
}

async function readBody(response: IncomingMessage): Promise<string> {
  const packing = response.headers["content-encoding"]?.toLowerCase() ?? "";
  const body: Readable = Object.hasOwn(UNPACKERS, packing)
    ? pipeline(response, UNPACKERS[packing]!(), () => {})
    : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > LIMITS.recordBytes) throw recordTooLarge("download");
    chunks.push(chunk);
  }
  const bytes = Buffer.from(unpacked(Buffer.concat(chunks)));
  const charset = /charset="?([\w-]+)/i.exec(response.headers["content-type"] ?? "")?.[1];
  // Servers add a default charset of their own, so the document's word counts for more.
  return decodeText(bytes, declaredEncoding(bytes) ?? charset);
}

async function follow(address: string, options: DownloadOptions, signal: AbortSignal): Promise<Download | undefined> {
  let url = address;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await request(new URL(url), options, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode >= 200 && statusCode < 300) {
      const { etag, "last-modified": lastModified, "content-type": contentType = "" } = headers;
      return { url, etag, lastModified, contentType, text: await readBody(response) };
    }
    response.destroy();
    if (statusCode === 304 && (options.etag || options.lastModified)) return undefined;
    const next = REDIRECTS.includes(statusCode) && webAddress(headers.location, url);
    if (!next) throw new StatusError(response);
    url = next;
  }
  throw new OfftakeError(`The server redirects more than the limit of ${MAX_REDIRECTS} times: give the final address.`);
}

/** Fetches text within limits on size, time and redirects. Undefined means that it has not changed. */
export async function download(address: string, options: DownloadOptions): Promise<Download | undefined> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, signal } = options;
  signal?.throwIfAborted();
  const ending = new AbortController();
  const end = () => ending.abort();
  const timer = setTimeout(end, timeoutMs);
  signal?.addEventListener("abort", end);
  try {
    const result = await follow(address, options, ending.signal);
    // A body with no stated length just ends when its socket is closed.
    ending.signal.throwIfAborted();
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof OfftakeError) throw error;
    const cause = ending.signal.aborted
      ? `it took longer than the limit of ${timeoutMs / 1000} s`
      : (NETWORK_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error).trim());
    throw new OfftakeError(`Cannot fetch from ${new URL(address).host}: ${cause}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", end);
  }
}
