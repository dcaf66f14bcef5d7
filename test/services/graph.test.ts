import { afterAll, describe } from "vitest";
import { openStore } from "../../src/sink/open-store.js";
import { graphContract } from "../graph/contract.js";
import { ELASTICSEARCH, removeIndices, uniqueName } from "../support/servers.js";

const index = uniqueName("graph");
afterAll(() => removeIndices(index));

/** Emptied by pruning, which is far quicker than making new indices. */
async function emptyStore() {
  const store = await openStore({ elasticsearch: { url: ELASTICSEARCH, index } });
  await store.prune("9999-01-01T00:00:00Z");
  return store;
}

describe("the graph on Elasticsearch", () => graphContract(emptyStore));
