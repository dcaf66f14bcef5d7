import { Readable } from "node:stream";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { UnavailableError } from "../../errors.js";
import type { Store } from "../../sink/store.js";
import { listOf, text } from "../parameters.js";
import { route } from "../route.js";

const POLL_INTERVAL = { sqlite: 150, elasticsearch: 500 };
/** Within the idle timeouts of common proxies. */
const HEARTBEAT = 15_000;

const message = (cursor: string, type: string, data: unknown) =>
  `id: ${cursor}\nevent: ${type}\ndata: ${JSON.stringify(data)}\n\n`;

/** Each reader follows the store from its own cursor and at its own pace, so nothing is queued for a slow one. */
async function* messages(store: Store, start: string, types: string[] | undefined, signal: AbortSignal) {
  yield `retry: 1000\n${message(start, "ready", {})}`;
  let [cursor, lastSent] = [start, Date.now()];
  while (!signal.aborted) {
    const read = await store.readLive(cursor).catch((error) => {
      if (!(error instanceof UnavailableError)) throw error;
    });
    // The reader comes back with its cursor, and is told then that the store is down.
    if (!read) return;
    const wanted = read.items.filter(({ type }) => types?.includes(type) ?? true);
    if (wanted.length > 0 || Date.now() - lastSent > HEARTBEAT) {
      yield wanted.map((item) => message(item.cursor, item.type, item.data)).join("") || ": alive\n\n";
      lastSent = Date.now();
    }
    if (read.cursor === cursor) await sleep(POLL_INTERVAL[store.backend], undefined, { signal }).catch(() => {});
    else await setImmediate();
    cursor = read.cursor;
  }
}

export const streamRoute = route({
  at: "GET /v1/stream",
  id: "stream",
  summary: "Server-sent events: what any instance stores from now on, or from a cursor, with no gap",
  query: z.object({
    cursor: text("The id of the last event received. The Last-Event-ID header overrules it."),
    type: listOf(z.enum(["relation", "event", "alert", "retraction"]), "A type of event."),
  }),
  files: ["text/event-stream"],
  async handle({ service: { store }, query, request, reply, streams, closing }) {
    const given = String(request.headers["last-event-id"] ?? "") || query.cursor;
    // A faulty cursor is refused while a status can still be sent.
    if (given) await store.readLive(given, 1);
    const start = given ?? (await store.liveCursor());
    streams.holdFor(reply);
    const ended = new AbortController();
    const end = () => ended.abort();
    closing.addEventListener("abort", end, { signal: ended.signal });
    reply.raw.once("close", end);
    if (closing.aborted || reply.raw.destroyed) end();
    return reply
      .type("text/event-stream; charset=utf-8")
      .headers({ "x-accel-buffering": "no", connection: "close" })
      .send(Readable.from(messages(store, start, query.type, ended.signal), { highWaterMark: 1 }));
  },
});
