/** What a service does by the clock. */
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { startFeedPoller } from "../feeds/poller.js";
import type { Graph } from "../graph/graph.js";
import type { Document } from "../records.js";
import type { Context } from "../stream/context.js";
import type { ServiceOptions } from "./service.js";

export interface Chore {
  stop(): Promise<void>;
}

/** Runs now and then again after each pause. A failure is logged, and the next turn tries again. */
export function repeat({ log }: Context, pause: number, name: string, work: () => Promise<unknown> | undefined): Chore {
  const stopping = new AbortController();
  const running = (async () => {
    while (!stopping.signal.aborted) {
      await work()?.catch((error) => log.warn({ reason: messageOf(error) }, `${name} failed.`));
      await sleep(pause, undefined, { signal: stopping.signal }).catch(() => {});
    }
  })();
  return {
    stop() {
      stopping.abort();
      return running;
    },
  };
}

export function warmGraph({ log }: Context, graph: Graph): Chore {
  const stopping = new AbortController();
  const warming = graph
    .warm(stopping.signal)
    .catch((error) => log.warn({ reason: messageOf(error) }, "The graph could not be read ahead."));
  return {
    stop() {
      stopping.abort();
      return warming;
    },
  };
}

export function startPruning(context: Context, retain: number, isLeader: () => boolean): Chore {
  const interval = Math.min(retain, 3_600_000);
  let due = 0;
  return repeat(context, Math.min(interval, 5000), "Pruning", async () => {
    if (!isLeader() || Date.now() < due) return;
    const before = new Date(Math.max(Date.now() - retain, 0)).toISOString();
    const documents = await context.store.prune(before);
    if (documents > 0) context.log.info({ documents, before }, "Pruned old news.");
    due = Date.now() + interval;
  });
}

export function startFeeds(
  { store, log, metrics }: Context,
  { feeds = [], feedInterval = 300_000, fullText, allowPrivateLinks }: ServiceOptions,
  deliver: (documents: Document[]) => Promise<unknown>,
  isActive: () => boolean,
): Chore {
  return startFeedPoller({
    feeds,
    intervalMs: feedInterval,
    fullText,
    allowPrivateLinks,
    store,
    deliver,
    isActive,
    onPoll({ status: { url, state, lastError }, added }) {
      metrics.feedPolls.inc({ outcome: state === "failing" ? "failed" : "ok" });
      for (const [outcome, count] of Object.entries(added)) metrics.feedItems.inc({ outcome }, count);
      if (state === "failing") log.warn({ feed: url, reason: lastError }, "A feed failed.");
      else if (added.documents > 0) log.info({ feed: url, ...added }, "A feed had news.");
    },
    onError: (error, feed) => log.warn({ feed, reason: messageOf(error) }, "A feed's state could not be stored."),
  });
}
