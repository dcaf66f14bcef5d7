/** The tab's one connection to the live stream. It comes back with its cursor, so it misses nothing. */
import { createParser } from "eventsource-parser";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ApiError, request } from "./api.js";
import { Cell } from "./cell.js";
import type { LiveItem } from "./types.js";

/** `epoch` rises when the stream starts afresh, after which anything read earlier may have a gap. */
export const connection = new Cell({ state: "starting" as "starting" | "live" | "lost", epoch: 0 });
export const arrivals = new Cell<LiveItem | undefined>(undefined);

/** The service speaks every 15 s, so a longer silence is a dead connection. */
const SILENCE = 40_000;
const LONGEST_WAIT = 5000;

let cursor: string | undefined;

async function read(stop: AbortController): Promise<void> {
  const parser = createParser({
    onEvent({ id, event: type, data }) {
      const isFresh = cursor === undefined;
      cursor = id;
      if (type === "ready") connection.set({ state: "live", epoch: connection.value.epoch + Number(isFresh) });
      else arrivals.set({ type, data: JSON.parse(data), cursor } as LiveItem);
    },
  });
  let silence = setTimeout(() => stop.abort(), SILENCE);
  try {
    const { body } = await request("v1/stream", { cursor }, { signal: stop.signal });
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(silence);
      silence = setTimeout(() => stop.abort(), SILENCE);
      parser.feed(chunk.value);
    }
  } catch (error) {
    // The service now has another store, which doesn't know the cursor.
    if (error instanceof ApiError && error.status === 400) cursor = undefined;
  } finally {
    clearTimeout(silence);
  }
}

const shown = () => new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));

/** Gives the function that stops it. */
export function followLive(): () => void {
  let stop = new AbortController();
  let resting: Promise<unknown> | undefined;
  const stopped = new AbortController();

  // A browser allows six connections to a host, so of all the hidden tabs only one keeps its stream.
  const whileHidden = (lock: Lock | null) => {
    if (!document.hidden) return;
    if (lock) return shown();
    resting = shown();
    stop.abort();
  };
  const onVisibility = () => {
    if (!document.hidden) return;
    if (navigator.locks) void navigator.locks.request("offtake-stream", { ifAvailable: true }, whileHidden);
    else whileHidden(null);
  };
  document.addEventListener("visibilitychange", onVisibility, { signal: stopped.signal });
  if (document.hidden) setTimeout(onVisibility, 1000);

  void (async () => {
    for (let wait = 0; !stopped.signal.aborted; resting = undefined) {
      stop = new AbortController();
      await read(stop);
      wait = connection.value.state === "live" ? 300 : Math.min(2 * wait + 300, LONGEST_WAIT);
      if (!resting && !stopped.signal.aborted) connection.set({ ...connection.value, state: "lost" });
      await (resting ?? new Promise((resolve) => setTimeout(resolve, wait)));
    }
  })();
  return () => {
    stopped.abort();
    stop.abort();
  };
}

export function useArrivals(listener: (item: LiveItem) => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => arrivals.listen((item) => latest.current(item!)), []);
}

/** Calls back soon after items of these types arrive, and at most once a second. */
export function useChanges(types: LiveItem["type"][], onChange: () => void): void {
  const state = useRef({ onChange, timer: undefined as number | undefined, last: 0 }).current;
  state.onChange = onChange;
  useArrivals(({ type }) => {
    if (!types.includes(type)) return;
    state.timer ??= window.setTimeout(
      () => {
        Object.assign(state, { timer: undefined, last: Date.now() });
        state.onChange();
      },
      Math.max(100, state.last + 1000 - Date.now()),
    );
  });
  useLayoutEffect(() => () => clearTimeout(state.timer), []);
}
