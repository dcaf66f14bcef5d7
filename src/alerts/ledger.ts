/** Where the lists of claims are kept: in the store for a running service, and in memory for a backtest. */
import { updateState } from "../sink/state.js";
import type { Store } from "../sink/store.js";
import type { Claim } from "./claims.js";

const KIND = "alert-claims";

export interface Ledger {
  /** The claims in all of these lists. */
  read(keys: string[]): Promise<Claim[]>;
  /** Compare-and-set on one list, as `updateState` does it. */
  update(key: string, update: (held: Claim[] | undefined) => Claim[] | undefined): Promise<Claim[] | undefined>;
  isWithdrawn(claim: Claim): Promise<boolean>;
}

/** A list is pruned whole, so it must last as long as its newest claim. */
const newest = (list: Claim[]) => new Date(Math.max(...list.map(({ time }) => time))).toISOString();

export function ledgerInStore(store: Store): Ledger {
  return {
    read: async (keys) => (await store.getState<Claim[]>(KIND, keys)).flatMap((entry) => entry?.value ?? []),
    update: (key, update) => updateState(store, KIND, key, update, newest),
    isWithdrawn: async ({ alert }) => (await store.getAlert(alert))?.withdrawn === true,
  };
}

export function ledgerInMemory(): Ledger {
  const lists = new Map<string, Claim[]>();
  return {
    read: async (keys) => keys.flatMap((key) => lists.get(key) ?? []),
    async update(key, update) {
      const list = update(lists.get(key));
      if (list) lists.set(key, list);
      return lists.get(key);
    },
    isWithdrawn: async () => false,
  };
}
