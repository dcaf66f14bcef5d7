import { Backlog, type Slice } from "./backlog.js";
import { Checkpoints } from "./checkpoints.js";
import type { Context } from "./context.js";
import type { Fetched, Member } from "./kafka/member.js";
import type { PartitionWriter } from "./kafka/partition-writer.js";
import type { TopicPartition, Topics } from "./kafka/topics.js";
import type { KafkaRecord } from "./kafka/wire.js";
import { outputsOf } from "./outputs.js";
import { type Prepared, prepare } from "./prepare.js";
import { countSlice, storeSlice } from "./store-slice.js";

/** What the owners of one session share. */
export interface Shared {
  context: Context;
  member: Member;
  topics: Topics;
  /** Keeps the workers' queue short, so that HTTP and a shutdown don't wait behind a backlog. */
  limit<T>(work: () => Promise<T>): Promise<T>;
  /** Tries again for as long as the store is unavailable, or until the signal. */
  persist<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T>;
  reloadAlerts(signal: AbortSignal): Promise<void>;
  fail(error: unknown): void;
}

/** The work on one partition, from its claim until it is given up. */
export class PartitionOwner {
  /** The group's offset. Only what lies beyond it is output. */
  committed = 0;
  /** All before this offset is in the store. It is behind `committed` during a replay. */
  stored = 0;
  /** The end of the partition, when last seen. */
  high = 0;
  private backlog?: Backlog;
  private checkpoints!: Checkpoints;
  private isPaused = true;
  private working?: Promise<void>;
  private readonly stopping = new AbortController();

  constructor(
    readonly partition: TopicPartition,
    readonly outputPartition: number,
    private readonly writer: PartitionWriter,
    private readonly shared: Shared,
  ) {}

  get isRunning(): boolean {
    return this.backlog !== undefined && !this.stopping.signal.aborted;
  }

  /** Claims the partition, reads its offset, and works out whether the store has a gap to replay. */
  async take(): Promise<void> {
    const { context, topics } = this.shared;
    const { signal } = this.stopping;
    await this.writer.claim();
    const committed = await topics.committed(this.partition);
    const { low, high } = (await topics.ranges(this.partition.topic)).get(this.partition.partition)!;
    const trusted = await this.persist(async () => {
      this.checkpoints = new Checkpoints(context.store, this.partition, await context.store.incarnation());
      return this.checkpoints.trusted();
    });
    // An offset past the end belongs to a topic that was since truncated, or deleted and made anew.
    const valid = committed !== undefined && committed <= high ? committed : low;
    const wanted = Math.min(trusted ?? (committed === undefined ? low : 0), valid);
    if (wanted < low) {
      context.metrics.lostRecords.inc(low - wanted);
      context.log.error(
        { ...this.partition, from: wanted, to: low },
        "Kafka no longer has records that the store lacks.",
      );
    }
    this.high = high;
    this.committed = Math.max(valid, low);
    this.stored = Math.max(wanted, low);
    if (wanted < valid) {
      context.log.warn(
        { ...this.partition, from: this.stored, to: valid },
        "The store is behind the group: replaying into it.",
      );
      await this.shared.reloadAlerts(signal);
    }
    await this.persist(() => this.checkpoints.reset(this.stored));
  }

  /** Starts fetching, or puts the fetch back where it was after a rebalance. */
  resume(): void {
    if (this.stopping.signal.aborted) return;
    this.backlog ??= new Backlog(this.stored, (record) => this.prepare(record));
    this.isPaused = this.backlog.fullness >= 0.5;
    if (!this.isPaused) this.shared.member.fetchFrom(this.partition, this.backlog.end);
  }

  accept(records: KafkaRecord[], { start = 0, end }: Fetched): void {
    if (!this.backlog || !this.isRunning) return;
    // A fetch from before a rebalance may have started anywhere.
    if (start > this.backlog.end) return void this.resume();
    this.backlog.add(records, end);
    this.high = Math.max(this.high, end);
    if (this.backlog.fullness >= 1) {
      this.isPaused = true;
      this.shared.member.pause(this.partition);
    }
    this.working ??= this.work(this.backlog).catch((error) => this.fail(error));
  }

  /** Commits the records whose extraction has begun. The rest are left for the next owner. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.working;
    await this.writer.close().catch(() => {});
  }

  private prepare(record: KafkaRecord): Promise<Prepared | undefined> {
    const { limit, context } = this.shared;
    return limit(async () => (this.isRunning ? prepare(context, record) : undefined)).catch(
      (error) => void this.fail(error),
    );
  }

  private async work(backlog: Backlog): Promise<void> {
    do {
      const slice = await backlog.takeSlice(this.stored < this.committed ? this.committed : Number.POSITIVE_INFINITY);
      if (slice.end > this.stored) await this.finish(slice);
      else if (!this.isRunning) break;
      if (this.isPaused) this.resume();
    } while (this.stored < backlog.end);
    this.working = undefined;
  }

  private async finish({ records, end }: Slice): Promise<void> {
    const { context } = this.shared;
    const isReplay = this.stored < this.committed;
    const result = await this.persist(() => storeSlice(context, records, isReplay));
    if (!(await this.persist(() => this.checkpoints.advance(this.stored, end)))) {
      throw new Error("The store has gone back to an earlier state");
    }
    if (isReplay) context.metrics.documents.inc({ outcome: "replayed" }, result.saved.length);
    else {
      const done = context.metrics.stageSeconds.startTimer({ stage: "commit" });
      await this.writer.commit(outputsOf(result), end);
      done();
      this.committed = end;
      countSlice(context, result);
    }
    this.stored = end;
    if (result.alerts.length > 0) context.alerting?.wake();
  }

  private persist<T>(work: () => Promise<T>): Promise<T> {
    return this.shared.persist(work, this.stopping.signal);
  }

  /** Once the partition is given up, being fenced by its next owner is no fault. */
  private fail(error: unknown): void {
    if (this.stopping.signal.aborted) return;
    this.stopping.abort();
    this.shared.fail(error);
  }
}
