import kafkajs from "kafkajs";
import RequestQueue from "kafkajs/src/network/requestQueue/index.js";
import { expect, it } from "vitest";
import { inBatches } from "../../src/stream/kafka/client.js";
import { registerCodecs } from "../../src/stream/kafka/codecs.js";
import { hideAborted, patchKafkajs } from "../../src/stream/kafka/patches.js";

/** Each letter is a producer's record, a capital is its marker, and "-" is a record outside any transaction. */
function visible(log, aborted) {
  const messages = [...log].map((letter, offset) => ({
    offset: String(offset),
    key: Buffer.alloc(4),
    isControlRecord: /[A-Z]/.test(letter),
    batchContext: { producerId: letter.toLowerCase(), inTransaction: letter !== "-" },
  }));
  const abortedTransactions = aborted.map(([producerId, offset]) => ({ producerId, firstOffset: String(offset) }));
  hideAborted({ messages, abortedTransactions });
  return messages.filter((message) => !message.isControlRecord).map((message) => Number(message.offset));
}

it("hides aborted records that overlap, in whatever order they are listed and whatever their keys", () => {
  expect(
    visible("ab-baBAaA", [
      ["b", 1],
      ["a", 0],
    ]),
  ).toEqual([2, 7]);
  expect(
    visible("aAaAaA", [
      ["a", 4],
      ["a", 0],
    ]),
  ).toEqual([2]);
});

it("hides the records of transactions that began before the fetch", () => {
  expect(
    visible("baABb", [
      ["a", -9],
      ["b", -5],
    ]),
  ).toEqual([4]);
});

it("arms no timer on an idle connection", () => {
  patchKafkajs();
  const queue = new RequestQueue({});
  queue.checkPendingRequests();
  expect(queue.throttleCheckTimeoutId).toBeNull();
});

it("reads snappy without Java's framing", async () => {
  registerCodecs();
  const literalThenCopy = Buffer.from([8, 3 << 2, ...Buffer.from("news"), 1, 4]);
  const codec = kafkajs.CompressionCodecs[kafkajs.CompressionTypes.Snappy]();
  expect(String(await codec.decompress(literalThenCopy))).toBe("newsnews");
});

it("splits output so that no request passes the broker's limit", () => {
  const sizes = [500_000, 400_000, 10, 900_000, 10];
  const batches = inBatches(sizes.map((size) => ({ value: "x".repeat(size) })));
  expect(batches.map((batch) => batch.length)).toEqual([1, 2, 1, 1]);
});
