import { afterEach, expect, it, vi } from "vitest";
import { openStore } from "../../src/sink/open-store.js";
import { Checkpoints } from "../../src/stream/checkpoints.js";

const partition = { topic: "news", partition: 0 };
afterEach(() => vi.useRealTimers());

it("trusts a restored store only up to where it stood an hour before", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const store = await openStore({ data: ":memory:" });
  const checkpoints = new Checkpoints(store, partition, "first");
  expect(await checkpoints.trusted()).toBeUndefined();
  await checkpoints.reset(0);
  for (const offset of [10, 20, 30, 40, 50]) {
    vi.setSystemTime(Date.now() + 40 * 60_000);
    await checkpoints.advance(offset - 10, offset);
  }
  expect(await checkpoints.trusted()).toBe(50);
  expect(await new Checkpoints(store, partition, "restored").trusted()).toBe(20);
});

it("never moves back for a late writer, nor skips a gap", async () => {
  const checkpoints = new Checkpoints(await openStore({ data: ":memory:" }), partition, "");
  await checkpoints.reset(30);
  expect(await checkpoints.advance(10, 20)).toBe(true);
  expect(await checkpoints.advance(40, 50)).toBe(false);
  expect(await checkpoints.trusted()).toBe(30);
});
