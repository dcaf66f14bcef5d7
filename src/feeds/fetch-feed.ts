import { OfftakeError } from "../errors.js";
import { detectFormat } from "../input/detect-format.js";
import { headlineFirst, makeDocument } from "../input/document.js";
import { problemOf } from "../input/reading.js";
import { webAddress } from "../input/web-address.js";
import type { Document } from "../records.js";
import { type Download, download, type Validators } from "./download.js";

export interface FetchOptions {
  /** Fetches each item's page, and reads its whole article in place of the feed's summary. */
  fullText?: boolean;
  /** Follows links and redirects to loopback and private addresses too. */
  allowPrivateLinks?: boolean;
  /** For one download. The default is 30 s. */
  timeoutMs?: number;
  signal?: AbortSignal;
}

export function checkAddress(address: string): void {
  if (webAddress(address)) return;
  throw new OfftakeError("A feed's address must be a whole one that begins with http:// or https://.");
}

/** The user chose this address, so its own host may be private. A redirect to another host may not. */
export function downloadChosen(address: string, options: FetchOptions & Validators): Promise<Download | undefined> {
  checkAddress(address);
  const chosen = new URL(address).hostname;
  return download(address, { ...options, mayBePrivate: (host) => host === chosen || !!options.allowPrivateLinks });
}

export function formatOf({ text, contentType }: Download) {
  const detected = detectFormat("", text, {});
  return detected === "text" && contentType.includes("html") ? "html" : detected;
}

/** The item with its page's article as its text. Where the page fails, the summary stands, and `problem` says why. */
export async function withArticle(
  item: Document,
  options: FetchOptions,
): Promise<{ document: Document; problem?: string }> {
  if (!options.fullText || !item.url) return { document: item };
  try {
    const page = (await download(item.url, { ...options, mayBePrivate: () => !!options.allowPrivateLinks }))!;
    if (formatOf(page) !== "html") throw new OfftakeError("The link does not lead to a web page.");
    const { readPage } = await import("../input/formats/page.js");
    const text = headlineFirst(item.title, readPage(page.text).body);
    // A paywall or a consent notice has less to say than the summary.
    return { document: text.length > item.text.length ? makeDocument({ ...item, text }) : item };
  } catch (error) {
    return { document: item, problem: problemOf(error) };
  }
}
