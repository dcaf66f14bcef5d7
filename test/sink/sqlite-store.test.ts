import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { openStore } from "../../src/sink/open-store.js";
import { saveDocuments } from "../../src/sink/save-documents.js";
import { Database } from "../../src/sink/sqlite/database.js";
import { MIGRATIONS } from "../../src/sink/sqlite/schema.js";
import { flow, story } from "../support/sample-facts.js";
import { tempFolder } from "../support/temp-folder.js";
import { storeContract } from "./contract/suite.js";

storeContract(() => ({ data: tempFolder() }));

it("migrates all or nothing, keeps the data, and is then refused by an older Offtake", async () => {
  const data = tempFolder();
  const store = await openStore({ data });
  await saveDocuments(store, [story("a", [flow("Alta", "Brev")])]);
  await store.close();
  const path = join(data, "offtake.db");
  const migration = "ALTER TABLE facts ADD COLUMN extra DEFAULT 7";
  expect(() => new Database(path, false, [...MIGRATIONS, migration, "nonsense"])).toThrow(/syntax/);
  const migrated = new Database(path, false, [...MIGRATIONS, migration]);
  expect(migrated.all("SELECT extra FROM facts")).toEqual([{ extra: 7 }]);
  migrated.close();
  await expect(openStore({ data })).rejects.toThrow(/has format 2, and this Offtake reads up to format 1: upgrade/);
});

it("says so when the store is missing, or is some other file", async () => {
  const data = tempFolder();
  await expect(openStore({ data, create: false })).rejects.toThrow(/There is no store at/);
  writeFileSync(join(data, "offtake.db"), "not a database, though long enough to have been one");
  await expect(openStore({ data })).rejects.toThrow(/Can't open the store .*not a database/);
});
