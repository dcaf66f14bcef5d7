import type { Revised } from "../sink/revise.js";
import { positionKey, type StoredAlert } from "../sink/stored.js";
import type { Context } from "./context.js";

const DECISION = "decision";

/**
 * Step 3. The first decision to be written for a position stands, so a redo gives the same alerts even if the rules,
 * the graph or the owner have changed since.
 */
export async function raiseAlerts({ store, alerting, metrics }: Context, saved: Revised[]): Promise<StoredAlert[]> {
  const decider = alerting?.hasRules() ? alerting : undefined;
  const news = new Map(
    saved.flatMap(({ record, change, isFresh }) => {
      // Without rules, only a redo can have alerts: those that an earlier owner decided.
      if (!record || !change?.added.length || (isFresh && !decider)) return [];
      const key = [positionKey(change.position), change.contentHash, record.id].join(" ");
      return [[key, { record, position: change.position, facts: change.added }] as const];
    }),
  );
  if (news.size === 0) return [];
  const decided = metrics.stageSeconds.startTimer({ stage: "alerts" });
  const keys = [...news.keys()];
  let decisions = await store.getState<StoredAlert[]>(DECISION, keys);
  const fresh = [];
  for (const [index, key] of keys.entries()) {
    if (decisions[index] || !decider) continue;
    const item = news.get(key)!;
    decisions[index] = { key, value: await decider.decide(item), revision: 1, at: item.record.at };
    fresh.push(decisions[index]);
  }
  if ((await store.putState(DECISION, fresh)).includes(false)) decisions = await store.getState(DECISION, keys);
  const alerts = decisions.flatMap((decision) => decision?.value ?? []);
  await store.addAlerts(alerts);
  decided();
  return alerts;
}
