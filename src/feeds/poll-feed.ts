import { messageOf } from "../errors.js";
import { hashedId } from "../input/document.js";
import { readFeed } from "../input/formats/feed.js";
import type { Document } from "../records.js";
import { updateState } from "../sink/state.js";
import type { Store } from "../sink/store.js";
import { lastingAddress } from "./addresses.js";
import { StatusError } from "./download.js";
import {
  FEED_STATE,
  type FeedCounts,
  type FeedState,
  type FeedStatus,
  feedKey,
  loadFeedState,
  SEEN_STATE,
  type SeenItems,
} from "./feed-state.js";
import { downloadChosen, type FetchOptions, withArticle } from "./fetch-feed.js";
import { englishTestFor } from "./language.js";

const HOUR_MS = 3_600_000;
const ITEMS_REMEMBERED = 5000;
const ARTICLES_AT_ONCE = 4;
const ITEMS_AT_ONCE = 100;

export interface PollOptions extends FetchOptions {
  store: Store;
  /** Resolves once the documents are safe. They count as seen only then, so after a crash some may come again. */
  deliver(documents: Document[]): Promise<unknown>;
  intervalMs: number;
}

export interface PollReport {
  status: FeedStatus;
  /** What this poll added to the counts. */
  added: FeedCounts;
}

type Tally = FeedCounts & { lastProblem?: string };

const short = (text: string) => hashedId(text).slice(0, 12);
const sharedMark = (link: string) => short(`shared ${link}`);

async function deliverUnseen(address: string, text: string, options: PollOptions, tally: Tally): Promise<void> {
  const { store, deliver } = options;
  const [stored] = await store.getState<SeenItems>(SEEN_STATE, [feedKey(address)]);
  const before = new Map(stored?.value);
  const feed = readFeed(text, lastingAddress(address), (link) => before.has(sharedMark(link)));
  const isEnglish = englishTestFor(feed);
  const now = new Map([...feed.sharedLinks].map((link) => [sharedMark(link), ""]));
  const note = (problem: string) => Object.assign(tally, { problems: tally.problems + 1, lastProblem: problem });
  const fresh: Document[] = [];
  for (const { document, problem } of feed.items) {
    const [id, content] = [short(document?.id ?? problem!), short(document?.text ?? "")];
    if (now.has(id)) continue;
    now.set(id, content);
    if (before.get(id) === content) continue;
    // While it was alone with its link, it came with the link as its id.
    const link = document?.url;
    if (link && feed.sharedLinks.has(link) && !before.has(sharedMark(link)) && before.get(short(link)) === content)
      continue;
    if (!document) note(problem);
    else if (!isEnglish(document.text)) tally.notEnglish++;
    else if (document.text || options.fullText) fresh.push(document);
  }
  // Oldest first, as the news happened. Feeds list the newest first.
  fresh.reverse().sort((a, b) => (a.publishedAt ?? "").localeCompare(b.publishedAt ?? ""));
  while (fresh.length) {
    const batch = fresh.splice(0, options.fullText ? ARTICLES_AT_ONCE : ITEMS_AT_ONCE);
    const articles = await Promise.all(batch.map((item) => withArticle(item, options)));
    for (const { problem } of articles) if (problem) note(problem);
    const documents = articles.map(({ document }) => document).filter(({ text }) => isEnglish(text));
    options.signal?.throwIfAborted();
    if (documents.length) await deliver(documents);
    tally.documents += documents.length;
    tally.notEnglish += batch.length - documents.length;
  }
  if ([...now].every(([id, content]) => before.get(id) === content)) return;
  const gone = [...before].filter(([id]) => !now.has(id)).slice(0, ITEMS_REMEMBERED);
  await updateState<SeenItems>(store, SEEN_STATE, feedKey(address), () => [...now, ...gone]);
}

async function afterPoll(address: string, state: FeedState, options: PollOptions, tally: Tally): Promise<FeedState> {
  const { etag, lastModified, status } = state;
  const fetched = await downloadChosen(address, { ...options, etag, lastModified });
  if (fetched) await deliverUnseen(address, fetched.text, options, tally);
  const now = new Date().toISOString();
  return {
    etag: fetched ? fetched.etag : etag,
    lastModified: fetched ? fetched.lastModified : lastModified,
    status: {
      ...{ url: status.url, state: "ok", failures: 0, lastPollAt: now, lastSuccessAt: now },
      documents: status.documents + tally.documents,
      notEnglish: status.notEnglish + tally.notEnglish,
      problems: status.problems + tally.problems,
      lastProblem: tally.lastProblem ?? status.lastProblem,
      nextPollAt: new Date(Date.now() + options.intervalMs).toISOString(),
    },
  };
}

/** The wait doubles with each failure, up to an hour. A server may ask for longer, up to a day. */
function afterFailure(state: FeedState, error: unknown, intervalMs: number): FeedState {
  const failures = state.status.failures + 1;
  const backOff = Math.min(intervalMs * 2 ** (failures - 1), Math.max(intervalMs, HOUR_MS));
  const asked = error instanceof StatusError ? Math.min(error.retryAfterMs, 24 * HOUR_MS) : 0;
  const nextPollAt = new Date(Date.now() + Math.max(backOff, asked)).toISOString();
  const failure = { failures, lastError: messageOf(error), lastPollAt: new Date().toISOString(), nextPollAt };
  return { ...state, notBefore: Date.now() + asked, status: { ...state.status, state: "failing", ...failure } };
}

/** Polls a feed once and stores how it went. Throws only if the store fails, or when stopped. */
export async function pollFeed(address: string, options: PollOptions): Promise<PollReport> {
  const state = await loadFeedState(options.store, address);
  const none = { documents: 0, notEnglish: 0, problems: 0 };
  if (Date.now() < (state.notBefore ?? 0)) return { status: state.status, added: none };
  const tally: Tally = { ...none };
  const next = await afterPoll(address, state, options, tally).catch((error) => {
    options.signal?.throwIfAborted();
    return afterFailure(state, error, options.intervalMs);
  });
  await updateState(options.store, FEED_STATE, feedKey(address), () => next);
  return { status: next.status, added: next.status.state === "ok" ? tally : none };
}
