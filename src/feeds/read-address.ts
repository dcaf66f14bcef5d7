import { Readable } from "node:stream";
import { makeDocument, withinIdLimit } from "../input/document.js";
import { type ReadOptions, readAs } from "../input/read-files.js";
import { type Outcome, problemOf, type Reading } from "../input/reading.js";
import { lastingAddress, shownAddress } from "./addresses.js";
import { downloadChosen, type FetchOptions, formatOf, withArticle } from "./fetch-feed.js";
import { englishTestFor } from "./language.js";

export interface AddressOptions extends ReadOptions, FetchOptions {
  /** Told of each feed item that is skipped for not being English. */
  onNotEnglish?(): void;
  /** Told why an item's page could not be read, so that its summary stands. */
  onSummary?(problem: string): void;
}

export const isAddress = (source: string) => /^https?:\/\//i.test(source) && URL.canParse(source);

async function* feedItems(text: string, url: string, options: AddressOptions): AsyncGenerator<Outcome> {
  const feed = (await import("../input/formats/feed.js")).readFeed(text, url);
  const isEnglish = englishTestFor(feed);
  for (const item of feed.items) {
    if (!item.document) yield item;
    else if (!isEnglish(item.document.text)) options.onNotEnglish?.();
    else {
      const { document, problem } = await withArticle(item.document, options);
      if (problem) options.onSummary?.(problem);
      yield { ...item, document };
    }
  }
}

/** The documents at an address, fetched once: a feed's items, a page's article, or any other format that a file may have. */
export async function* readAddress(address: string, options: AddressOptions = {}): AsyncGenerator<Reading> {
  const [file, url] = [shownAddress(address), lastingAddress(address)];
  try {
    const fetched = (await downloadChosen(address, options))!;
    const format = options.inputFormat ?? formatOf(fetched);
    const outcomes =
      format === "feed"
        ? feedItems(fetched.text, url, options)
        : readAs(format, Readable.from([fetched.text]), options);
    for await (const outcome of outcomes) {
      // A page fetched again after a correction replaces itself.
      const page =
        format === "html" && outcome.document && makeDocument({ url, ...outcome.document, id: withinIdLimit(url) });
      yield page ? { file, document: page } : { file, ...outcome };
    }
  } catch (error) {
    yield { file, problem: problemOf(error) };
  }
}
