import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { FastifyReply } from "fastify";
import type { Shared } from "./route.js";

export const MEDIA_TYPES = { csv: "text/csv", graphml: "application/graphml+xml", jsonl: "application/x-ndjson" };

/** Streams a file as it is read. A fault before its first rows is an ordinary refusal; a later one cuts it short. */
export async function download(
  { reply, longReads }: Pick<Shared, "longReads"> & { reply: FastifyReply },
  name: string,
  format: keyof typeof MEDIA_TYPES,
  pieces: AsyncGenerator<string>,
): Promise<FastifyReply> {
  longReads.holdFor(reply);
  // The first piece may be only a heading.
  const first = [await pieces.next(), await pieces.next()];
  async function* all() {
    // Without the mark, Excel reads UTF-8 as Windows-1252.
    yield (format === "csv" ? "\ufeff" : "") + first.map(({ value }) => value ?? "").join("");
    for await (const piece of pieces) yield await setImmediate(piece);
  }
  return reply
    .type(`${MEDIA_TYPES[format]}; charset=utf-8`)
    .header("content-disposition", `attachment; filename="offtake-${name}.${format}"`)
    .send(Readable.from(all()));
}
