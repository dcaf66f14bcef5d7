/**
 * Each fault takes the rig and `feed`, which publishes its share of the input, and returns only once it has struck.
 * The second instance is the victim, so that the first lives long enough to show its memory.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { eventually } from "../../support/eventually.js";
import { elasticsearch } from "../../support/servers.js";

/** Calls `strike` at the victim's next such call to either server. It returns true to cut the connection. */
async function at(rig, feed, call, phase, strike) {
  const victim = rig.instances[1];
  const proxy = call.includes("/") ? victim.store : rig.proxy;
  proxy.rule = (seen) => {
    if (seen.call !== call || seen.phase !== phase) return false;
    // Timing decides where a slice ends, and one with no output would prove nothing.
    if ("partition" in seen && !(seen.hasRelations && victim.partitions?.includes(seen.partition))) return false;
    proxy.rule = undefined;
    return strike(victim);
  };
  await feed();
  await eventually(() => expect(proxy.rule, `${call} never came\n${victim.log}`).toBeUndefined());
  return victim;
}

export const killAt = (call, phase) => async (rig, feed) => {
  await (await at(rig, feed, call, phase, (victim) => victim.child.kill("SIGKILL"))).exited;
  await rig.start(1);
};

/** It wakes in the middle of its slice, after the other instance has done that slice and later ones. */
const freezeAt = (call, phase) => async (rig, feed) => {
  const victim = await at(
    rig,
    () => feed(0.6),
    call,
    phase,
    ({ child }) => !child.kill("SIGSTOP"),
  );
  await feed();
  await rig.topic.drained();
  victim.child.kill("SIGCONT");
};

const storeFault = (set) => async (rig, feed) => {
  let struck = 0;
  for (const { store } of rig.instances) set(store, () => ++struck, rig.random);
  await feed();
  await eventually(() => expect(struck).toBeGreaterThan(10));
  await sleep(500 + rig.random() * 1000);
  for (const { store } of rig.instances) Object.assign(store, { rule: undefined, itemStatus: undefined });
};

/** The parts of the copy are of different ages, and its checkpoints are newer than its documents. */
async function restoreOlderCopy(rig, feed) {
  const { name } = rig.topic;
  const copies = { old: ["facts", "alerts"], newer: ["documents", "letters"], newest: ["state"] };
  const indices = (copy) => copies[copy].map((part) => `${name}-${part}-1`).join();
  await elasticsearch("PUT", `_snapshot/${name}`, { type: "fs", settings: { location: name } });
  onTestFinished(() => elasticsearch("DELETE", `_snapshot/${name}`).catch(() => {}));
  for (const copy of Object.keys(copies)) {
    await elasticsearch("PUT", `_snapshot/${name}/${copy}?wait_for_completion`, {
      indices: indices(copy),
      include_global_state: false,
    });
    await feed(0.3);
    await rig.topic.drained();
  }
  for (const instance of rig.instances) expect(await instance.stop()).toBe(0);
  for (const copy of Object.keys(copies)) {
    await elasticsearch("DELETE", indices(copy));
    await elasticsearch("POST", `_snapshot/${name}/${copy}/_restore?wait_for_completion`, {});
    await elasticsearch("DELETE", `_snapshot/${name}/${copy}`);
  }
  await Promise.all([rig.start(0), rig.start(1), feed()]);
}

/** Once in a run, and early, since it replays all that came before. */
export const RESTORE = ["the store is restored from an older copy", restoreOlderCopy];

export const FAULTS = Object.entries({
  "kill -9 in step 1, with a slice extracted": killAt("documents/_mget", "request"),
  "kill -9 in step 2, between a record and its facts": killAt("documents/_bulk", "reply"),
  "kill -9 in step 3, with alerts decided": killAt("alerts/_bulk", "request"),
  "kill -9 in step 4, with output sent": killAt("EndTxn", "request"),
  "kill -9 in step 4, just after the commit": killAt("EndTxn", "reply"),
  "frozen before storing": freezeAt("documents/_mget", "reply"),
  "frozen in a transaction": freezeAt("TxnOffsetCommit", "reply"),
  async "a commit's reply is lost"(rig, feed) {
    let before = 0;
    const victim = await at(rig, feed, "EndTxn", "reply", ({ assignments }) => {
      before = assignments;
      return true;
    });
    // It leaves the group before its log says so, and the other instance could take all of the next fault's input.
    await eventually(() => expect(victim.assignments, victim.log).toBeGreaterThan(before));
  },
  "a store's reply is lost": (rig, feed) => at(rig, feed, "documents/_bulk", "reply", () => true),
  "Elasticsearch is down": storeFault((store, strike) => (store.rule = strike)),
  "Elasticsearch is slow": storeFault((store, strike) => (store.rule = () => sleep(400, !strike()))),
  "Elasticsearch refuses single items": storeFault((store, strike, random) => {
    store.itemStatus = () => random() < 0.6 && [429, 503][strike() % 2];
  }),
  async "kill -9 at random"(rig, feed) {
    await feed();
    await sleep(rig.random() * 800);
    await rig.instances[1].stop("SIGKILL");
    await rig.start(1);
  },
  async "an instance joins and leaves"(rig, feed) {
    const third = await rig.start(2);
    await feed(0.5);
    await third.consuming();
    await feed();
    expect(await rig.instances.pop().stop(), third.log).toBe(0);
  },
  async "the broker is killed and restarted"(rig, feed) {
    await feed();
    await sleep(rig.random() * 300);
    await rig.kafka.restart();
    await rig.topic.reconnect();
    for (const instance of rig.instances) await instance.ready();
  },
});
