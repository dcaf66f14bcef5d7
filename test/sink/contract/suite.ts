import { afterEach, beforeEach, describe } from "vitest";
import { openStore } from "../../../src/sink/open-store.js";
import { documentContract } from "./documents.js";
import { queryContract } from "./queries.js";
import { stateContract } from "./state.js";

/** What every back end must do. `emptyStore` gives the options of a store with nothing in it. */
export function storeContract(emptyStore) {
  let options = {};
  let opened = [];
  const open = async () => opened[opened.push(await openStore(options)) - 1];
  const store = () => opened[0];

  describe("the store contract", () => {
    beforeEach(async () => {
      options = await emptyStore();
      await open();
    });
    afterEach(async () => {
      await Promise.all(opened.map((each) => each.close()));
      opened = [];
    });
    documentContract(store);
    queryContract(store);
    stateContract(store, open);
  });
}
