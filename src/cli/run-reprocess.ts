import { createProgress } from "../output/progress.js";
import { counted, printable } from "../output/terminal.js";
import { reprocess } from "../service/reprocess.js";
import { openStore } from "../sink/open-store.js";
import { createWorkerPool } from "../workers/pool.js";
import { type KafkaFlags, openPublisher } from "./kafka-flags.js";
import { type PipelineFlags, pipelineOptions } from "./pipeline-flags.js";
import { type StoreFlags, storeOptions } from "./store-flags.js";

export async function runReprocess(flags: StoreFlags & KafkaFlags & PipelineFlags & { all?: boolean }): Promise<void> {
  const store = await openStore({ ...storeOptions(flags), create: false });
  const publisher = await openPublisher(flags);
  const extractor = await createWorkerPool({ ...pipelineOptions(flags), workers: flags.workers });
  const progress = createProgress();
  const { seen, reprocessed, added, retracted } = await reprocess(store, extractor, {
    all: flags.all,
    publisher,
    onProgress: (tally) => progress.update(counted(tally.seen, "document"), Math.min(tally.seen / tally.total, 1)),
    onFailure(id, reason) {
      process.exitCode = 1;
      progress.clear();
      process.stderr.write(`offtake: ${printable(`${id} keeps its facts: ${reason}`)}\n`);
    },
  }).finally(() => {
    progress.clear();
    return Promise.all([extractor.close(), publisher?.close(), store.close()]);
  });
  process.stdout.write(
    `Reprocessed ${reprocessed} of ${counted(seen, "document")}: ${counted(added, "fact")} added, ${retracted} retracted.\n`,
  );
}
