import { hashedId } from "../input/document.js";
import type { Store } from "../sink/store.js";
import { shownAddress } from "./addresses.js";
import type { Validators } from "./download.js";

export interface FeedCounts {
  /** New and corrected items that were handed on. */
  documents: number;
  notEnglish: number;
  /** Items that were refused, or whose page could not be read so that the summary stood. */
  problems: number;
}

/** What the console and the logs show of a feed. Times are ISO 8601, and counts run from its first poll. */
export interface FeedStatus extends FeedCounts {
  url: string;
  state: "waiting" | "ok" | "failing";
  /** Failed polls in a row. */
  failures: number;
  lastError?: string;
  lastProblem?: string;
  lastPollAt?: string;
  lastSuccessAt?: string;
  nextPollAt?: string;
}

export interface FeedState extends Validators {
  status: FeedStatus;
  /** The server's Retry-After, which outlives a restart. */
  notBefore?: number;
}

export const FEED_STATE = "feed";
/**
 * Apart from the rest, since it is large and changes only with the feed: a hash of each id, and of its text. Links that
 * several items share are noted here too.
 */
export const SEEN_STATE = "feed-items";
export type SeenItems = [id: string, content: string][];

/** A hash, so that no password in an address reaches the store. */
export const feedKey = hashedId;

export async function loadFeedState(store: Store, address: string): Promise<FeedState> {
  const [stored] = await store.getState<FeedState>(FEED_STATE, [feedKey(address)]);
  const counts = { failures: 0, documents: 0, notEnglish: 0, problems: 0 };
  return {
    ...stored?.value,
    status: { state: "waiting", ...counts, ...stored?.value.status, url: shownAddress(address) },
  };
}

/** Read from the store, so that every instance can show the feeds that one of them polls. */
export function feedStatuses(store: Store, addresses: readonly string[]): Promise<FeedStatus[]> {
  return Promise.all(addresses.map(async (address) => (await loadFeedState(store, address)).status));
}
