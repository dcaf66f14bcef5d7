import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { startService } from "../../src/service/start-service.js";
import { eventually } from "../support/eventually.js";
import { POISON_WORKERS } from "../support/plain-news.js";
import { tempFolder } from "../support/temp-folder.js";

it("isn't ready while no worker can start, and then stores the versions that the new one read", async () => {
  const rules = tempFolder();
  vi.stubEnv("NODE_OPTIONS", POISON_WORKERS);
  const service = await startService({ data: ":memory:", rules });
  onTestFinished(() => vi.unstubAllEnvs() && service.close());
  writeFileSync(join(rules, "frames.yaml"), "[unclosed");
  await expect(service.submit([{ id: "crash", text: "Hello." }])).rejects.toThrow("No worker can be started");
  expect(await service.health()).toMatchObject({ ready: false, problems: [expect.stringContaining("frames.yaml")] });

  rmSync(join(rules, "frames.yaml"));
  writeFileSync(join(rules, "entities.yaml"), "# Edited.\n");
  await eventually(async () => expect((await service.health()).ready).toBe(true));
  await service.submit([{ id: "a", text: "Hello." }]);
  const [{ versions }] = await service.store.getDocuments(["a"]);
  expect(versions.model).toBe(service.versions.model);
  expect(versions.rules).not.toBe(service.versions.rules);
});
