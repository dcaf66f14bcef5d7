/**
 * Delivers stored alerts, at least once. The store is the queue, so a restart or another instance goes on where this
 * one stopped. Each destination has its own lane, oldest news first, so that a dead one holds up no other.
 */
import type { Logger } from "pino";
import { messageOf } from "../errors.js";
import { Turns } from "../graph/turns.js";
import { eachPage } from "../sink/shared-queries.js";
import type { Delivery, Position, Store, StoredAlert } from "../sink/store.js";
import type { Destination } from "./destinations.js";
import { type Failure, send } from "./send.js";

/** Finds what another instance left, or what a new partition brings. */
const POLL_MS = 5000;
const LEAST_PAUSE_MS = 50;
const LONGEST_WAIT_MS = 3_600_000;
/** With waits that double from a second, this is about a day. */
const MAX_ATTEMPTS = 36;
const LANE_LENGTH = 1000;

export interface DispatcherOptions {
  store: Store;
  /** Where a rule sends now. */
  destinationsOf(rule: string): Destination[];
  mayDeliver?(position: Position): boolean;
  onAttempt?(channel: string, state: Delivery["state"]): void;
  log?: Pick<Logger, "info" | "warn" | "error">;
}

const laneOf = ({ channel, target }: Pick<Delivery, "channel" | "target">) => `${channel} ${target}`;

function afterAttempt({ channel, target, attempts: before }: Delivery, failure: Failure | undefined): Delivery {
  const attempts = before + 1;
  if (!failure) return { channel, target, state: "delivered", attempts, deliveredAt: new Date().toISOString() };
  const lastError = failure.reason;
  if (failure.isFinal || attempts >= MAX_ATTEMPTS) return { channel, target, state: "failed", attempts, lastError };
  const wait = Math.min(Math.max(1000 * 2 ** before, failure.waitMs ?? 0), LONGEST_WAIT_MS);
  return {
    channel,
    target,
    state: "pending",
    attempts,
    lastError,
    nextAttemptAt: new Date(Date.now() + wait).toISOString(),
  };
}

export class Dispatcher {
  private readonly running = new Map<string, Promise<void>>();
  private readonly restingUntil = new Map<string, number>();
  private readonly writes = new Turns();
  private readonly scans = new Turns();
  private next?: { at: number; timer: NodeJS.Timeout };
  private isClosed = false;

  constructor(private readonly options: DispatcherOptions) {}

  /** Looks for due deliveries at this time, unless it was going to look sooner. */
  wake(at = Date.now() + LEAST_PAUSE_MS): void {
    if (this.isClosed || (this.next && this.next.at <= at)) return;
    clearTimeout(this.next?.timer);
    const look = () =>
      this.scans.take(async () => {
        this.next = undefined;
        await this.scan().catch((error) => this.warn(error));
        this.wake(Date.now() + POLL_MS);
      });
    this.next = { at, timer: setTimeout(look, Math.max(at - Date.now(), 0)).unref() };
  }

  /** Lets the attempts under way finish. The rest stay pending in the store. */
  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.next?.timer);
    await this.scans.take(() => Promise.all(this.running.values()));
  }

  private async scan(): Promise<void> {
    const { store, mayDeliver = () => true } = this.options;
    const lanes = new Map<string, string[]>();
    const read = (paging: object) => store.findAlerts({ ...paging, delivery: "pending", order: "oldest" });
    for await (const alerts of this.isClosed ? [] : eachPage(read, 1000)) {
      for (const { id, deliveries } of alerts.filter(({ position }) => mayDeliver(position))) {
        for (const delivery of deliveries.filter(({ state }) => state === "pending")) {
          const lane = laneOf(delivery);
          const due = Math.max(Date.parse(delivery.nextAttemptAt ?? "") || 0, this.restingUntil.get(lane) ?? 0);
          if (due > Date.now()) this.wake(Math.max(due, Date.now() + 1000));
          else if (!lanes.has(lane)) lanes.set(lane, [id]);
          else if (lanes.get(lane)!.length < LANE_LENGTH) lanes.get(lane)!.push(id);
        }
      }
    }
    for (const [lane, ids] of lanes) if (!this.running.has(lane)) this.running.set(lane, this.run(lane, ids));
  }

  private async run(lane: string, ids: string[]): Promise<void> {
    try {
      for (const id of ids) {
        if (this.isClosed || (this.restingUntil.get(lane) ?? 0) > Date.now()) break;
        await this.attempt(lane, id);
      }
      this.wake();
    } catch (error) {
      this.warn(error);
    }
    // After a pause, since the caller has yet to note this lane where nothing above had to wait.
    await Promise.resolve();
    this.running.delete(lane);
  }

  private async attempt(lane: string, id: string): Promise<void> {
    const { store, mayDeliver = () => true, onAttempt, log } = this.options;
    // Read again, since it may have been sent or withdrawn, or its partition moved, while the lane was busy.
    const alert = await store.getAlert(id);
    if (alert?.withdrawn) return;
    const index = alert?.deliveries.findIndex((one) => laneOf(one) === lane && one.state === "pending") ?? -1;
    const delivery = alert?.deliveries[index];
    if (!delivery || !mayDeliver(alert.position) || Date.parse(delivery.nextAttemptAt ?? "") > Date.now()) return;
    const destination = this.destinationFor(alert, delivery);
    const failure = destination
      ? await send(alert, destination)
      : { reason: "The rules no longer have this destination." };
    if (failure?.waitMs) this.restingUntil.set(lane, Date.now() + Math.min(failure.waitMs, LONGEST_WAIT_MS));
    const outcome = afterAttempt({ ...delivery, target: destination?.target ?? delivery.target }, failure);
    await this.writes.take(async () => {
      const current = await store.getAlert(id);
      if (current) await store.updateAlert(id, { deliveries: current.deliveries.with(index, outcome) });
    });
    onAttempt?.(outcome.channel, outcome.state);
    if (failure) log?.warn({ alert: id, ...outcome }, "An alert was not delivered.");
  }

  /** Where a rule's address was mended, what was waiting for the old one goes to the new. Several pair off in order. */
  private destinationFor({ rule, deliveries }: StoredAlert, delivery: Delivery): Destination | undefined {
    const destinations = this.options.destinationsOf(rule).filter(({ channel }) => channel === delivery.channel);
    const current = (one: Delivery) => destinations.find(({ target }) => target === one.target);
    const added = destinations.filter(({ target }) => !deliveries.some((one) => one.target === target));
    const gone = deliveries.filter((one) => one.channel === delivery.channel && !current(one));
    const replaced = gone.length === added.length ? gone : gone.filter(({ state }) => state === "pending");
    return current(delivery) ?? added[replaced.indexOf(delivery)];
  }

  private warn(error: unknown): void {
    this.options.log?.warn({ reason: messageOf(error) }, "Alerts wait for the store.");
  }
}
