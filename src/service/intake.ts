/** The way in for documents from HTTP, feeds and commands: to Kafka's input topic, or straight to the same steps. */
import { randomUUID } from "node:crypto";
import pLimit from "p-limit";
import { learnAliases } from "../graph/learned-aliases.js";
import { StoreUnavailableError } from "../sink/errors.js";
import { changeAt, type Revised } from "../sink/revise.js";
import { eachPage } from "../sink/shared-queries.js";
import type { Store } from "../sink/store.js";
import type { Context } from "../stream/context.js";
import { raiseAlerts } from "../stream/decisions.js";
import { type OutgoingRecord, retryRecord } from "../stream/input-record.js";
import type { Publisher } from "../stream/kafka/publisher.js";
import { idOf, type Prepared, prepare } from "../stream/prepare.js";
import { countSlice, storeSlice } from "../stream/store-slice.js";
import type { Receipt } from "./service.js";

export interface Intake {
  /** Resolves once the records are safe. */
  send(records: OutgoingRecord[]): Promise<Receipt[]>;
}

export function kafkaIntake(publisher: Publisher): Intake {
  return {
    async send(records) {
      await publisher.publish(records);
      return records.map(({ key }) => ({ id: String(key), status: "queued" }));
    },
  };
}

/** Without Kafka nothing would redo a slice that was cut short, so each is noted in the store while it is written. */
const UNFINISHED = "unfinished";
const SLICE_RECORDS = 100;

type Unfinished = { id: string; arrival: string }[];

function receiptsOf(slice: Prepared[], saved: Revised[]): Receipt[] {
  const results = saved.values();
  return slice.flatMap(({ inputs, failures }): Receipt[] => [
    ...inputs.map((input): Receipt => {
      const { record, change } = results.next().value!;
      return {
        id: idOf(input),
        status: change ? "stored" : "unchanged",
        relations: record?.relations.length,
        events: record?.events.length,
      };
    }),
    ...failures.map(
      ({ letter, document }): Receipt => ({
        id: document?.id ?? letter.key ?? "",
        status: "rejected",
        reason: letter.reason,
      }),
    ),
  ]);
}

export class DirectIntake implements Intake {
  /** Why the last write failed, until `recover` has succeeded. */
  fault?: string;
  private readonly limit;

  constructor(
    private readonly context: Context,
    workers = 1,
  ) {
    this.limit = pLimit(workers * 3);
  }

  async send(records: OutgoingRecord[]): Promise<Receipt[]> {
    const timestamp = Date.now();
    const receipts: Receipt[] = [];
    for (let start = 0; start < records.length; start += SLICE_RECORDS) {
      const slice = await this.limit.map(records.slice(start, start + SLICE_RECORDS), (record) =>
        prepare(this.context, {
          ...record,
          timestamp: record.timestamp ?? timestamp,
          position: { arrival: randomUUID() },
        }),
      );
      receipts.push(...(await this.watched(() => this.finish(slice))));
    }
    return receipts;
  }

  /** Finishes the facts, aliases and alerts of slices that a crash or a failed write cut short. */
  recover(): Promise<void> {
    const { store } = this.context;
    return this.watched(async () => {
      // A full disk can be read, so only a write shows that it is over.
      if (this.fault) await store.putState(UNFINISHED, [{ key: randomUUID(), value: [], revision: 1 }]);
      for (const { key, value } of await store.listState<Unfinished>(UNFINISHED)) {
        const records = await store.getDocuments(value.map(({ id }) => id));
        const stored = records.filter((record) => record !== undefined);
        await store.repairDocuments(stored);
        await learnAliases(store, stored);
        await raiseAlerts(
          this.context,
          value.map(({ arrival }, n) => ({ record: records[n], change: changeAt(records[n], { arrival }) })),
        );
        await store.removeState(UNFINISHED, [key]);
      }
      this.fault = undefined;
    });
  }

  private async finish(slice: Prepared[]): Promise<Receipt[]> {
    const { store, alerting } = this.context;
    const key = randomUUID();
    const value = slice.flatMap(({ inputs, position }) => inputs.map((input) => ({ id: idOf(input), ...position })));
    await store.putState(UNFINISHED, [{ key, value, revision: 1 }]);
    const result = await storeSlice(this.context, slice);
    await store.removeState(UNFINISHED, [key]);
    countSlice(this.context, result);
    if (result.alerts.length > 0) alerting?.wake();
    return receiptsOf(slice, result.saved);
  }

  private async watched<T>(write: () => Promise<T>): Promise<T> {
    try {
      return await write();
    } catch (error) {
      if (error instanceof StoreUnavailableError) this.fault = error.message;
      throw error;
    }
  }
}

/** Sends these dead letters, or all, through again. Counts them. */
export async function retryDeadLetters(store: Store, intake: Intake, ids?: string[]): Promise<number> {
  // Listed first, or one that fails again would be met again.
  const listed: string[][] = [];
  for await (const page of eachPage((paging) => store.listDeadLetters({ ...paging, ids }), 50)) {
    listed.unshift(page.map((letter) => letter.id));
  }
  for (const page of listed) {
    await intake.send((await store.listDeadLetters({ ids: page })).items.toReversed().map(retryRecord));
    await store.removeDeadLetters(page);
  }
  return listed.flat().length;
}
