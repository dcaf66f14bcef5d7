import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { StoreUnavailableError } from "../sink/errors.js";
import type { Context } from "./context.js";
import { createClient } from "./kafka/client.js";
import { Member } from "./kafka/member.js";
import type { KafkaSettings } from "./kafka/options.js";
import { PartitionWriter } from "./kafka/partition-writer.js";
import { readTopic } from "./kafka/read-topic.js";
import { outputTopic, partitionKey, type TopicPartition, Topics } from "./kafka/topics.js";
import { PartitionOwner, type Shared } from "./partition-owner.js";
import { reloadAlerts } from "./reload-alerts.js";

export interface SessionOptions {
  settings: KafkaSettings;
  /** Instances can share a group only if this is the same. */
  protocol: string;
  workers: number;
}

/**
 * One stay in the group, with connections of its own. Any failure ends it, and the next session claims each partition
 * and reads its offset afresh: the one safe answer to being fenced, or to a commit whose outcome is unknown.
 */
export class Session {
  readonly owners = new Map<string, PartitionOwner>();
  readonly member: Member;
  readonly failure: Promise<unknown>;
  /** The latest fault of each piece of work that is waiting for the store. */
  readonly storeFaults = new Map<unknown, string>();
  private readonly client;
  private readonly topics: Topics;
  private readonly shared: Shared;
  private fail!: (error: unknown) => void;
  private rebalances = 0;
  private settledAt = -1;
  private settling: Promise<unknown> = Promise.resolve();
  private reloading?: Promise<void>;
  private isClosed = false;

  constructor(
    private readonly context: Context,
    private readonly options: SessionOptions,
  ) {
    this.failure = new Promise((resolve) => {
      this.fail = resolve;
    });
    this.client = createClient(options.settings);
    this.topics = new Topics(this.client, options.settings);
    this.member = new Member(this.client, options.settings, options.protocol, {
      onAssigned: (partitions, wasEvicted) => this.assign(partitions, wasEvicted),
      onFetched: (partition, records, range) => this.owners.get(partitionKey(partition))?.accept(records, range),
      onFailure: this.fail,
    });
    this.shared = {
      context,
      member: this.member,
      topics: this.topics,
      limit: pLimit(options.workers * 3),
      persist: (work, signal) => this.persist(work, signal),
      reloadAlerts: (signal) => (this.reloading ??= this.reloadAlerts(signal)),
      fail: this.fail,
    };
  }

  /** True while it works on all that the group has given it. */
  get isSettled(): boolean {
    return this.settledAt === this.rebalances;
  }

  async start(): Promise<void> {
    await this.topics.ensureInputs();
    await this.topics.ensureOutputs();
    if (!this.isClosed) await this.member.join();
    if (this.isClosed) await this.member.leave();
  }

  /** A paused partition isn't fetched, so its end is asked for. */
  async measureLag(): Promise<void> {
    const owners = [...this.owners.values()];
    for (const topic of new Set(owners.map(({ partition }) => partition.topic))) {
      const ranges = await this.topics.ranges(topic);
      for (const owner of owners.filter(({ partition }) => partition.topic === topic)) {
        owner.high = Math.max(owner.high, ranges.get(owner.partition.partition)?.high ?? 0);
      }
    }
  }

  /** Drains before it leaves, so that the next owners find nothing to redo. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.owners.values()].map((owner) => owner.stop()));
    await this.settling;
    this.owners.clear();
    await Promise.allSettled([this.member.leave(), this.topics.close()]);
  }

  private assign(partitions: TopicPartition[], wasEvicted: boolean): void {
    if (this.isClosed) return;
    const kept = new Set(wasEvicted ? [] : partitions.map(partitionKey));
    const released = [...this.owners]
      .filter(([key, owner]) => !kept.has(key) || !owner.isRunning)
      .map(([key]) => this.release(key));
    for (const owner of this.owners.values()) owner.resume();
    const rebalance = ++this.rebalances;
    const isCurrent = () => rebalance === this.rebalances && !this.isClosed;
    this.settling = Promise.all([this.settling, ...released])
      .then(() => this.takeNew(partitions, isCurrent))
      .catch((error) => isCurrent() && this.fail(error));
  }

  private async takeNew(partitions: TopicPartition[], isCurrent: () => boolean): Promise<void> {
    const outputs = await this.topics.ensureOutputs();
    // When one of several input topics grows, the output partitions of those after it move up.
    const moved = [...this.owners].filter(([key, owner]) => owner.outputPartition !== outputs.get(key));
    await Promise.all(moved.map(([key]) => this.release(key)));
    if (!isCurrent()) return;
    this.reloading = undefined;
    const fresh = partitions
      .filter((partition) => !this.owners.has(partitionKey(partition)))
      .map((partition) => {
        const output = outputs.get(partitionKey(partition));
        if (output === undefined) throw new Error(`The partition ${partitionKey(partition)} is not known yet`);
        const writer = new PartitionWriter(this.client, this.options.settings, partition, output);
        return new PartitionOwner(partition, output, writer, this.shared);
      });
    for (const owner of fresh) this.owners.set(partitionKey(owner.partition), owner);
    // None starts before all are taken: a new copy of an old story must find that story's alert reloaded.
    await Promise.all(fresh.map((owner) => owner.take()));
    if (!isCurrent()) return;
    for (const owner of fresh) owner.resume();
    this.settledAt = this.rebalances;
    this.context.log.info({ partitions: partitions.map(partitionKey) }, "Consuming.");
    this.context.alerting?.wake();
  }

  private release(key: string): Promise<void> | undefined {
    const owner = this.owners.get(key);
    this.owners.delete(key);
    return owner?.stop();
  }

  private async reloadAlerts(signal: AbortSignal): Promise<void> {
    const topic = outputTopic(this.options.settings, "alerts");
    const ranges = await this.topics.ranges(topic);
    await readTopic(this.client, this.options.settings, { topic, ranges, signal }, (messages) =>
      this.persist(() => reloadAlerts(this.context, messages), signal),
    );
  }

  private async persist<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
    try {
      for (let attempt = 0; ; attempt++) {
        try {
          return await work();
        } catch (error) {
          if (!(error instanceof StoreUnavailableError)) throw error;
          if (this.storeFaults.size === 0) this.context.log.warn({ reason: error.message }, "Waiting for the store.");
          this.storeFaults.set(work, error.message);
          this.context.metrics.retries.inc({ target: "store" });
          await sleep(Math.min(100 * 2 ** attempt, 3000), undefined, { signal });
        }
      }
    } finally {
      this.storeFaults.delete(work);
    }
  }
}
