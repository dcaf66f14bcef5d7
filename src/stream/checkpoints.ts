/** How far each partition has been stored. A checkpoint is written before its commit, so only a restore leaves it behind. */
import { updateState } from "../sink/state.js";
import type { Store } from "../sink/store.js";

const CHECKPOINT = "checkpoint";
/** The parts of one snapshot are taken to be less than this far apart. */
const SNAPSHOT_SPREAD = 3_600_000;

interface Checkpoint {
  /** All before this offset is in the store. */
  offset: number;
  incarnation: string;
  /** Where it stood at least SNAPSHOT_SPREAD ago. */
  safe: number;
  /** The next `safe`. */
  noted: { offset: number; time: number };
}

export class Checkpoints {
  private readonly key: string;

  constructor(
    private readonly store: Store,
    { topic, partition }: { topic: string; partition: number },
    private readonly incarnation: string,
  ) {
    this.key = `${topic}/${partition}`;
  }

  /** The offset up to which the store can be trusted, or undefined if it has never seen this partition. */
  async trusted(): Promise<number | undefined> {
    const [entry] = await this.store.getState<Checkpoint>(CHECKPOINT, [this.key]);
    return entry && (entry.value.incarnation === this.incarnation ? entry.value.offset : entry.value.safe);
  }

  /** Declares where work starts, on taking the partition. */
  async reset(offset: number): Promise<void> {
    await updateState<Checkpoint>(this.store, CHECKPOINT, this.key, (stored) => {
      if (stored?.incarnation === this.incarnation && stored.noted.offset <= offset) return { ...stored, offset };
      const safe = Math.min(stored?.safe ?? offset, offset);
      return { offset, incarnation: this.incarnation, safe, noted: { offset, time: Date.now() } };
    });
  }

  /** Says false if the store doesn't reach `from`, which means that it was restored while we ran. */
  async advance(from: number, offset: number): Promise<boolean> {
    const standing = await updateState<Checkpoint>(this.store, CHECKPOINT, this.key, (stored) => {
      if (!stored || stored.offset < from || stored.offset >= offset) return undefined;
      const time = Date.now();
      if (time - stored.noted.time < SNAPSHOT_SPREAD) return { ...stored, offset };
      return { ...stored, offset, safe: stored.noted.offset, noted: { offset, time } };
    });
    return standing !== undefined && standing.offset >= offset;
  }
}
