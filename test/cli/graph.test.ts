import { expect, it } from "vitest";
import { openStore } from "../../src/sink/open-store.js";
import { rulesFile } from "../alerts/desk.js";
import { publish, sends } from "../support/news.js";
import { runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

it("prints more than a page, and drops and exports a fact marked wrong", async () => {
  const data = tempFolder();
  const store = await openStore({ data });
  await publish(
    store,
    "many",
    Array.from({ length: 1001 }, (_, index) => sends("Alta", `Buyer ${index}`)),
  );
  const { record } = await publish(store, "one", [sends("Alta", "Brev")]);
  await store.close();
  const graph = async (...args) => {
    const { code, stdout, stderr } = await runCli(["graph", ...args, "--data", data]);
    expect([code, stderr]).toEqual([0, ""]);
    return stdout;
  };
  expect(await graph("mark-wrong", record.relations[0].id)).toBe("Marked wrong: Alta sends oil to Brev.\n");
  const { items, total, next } = JSON.parse(await graph("recipients", "Alta"));
  expect([new Set(items.map(({ key }) => key)).size, total, next]).toEqual([1001, 1001, null]);
  expect(JSON.parse(await graph("export", "--format", "labels"))).toMatchObject({ id: "one", relations: [] });
});

it("fails in one sentence on a faulty alert rule", async () => {
  const { code, stderr } = await runCli(["alerts", "check", rulesFile("- name: a\n  when: { event: fine }")]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^offtake: .*alerts.yaml:2:18: "fine" is no type of event.*\n$/);
});
