import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { freePorts } from "../../scripts/services/processes.mjs";
import { startService } from "../../src/service/start-service.js";
import { eventually } from "../support/eventually.js";
import { sendsOil } from "../support/plain-news.js";
import { runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

it("ingests past a broken line, reprocesses, and prunes", async () => {
  const cwd = tempFolder();
  const lines = [{ id: "old", date: "2020-01-05" }, { id: "new" }].map((each) =>
    JSON.stringify({ ...each, text: sendsOil("A", "B") }),
  );
  writeFileSync(join(cwd, "news.jsonl"), `${lines[0]}\n{"text":\n${lines[1]}\n`);
  expect(await runCli(["ingest", "news.jsonl"], { cwd })).toEqual({
    code: 1,
    stdout: "Stored 2 documents with 2 relations and 0 events; 1 refused.\n",
    stderr: expect.stringMatching(/^offtake: news.jsonl, line 2: .*\n$/),
  });
  const { stdout } = await runCli(["reprocess", "--all"], { cwd });
  expect(stdout).toBe("Reprocessed 2 of 2 documents: 0 facts added, 0 retracted.\n");

  const service = await startService({ data: join(cwd, "offtake-data"), retain: 180 * 86_400_000 });
  await eventually(async () =>
    expect((await service.store.findRelations()).items).toMatchObject([{ documentId: "new" }]),
  );
  await service.close();
});

it("keeps the later of two rows with one id, says so, and changes nothing on a second run", async () => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "news.csv"), `id,text\n1,Prices fell.\n1,${sendsOil("A", "B")}\n`);
  const ingest = async () => (await runCli(["ingest", "news.csv"], { cwd })).stdout;
  expect(await ingest()).toBe("Stored 1 document with 1 relation and 0 events; 1 with a repeated id.\n");
  expect(await ingest()).toMatch(/^Stored 0 documents .*; 1 unchanged; 1 with a repeated id/);
});

it("says in one sentence that a server can't be reached, without its password", async () => {
  const [port] = await freePorts(1);
  const options = { cwd: tempFolder(), input: "Hello." };
  for (const [args, sentence] of [
    [["ingest", "-", "--kafka", `127.0.0.1:${port}`], /^offtake: Can't reach Kafka at 127.*\.\n$/],
    [
      ["serve", "--elasticsearch", `http://me:hunter2@127.0.0.1:${port}`],
      /^offtake: Can't reach Elasticsearch at http:\/\/127.*\.\n$/,
    ],
    [["dead-letters", "list"], /^offtake: There is no store at .*\.\n$/],
  ]) {
    const { code, stderr } = await runCli(args, options);
    expect([code, stderr]).toEqual([1, expect.stringMatching(sentence)]);
    expect(stderr).not.toContain("hunter2");
  }
});
