import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { OfftakeError } from "../errors.js";
import type { Position } from "../sink/store.js";
import type { Context } from "./context.js";
import { kafkaFault, rootCause } from "./kafka/client.js";
import type { KafkaSettings } from "./kafka/options.js";
import { partitionKey } from "./kafka/topics.js";
import { Session, type SessionOptions } from "./session.js";

const LAG_INTERVAL = 5000;

/** Keeps this instance in its group, one session after another, until it is closed. */
export class StreamConsumer {
  /** Rejects if the group will never have this instance. */
  readonly finished: Promise<void>;
  private readonly options: SessionOptions;
  private readonly closing = new AbortController();
  private session?: Session;
  private lastFault?: string;

  /** `index` is that of Elasticsearch, and undefined with SQLite. */
  constructor(
    private readonly context: Context,
    private readonly settings: KafkaSettings,
    { workers, index }: { workers: number; index?: string },
  ) {
    // No other process has our SQLite store, so none can speak our protocol.
    this.options = {
      settings,
      workers,
      protocol: index ? `offtake:elasticsearch:${index}` : `offtake:sqlite:${randomUUID()}`,
    };
    this.finished = this.run();
  }

  get problems(): string[] {
    if (this.session?.storeFaults.size) return [...new Set(this.session.storeFaults.values())];
    if (!this.session?.isSettled) return [this.lastFault ?? `Joining the group "${this.settings.group}".`];
    return this.isMember ? [] : [`Kafka at ${this.settings.brokers.join(", ")} has stopped answering heartbeats.`];
  }

  get partitions() {
    const owners = [...(this.session?.owners.values() ?? [])].filter((owner) => owner.isRunning);
    return owners.map(({ partition, high, stored, committed }) => ({
      ...partition,
      lag: Math.max(high - stored, 0),
      replaying: stored < committed,
    }));
  }

  /** The owner of the first partition does what only one instance should. */
  get isLeader(): boolean {
    return this.ownerOf({ topic: this.settings.topics[0]!, partition: 0 }) !== undefined;
  }

  /** An alert goes out only after its commit, and only from its partition's owner. */
  mayDeliver(position: Position): boolean {
    if ("arrival" in position || !this.settings.topics.includes(position.topic)) return this.isLeader;
    return position.offset < (this.ownerOf(position)?.committed ?? 0);
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.finished.catch(() => {});
  }

  private get isMember(): boolean {
    return Date.now() - (this.session?.member.lastHeartbeat ?? 0) < this.settings.sessionTimeout;
  }

  private ownerOf(partition: { topic: string; partition: number }) {
    const owner = this.session?.owners.get(partitionKey(partition));
    return owner?.isRunning && this.isMember ? owner : undefined;
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    let refusedSince: number | undefined;
    for (let failures = 0; !signal.aborted; failures++) {
      const started = Date.now();
      const error = await this.runSession();
      if (signal.aborted) return;
      if (rootCause(error).type === "INVALID_SESSION_TIMEOUT") {
        throw new OfftakeError(
          "Kafka refuses the session timeout: raise --session-timeout to its group.min.session.timeout.ms.",
        );
      }
      if (Date.now() - started > 10_000) failures = 0;
      refusedSince = rootCause(error).type === "INCONSISTENT_GROUP_PROTOCOL" ? (refusedSince ?? Date.now()) : undefined;
      // An instance that was killed holds its place until its session times out.
      if (refusedSince && Date.now() - refusedSince > this.settings.sessionTimeout + 2000) throw this.refusal();
      const fault = refusedSince
        ? "Waiting for an instance with another store to leave the group."
        : kafkaFault(this.settings, error).message;
      if (fault !== this.lastFault || failures === 0)
        this.context.log.warn({ reason: fault }, "Joining the group again.");
      this.lastFault = fault;
      this.context.metrics.retries.inc({ target: "kafka" });
      await sleep(Math.min(100 * 2 ** failures, refusedSince ? 500 : 3000), undefined, { signal }).catch(() => {});
    }
  }

  /** Gives the failure that ended it. */
  private async runSession(): Promise<unknown> {
    const session = new Session(this.context, this.options);
    this.session = session;
    const ended = new AbortController();
    const timer = setInterval(() => session.measureLag().catch(() => {}), LAG_INTERVAL);
    const error = await new Promise((resolve) => {
      this.closing.signal.addEventListener("abort", resolve, { signal: ended.signal });
      session.start().catch(resolve);
      session.failure.then(resolve);
    });
    ended.abort();
    clearInterval(timer);
    await session.close();
    this.session = undefined;
    return error;
  }

  private refusal(): OfftakeError {
    return new OfftakeError(
      `The group "${this.settings.group}" has a member with another store: several instances need one Elasticsearch index and can't use SQLite, so give each the same --elasticsearch and --index, or use another --group.`,
    );
  }
}
