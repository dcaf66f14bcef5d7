import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { shownAddress } from "./addresses.js";
import { checkAddress } from "./fetch-feed.js";
import { type PollOptions, type PollReport, pollFeed } from "./poll-feed.js";

const STANDBY_MS = 1000;
const STORE_RETRY_MS = 5000;

export interface PollerOptions extends Omit<PollOptions, "signal"> {
  feeds: readonly string[];
  /** With several instances, only the one for which this is true polls. */
  isActive?(): boolean;
  onPoll?(report: PollReport): void;
  /** The feed's state could not be read or stored. The poll is tried again. */
  onError?(error: unknown, url: string): void;
}

export interface FeedPoller {
  /** Ends downloads, and waits for documents that are being delivered. */
  stop(): Promise<void>;
}

async function keepPolling(address: string, options: PollerOptions, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    let waitMs = STANDBY_MS;
    try {
      if (options.isActive?.() ?? true) {
        const report = await pollFeed(address, { ...options, signal });
        options.onPoll?.(report);
        waitMs = Date.parse(report.status.nextPollAt!) - Date.now();
      }
    } catch (error) {
      if (!signal.aborted) options.onError?.(error, shownAddress(address));
      waitMs = Math.min(STORE_RETRY_MS, options.intervalMs);
    }
    // A longer delay would overflow the timer, which would then fire at once.
    await sleep(Math.min(Math.max(waitMs, 0) + 1, 2 ** 31 - 1), undefined, { signal }).catch(() => {});
  }
}

/** Polls each feed in a loop of its own, so that a slow or broken one never holds up the others. */
export function startFeedPoller(options: PollerOptions): FeedPoller {
  const addresses = [...new Set(options.feeds)];
  addresses.forEach(checkAddress);
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const loops = addresses.map((address) => keepPolling(address, options, stopping.signal));
  return {
    async stop() {
      stopping.abort();
      await Promise.all(loops);
    },
  };
}
