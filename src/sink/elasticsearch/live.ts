/**
 * Each shard numbers its writes, but they can become searchable out of order. All up to its global checkpoint are
 * complete on every copy, so reading no further than that, after a refresh, leaves no gap.
 */
import { decodeCursor, encodeCursor } from "../search.js";
import type { LiveItem } from "../stored.js";
import type { Connection } from "./connection.js";

const LIVE_PARTS = ["facts", "alerts"] as const;

/** A sequence number for each shard of each live part. */
type Marks = number[][];

async function checkpoints(connection: Connection): Promise<Marks> {
  const ofPart = async (part: (typeof LIVE_PARTS)[number]) => {
    const { indices } = await connection.call((client) =>
      client.indices.stats({
        index: connection.alias(part),
        metric: "docs",
        level: "shards",
        filter_path: "indices.*.shards.*.seq_no.global_checkpoint",
      }),
    );
    const marks: number[] = [];
    for (const [shard, copies] of Object.entries(Object.values(indices ?? {})[0]?.shards ?? {})) {
      marks[Number(shard)] = Math.max(...copies.map((copy) => copy.seq_no!.global_checkpoint));
    }
    return marks;
  };
  return Promise.all(LIVE_PARTS.map(ofPart));
}

export async function liveCursor(connection: Connection): Promise<string> {
  const marks = await checkpoints(connection);
  // All before the cursor must be searchable, or it would be in neither the next query nor the stream.
  await Promise.all(LIVE_PARTS.map((part) => connection.refresh(part)));
  return encodeCursor(marks);
}

export async function readLive(connection: Connection, cursor: string, limit: number) {
  const isMarks = (part: unknown) =>
    Array.isArray(part) && part.every((mark) => mark === null || Number.isSafeInteger(mark));
  const marks = decodeCursor<Marks>(cursor, (parts) => parts.length === LIVE_PARTS.length && parts.every(isMarks));
  const ends = await checkpoints(connection);
  const items: LiveItem[] = [];
  for (const [index, part] of LIVE_PARTS.entries()) {
    const read = marks[index]!;
    for (const [shard, end] of ends[index]!.entries()) {
      const start = read[shard] ?? -1;
      if (end === undefined || end === start || items.length >= limit) continue;
      await connection.refresh(part);
      const size = limit - items.length;
      const { hits } = await connection.search<{ kind?: LiveItem["type"]; body: never }>(part, {
        preference: `_shards:${shard}`,
        query: { range: { _seq_no: { gt: start, lte: end } } },
        sort: ["_seq_no"],
        size,
      });
      for (const { _source, sort } of hits.hits) {
        read[shard] = sort![0] as number;
        items.push({ type: _source!.kind ?? "alert", data: _source!.body, cursor: encodeCursor(marks) });
      }
      if (hits.hits.length < size) read[shard] = end;
    }
  }
  return { items, cursor: encodeCursor(marks) };
}
