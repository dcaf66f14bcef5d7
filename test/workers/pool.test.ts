import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BroadcastChannel } from "node:worker_threads";
import { expect, it, onTestFinished, vi } from "vitest";
import { OfftakeError, UnavailableError } from "../../src/errors.js";
import { createWorkerPool } from "../../src/workers/pool.js";
import { POISON_WORKERS, sendsOil } from "../support/plain-news.js";
import { runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

async function poisonedPool(options) {
  vi.stubEnv("NODE_OPTIONS", POISON_WORKERS);
  const pool = await createWorkerPool(options);
  onTestFinished(() => vi.unstubAllEnvs() && pool.close());
  return pool;
}

const documents = (...ids) => ids.map((id, n) => ({ id, text: sendsOil("A", "BCDEFG"[n]) }));

it("gives what the pipeline gives, whichever worker has the document", async () => {
  const pool = await poisonedPool({ workers: 2 });
  const given = documents("1", "2", "3", "4", "5");
  const input = given.map((document) => JSON.stringify(document)).join("\n");
  const [{ stdout }, ...results] = await Promise.all([
    runCli(["extract", "--detail"], { input }),
    ...given.map((document) => pool.extract(document, { detail: true })),
  ]);
  expect(results).toEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  await pool.close();
  await expect(pool.extract(given[0])).rejects.toThrow(UnavailableError);
});

it("refuses only the documents that crash or hang a worker", async () => {
  const onWorkerLost = vi.fn();
  const pool = await poisonedPool({ documentTimeout: 1000, onWorkerLost });
  // Time passes only while a worker hangs, so that a slow machine can't put a sound document over the limit.
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const hanging = new BroadcastChannel("hanging");
  onTestFinished(() => {
    hanging.close();
    vi.useRealTimers();
  });
  const jobs = documents("a", "crash", "b", "hang", "c").map((each) => pool.extract(each));
  hanging.onmessage = () => Promise.allSettled(jobs.slice(0, 3)).then(() => vi.advanceTimersByTime(1250));
  const results = await Promise.allSettled(jobs);
  expect(results.map(({ value, reason }) => value?.id ?? reason.message)).toEqual([
    "a",
    expect.stringMatching(/^The document crashed its worker \(exit code 3\), twice/),
    "b",
    expect.stringMatching(/^The document took more than 1 s, twice/),
    "c",
  ]);
  expect(onWorkerLost.mock.calls.length).toBeGreaterThanOrEqual(4);
});

it("doesn't blame documents when no worker can start", async () => {
  const rules = tempFolder();
  const pool = await poisonedPool({ rules });
  rmSync(rules, { recursive: true });
  writeFileSync(rules, "");
  await expect(pool.extract(documents("crash")[0])).rejects.toThrow(UnavailableError);
  await expect(createWorkerPool({ rules: join(rules, "absent") })).rejects.toThrow(OfftakeError);
});
