import { setImmediate as turn } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { mapInOrder } from "../../src/output/in-order.js";
import { createProgress } from "../../src/output/progress.js";

afterEach(() => vi.useRealTimers());

test("results keep their order, and only so many items are read ahead", async () => {
  let read = 0;
  function* items() {
    while (read < 50) yield read++;
  }
  const work = async (item) => {
    for (let turns = (item * 7) % 5; turns > 0; turns--) await turn();
    return item;
  };
  const results = [];
  for await (const result of mapInOrder(items(), 4, work)) {
    expect(read - results.length).toBeLessThanOrEqual(4);
    results.push(result);
  }
  expect(results).toEqual([...Array(50).keys()]);
});

test("a result doesn't wait for the next item, and a fault comes in its turn", async () => {
  async function* stalled() {
    yield 1;
    await new Promise(() => {});
  }
  expect((await mapInOrder(stalled(), 4, async (item) => item).next()).value).toBe(1);
  const results = mapInOrder([1, 2], 4, (item) => (item === 1 ? turn(item) : Promise.reject(new Error("second"))));
  expect((await results.next()).value).toBe(1);
  await expect(results.next()).rejects.toThrow("second");
});

test.each([
  [true, undefined, ["\r[############............] 50%  9 documents, 2 s left\x1b[K", "\r\x1b[K"]],
  [true, false, []],
  [false, undefined, []],
  [false, true, ["1 document\n"]],
])("progress where a terminal is %s and the setting is %s", (isTTY, wanted, expected) => {
  vi.useFakeTimers();
  const drawn = [];
  const progress = createProgress(wanted, { isTTY, write: (text) => drawn.push(text) });
  progress.update("1 document");
  vi.advanceTimersByTime(2000);
  progress.update("9 documents", 0.5);
  progress.clear();
  expect(drawn).toEqual(expected);
});
