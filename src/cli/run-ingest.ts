import { OfftakeError } from "../errors.js";
import { type AddressOptions, isAddress, readAddress } from "../feeds/read-address.js";
import { findFiles } from "../input/find-files.js";
import { readFiles } from "../input/read-files.js";
import { placeOf, type Reading } from "../input/reading.js";
import { createProgress } from "../output/progress.js";
import { counted, printable } from "../output/terminal.js";
import type { Receipt } from "../service/service.js";
import { documentRecord } from "../stream/input-record.js";
import type { LinkFlags } from "./feed-flags.js";
import { type IntakeFlags, withIntake } from "./with-intake.js";

const BATCH_DOCUMENTS = 100;
const BATCH_CHARACTERS = 400_000;

class Tally {
  readonly counts = {
    stored: 0,
    unchanged: 0,
    queued: 0,
    rejected: 0,
    relations: 0,
    events: 0,
    notEnglish: 0,
    repeated: 0,
  };

  get documents(): number {
    return this.counts.stored + this.counts.unchanged + this.counts.queued;
  }

  add({ status, relations = 0, events = 0 }: Receipt): void {
    this.counts[status]++;
    if (status !== "stored") return;
    this.counts.relations += relations;
    this.counts.events += events;
  }

  describe(topic?: string): string {
    const { stored, unchanged, queued, rejected, relations, events, notEnglish, repeated } = this.counts;
    const parts = [
      topic
        ? `Published ${counted(queued, "document")} to ${topic}`
        : `Stored ${counted(stored, "document")} with ${counted(relations, "relation")} and ${counted(events, "event")}`,
      unchanged && `${unchanged} unchanged`,
      repeated && `${repeated} with a repeated id`,
      notEnglish && `${notEnglish} not in English`,
      rejected && `${rejected} refused`,
    ];
    return `${parts.filter(Boolean).join("; ")}.\n`;
  }
}

/** A missing file is refused before any work is done. */
function openSources(sources: string[], options: AddressOptions): AsyncGenerator<Reading> {
  const addresses = sources.filter(isAddress);
  const files = findFiles(sources.filter((source) => !isAddress(source)));
  if (files.length + addresses.length === 0) throw new OfftakeError(`There are no files in ${sources.join(" or ")}.`);
  return (async function* () {
    yield* readFiles(files, options);
    for (const address of addresses) yield* readAddress(address, options);
  })();
}

export async function runIngest(sources: string[], flags: IntakeFlags & LinkFlags): Promise<void> {
  const tally = new Tally();
  const progress = createProgress(flags.progress);
  const warn = (message: string) => {
    progress.clear();
    process.stderr.write(`offtake: ${printable(message)}\n`);
  };
  const refuse = (reading: Reading, problem?: string) => {
    process.exitCode = 1;
    warn(`${placeOf(reading)}: ${problem}`);
  };
  let share: number | undefined;
  const readings = openSources(sources, {
    ...flags,
    onProgress: (read) => (share = read),
    onNotEnglish: () => tally.counts.notEnglish++,
    onSummary: warn,
  });

  await withIntake(flags, async (intake) => {
    let [batch, characters]: [Reading[], number] = [[], 0];
    const flush = async () => {
      for (const [index, receipt] of (
        await intake.send(batch.map(({ document }) => documentRecord(document!)))
      ).entries()) {
        tally.add(receipt);
        if (receipt.status === "rejected") refuse(batch[index]!, receipt.reason);
      }
      [batch, characters] = [[], 0];
      progress.update(counted(tally.documents, "document"), share);
    };
    const ids = new Set<string>();
    for await (const reading of readings) {
      if (reading.document) {
        const { id, version } = reading.document;
        if (ids.has(id)) {
          tally.counts.repeated++;
          // The later one wins. Storing both would correct the document there and back on every run.
          batch = batch.filter(({ document }) => document!.id !== id || document!.version !== version);
        }
        ids.add(id);
        characters += reading.document.text.length;
        if (batch.push(reading) >= BATCH_DOCUMENTS || characters >= BATCH_CHARACTERS) await flush();
      } else {
        tally.counts.rejected++;
        refuse(reading, reading.problem);
      }
    }
    await flush();
  }).finally(() => progress.clear());
  process.stdout.write(tally.describe(flags.kafka && (flags.topic?.[0] ?? "news")));
}
