import { DirectIntake, type Intake, kafkaIntake } from "../service/intake.js";
import { createLog } from "../service/log.js";
import { openStore } from "../sink/open-store.js";
import { createMetrics } from "../stream/metrics.js";
import { createWorkerPool } from "../workers/pool.js";
import { type FileFlags, inputOptions } from "./input-flags.js";
import { type KafkaFlags, openPublisher } from "./kafka-flags.js";
import { type PipelineFlags, pipelineOptions } from "./pipeline-flags.js";
import { type StoreFlags, storeOptions } from "./store-flags.js";

export interface IntakeFlags extends StoreFlags, KafkaFlags, PipelineFlags, FileFlags {
  documentTimeout?: number;
}

/** Gives a command its way in: the input topic with --kafka, and else the store itself. */
export async function withIntake<T>(flags: IntakeFlags, work: (intake: Intake) => Promise<T>): Promise<T> {
  const publisher = await openPublisher(flags);
  if (publisher) return work(kafkaIntake(publisher)).finally(() => publisher.close());
  const { workers, documentTimeout } = flags;
  const store = await openStore(storeOptions(flags));
  try {
    const extractor = await createWorkerPool({ ...pipelineOptions(flags), workers, documentTimeout });
    const context = { store, extractor, metrics: createMetrics(), log: createLog(), input: inputOptions(flags) };
    return await work(new DirectIntake(context, workers)).finally(() => extractor.close());
  } finally {
    await store.close();
  }
}
