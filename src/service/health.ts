import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import type { StreamConsumer } from "../stream/consumer.js";
import type { Context } from "../stream/context.js";
import type { Health } from "./service.js";

const STORE_PATIENCE = 3000;
const RATE_WINDOW = 60_000;

/** Asks the parts how they are, for /readyz, the console and the gauges. */
export class HealthCheck {
  private readonly started = Date.now();
  private readonly samples = [{ time: this.started, documents: 0 }];
  private checking?: Promise<string | undefined>;

  constructor(
    private readonly context: Context,
    private readonly consumer: StreamConsumer | undefined,
    private readonly otherProblem: () => string | undefined,
  ) {
    const { lag, ready } = context.metrics;
    Object.assign(lag, {
      collect() {
        lag.reset();
        for (const { topic, partition, lag: count } of consumer?.partitions ?? []) lag.set({ topic, partition }, count);
      },
    });
    Object.assign(ready, { collect: async () => ready.set(Number((await this.report()).ready)) });
  }

  /** Notes the count of documents, so that a rate can be given. */
  async sample() {
    const { values } = await this.context.metrics.documents.get();
    const now = { time: Date.now(), documents: values.reduce((sum, { value }) => sum + value, 0) };
    if (now.time - this.samples.at(-1)!.time >= 1000) this.samples.push(now);
    while (this.samples.length > 1 && now.time - this.samples[0]!.time > RATE_WINDOW) this.samples.shift();
    return now;
  }

  async report(): Promise<Health> {
    const found = [await this.storeProblem(), this.otherProblem(), ...(this.consumer?.problems ?? [])];
    const problems = [...new Set(found.filter((problem) => problem !== undefined))];
    const { time, documents } = await this.sample();
    const oldest = this.samples[0]!;
    return {
      ready: problems.length === 0,
      problems,
      store: this.context.store.backend,
      kafka: this.consumer !== undefined,
      partitions: this.consumer?.partitions ?? [],
      documents,
      documentsPerSecond: ((documents - oldest.documents) * 1000) / Math.max(time - oldest.time, 1000),
      uptimeSeconds: Math.round((time - this.started) / 1000),
    };
  }

  /** Probes share one check, so that they don't pile up on a store that hangs. */
  private storeProblem(): Promise<string | undefined> {
    this.checking ??= this.context.store
      .check()
      .then(() => undefined, messageOf)
      .finally(() => {
        this.checking = undefined;
      });
    const slow = `The store has not answered for ${STORE_PATIENCE / 1000} s.`;
    return Promise.race([this.checking, sleep(STORE_PATIENCE, slow, { ref: false })]);
  }
}
