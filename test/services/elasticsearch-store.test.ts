import { afterAll, expect, it } from "vitest";
import { Connection } from "../../src/sink/elasticsearch/connection.js";
import { MIGRATIONS, prepareIndices } from "../../src/sink/elasticsearch/indices.js";
import { StoreUnavailableError } from "../../src/sink/errors.js";
import { openStore } from "../../src/sink/open-store.js";
import { saveDocuments } from "../../src/sink/save-documents.js";
import { storeContract } from "../sink/contract/suite.js";
import { flow, story } from "../support/sample-facts.js";
import { ELASTICSEARCH, elasticsearch, removeIndices, uniqueName } from "../support/servers.js";

const prefix = uniqueName("store");
const named = (name) => ({ elasticsearch: { url: ELASTICSEARCH, index: `${prefix}-${name}` } });
afterAll(() => removeIndices(prefix));

// Emptying one store is much quicker than making indices for each test.
storeContract(async () => {
  const store = await openStore(named("contract"));
  await store.prune("9999-01-01T00:00:00Z");
  for (const kind of ["claim", "story", "other", "count"]) {
    await store.removeState(
      kind,
      (await store.listState(kind)).map(({ key }) => key),
    );
  }
  await store.close();
  return named("contract");
});

it("runs a new migration once, after which an older Offtake refuses the store", async () => {
  const connection = await Connection.open(named("format").elasticsearch);
  let runs = 0;
  const migrations = [...MIGRATIONS, async () => void runs++];
  await prepareIndices(connection, true, migrations);
  await prepareIndices(connection, true, migrations);
  await connection.close();
  expect(runs).toBe(1);
  await expect(openStore(named("format"))).rejects.toThrow(/has format 2, and this Offtake reads up to format 1/);
});

it("pages past 10,000 facts, and streams from several shards", async () => {
  const template = { index_patterns: [`${prefix}-large-facts-*`], template: { settings: { number_of_shards: 2 } } };
  await elasticsearch("PUT", `_index_template/${prefix}`, template);
  const store = await openStore(named("large"));
  await elasticsearch("DELETE", `_index_template/${prefix}`);
  const start = await store.liveCursor();
  const flows = Array.from({ length: 10_050 }, (_, n) => flow("Hub", `B${n}`));
  await saveDocuments(store, [story("many", flows)]);

  const ids = new Set();
  for (let page = { next: undefined }; page.next !== null; ) {
    page = await store.findRelations({ limit: 5000, cursor: page.next });
    expect(page.total).toBe(10_050);
    for (const fact of page.items) ids.add(fact.id);
  }
  expect(ids.size).toBe(10_050);
  expect(await store.findLinks({ direction: "out", keys: ["hub"] })).toHaveLength(10_050);
  let live = { cursor: start };
  do {
    live = await store.readLive(live.cursor, 4000);
    for (const item of live.items) ids.delete(item.data.id);
  } while (live.items.length > 0);
  expect(ids.size).toBe(0);
  await store.close();
});

it("neither writes to nor reopens a store that has lost an index", async () => {
  const store = await openStore(named("broken"));
  await elasticsearch("DELETE", `${prefix}-broken-facts-1`);
  await expect(saveDocuments(store, [story("a", [flow("Alta", "Brev")])])).rejects.toThrow(StoreUnavailableError);
  await expect(store.check()).rejects.toThrow(StoreUnavailableError);
  await store.close();
  await expect(openStore(named("broken"))).rejects.toThrow(/lacks some of its parts/);
  await expect(openStore({ ...named("absent"), create: false })).rejects.toThrow(/doesn't exist/);
});
