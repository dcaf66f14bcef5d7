import { setTimeout as sleep } from "node:timers/promises";
import type { KafkaRecord } from "./kafka/wire.js";
import { idOf, type Prepared } from "./prepare.js";

/** Fetching pauses above either, and resumes below half of both. */
const MAX_BYTES = 1024 * 1024;
const MAX_RECORDS = 2000;
const SLICE_RECORDS = 500;
/** Under a backlog, how long finished records wait for more to share their commit. */
const LINGER = 1000;
/** With no more than this waiting there is no backlog, and what is finished goes out at once. */
const FEW_RECORDS = 4;

interface Entry {
  offset: number;
  bytes: number;
  settled: Promise<unknown>;
  prepared?: Prepared;
}

export interface Slice {
  records: Prepared[];
  /** The offset to commit. */
  end: number;
}

async function linger(entries: Entry[]): Promise<void> {
  const timer = new AbortController();
  await Promise.race([
    Promise.all(entries.map(({ settled }) => settled)),
    sleep(LINGER, undefined, { signal: timer.signal }),
  ]);
  timer.abort();
}

/**
 * One partition's fetched records. Their extraction starts as they arrive, so it overlaps with the storing and
 * committing of those before them.
 */
export class Backlog {
  private readonly entries: Entry[] = [];
  private bytes = 0;

  /** `prepare` gives undefined for a record that it drops because work is stopping. */
  constructor(
    /** The offset to fetch next. */
    public end: number,
    private readonly prepare: (record: KafkaRecord) => Promise<Prepared | undefined>,
  ) {}

  /** 1 is full. */
  get fullness(): number {
    return Math.max(this.bytes / MAX_BYTES, this.entries.length / MAX_RECORDS);
  }

  add(records: KafkaRecord[], end: number): void {
    for (const record of records) {
      if (record.position.offset < this.end) continue;
      const settled = this.prepare(record).then((prepared) => {
        entry.prepared = prepared;
      });
      const entry: Entry = { offset: record.position.offset, bytes: record.value?.length ?? 0, settled };
      this.entries.push(entry);
      this.bytes += entry.bytes;
    }
    this.end = Math.max(this.end, end);
  }

  /** Takes the next finished records before `limit`. It waits only for records that are already here. */
  async takeSlice(limit: number): Promise<Slice> {
    const candidates = this.entries.slice(0, SLICE_RECORDS).filter(({ offset }) => offset < limit);
    await candidates[0]?.settled;
    if (candidates.length > FEW_RECORDS) await linger(candidates);

    const records: Prepared[] = [];
    const ids = new Set<string>();
    for (const { prepared, bytes } of candidates) {
      const own = [...(prepared?.inputs.map(idOf) ?? []), ...(prepared?.notice ? [prepared.notice.documentId] : [])];
      // A document changes once in a slice, so that its record always holds the change that a redo needs.
      if (!prepared || own.some((id) => ids.has(id))) break;
      for (const id of own) ids.add(id);
      records.push(prepared);
      this.bytes -= bytes;
    }
    this.entries.splice(0, records.length);
    return { records, end: Math.min(this.entries[0]?.offset ?? this.end, limit) };
  }
}
