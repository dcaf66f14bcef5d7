import type { StateEntry, Store } from "./store.js";

/** Create-only. Gives the value that holds the key: the caller's own, or that of whoever came first. */
export async function claim<T>(store: Store, kind: string, key: string, value: T, at?: string): Promise<T> {
  return updateState<T>(store, kind, key, (held) => (held === undefined ? value : undefined), at) as Promise<T>;
}

/**
 * Compare-and-set, tried again until it lands, so `update` may run more than once. It returns the new value, or
 * undefined to leave the entry alone. Gives the value that stands. The entry's time may depend on its new value.
 */
export async function updateState<T>(
  store: Store,
  kind: string,
  key: string,
  update: (current: T | undefined) => T | undefined,
  time?: string | ((value: T) => string),
): Promise<T | undefined> {
  for (;;) {
    const [stored] = await store.getState<T>(kind, [key]);
    const value = update(stored?.value);
    if (value === undefined) return stored?.value;
    const at = typeof time === "function" ? time(value) : time;
    const [landed] = await store.putState(kind, [{ key, value, revision: (stored?.revision ?? 0) + 1, at }]);
    if (landed) return value;
  }
}

const PRUNING = ["store", "pruned-before"] as const;

/** Pruning is not in the live stream, so readers who hold facts in memory learn of it here. */
export async function notePruning(store: Store, before: number): Promise<void> {
  await updateState(store, ...PRUNING, () => before);
}

/** The value is the time that was pruned up to, in milliseconds. */
export async function lastPruning(store: Store): Promise<StateEntry<number> | undefined> {
  return (await store.getState<number>(PRUNING[0], [PRUNING[1]]))[0];
}
