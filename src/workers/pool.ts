import { messageOf, OfftakeError, UnavailableError } from "../errors.js";
import type { ExtractOptions, Extractor, PipelineOptions, TimedExtraction } from "../pipeline/extractor.js";
import type { Document } from "../records.js";
import { type Job, Thread } from "./thread.js";

export interface WorkerPoolOptions extends PipelineOptions {
  /** The default is 1. */
  workers?: number;
  /** Milliseconds that a document may take, and as many again for each 100,000 characters. The default is 30,000. */
  documentTimeout?: number;
  /** Told when a worker has crashed or hung. */
  onWorkerLost?(cause: string): void;
}

/** With a second job waiting in its thread, a worker doesn't idle while the main thread is busy. */
const JOBS_PER_THREAD = 2;
/** The first death may be the fault of an earlier document or a starved machine, so a fresh worker tries again. */
const DEATHS_ALLOWED = 2;
const RESTART_PAUSE_MS = 5000;

class WorkerPool implements Extractor {
  /** Those of the first workers. Each result carries its own worker's. */
  versions = { model: "", rules: "" };
  /** Why there is no worker, until one has started. */
  fault?: string;
  private restart?: NodeJS.Timeout;
  private readonly threads = new Set<Thread>();
  private readonly queue: Job[] = [];
  private isClosed = false;

  constructor(private readonly options: WorkerPoolOptions) {}

  /** Starts as many threads as are missing. */
  async fill(): Promise<void> {
    const { workers = 1, documentTimeout: _, onWorkerLost: __, ...pipelineOptions } = this.options;
    const starts = Array.from({ length: workers - this.threads.size }, () => this.start(pipelineOptions));
    // All are awaited, so that a failure is judged by the threads that really are left.
    for (const start of await Promise.allSettled(starts)) if (start.status === "rejected") throw start.reason;
  }

  async extract(document: Document, options?: ExtractOptions) {
    return (await this.extractTimed(document, options)).extraction;
  }

  extractTimed(document: Document, options?: ExtractOptions): Promise<TimedExtraction> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new UnavailableError("The workers have been closed.");
      const timeLimit = (this.options.documentTimeout ?? 30_000) * (1 + document.text.length / 100_000);
      this.queue.push({ document, options, timeLimit, deaths: 0, resolve, reject });
      if (this.threads.size === 0) this.replace();
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.restart);
    await Promise.all([...this.threads].map((thread) => thread.stop()));
    this.refuseQueued("The workers have been closed.");
  }

  private async start(options: PipelineOptions): Promise<void> {
    const thread = new Thread(options, {
      onAnswer: () => this.dispatch(),
      onDeath: (unfinished, cause) => this.bury(thread, unfinished, cause),
    });
    this.threads.add(thread);
    try {
      const versions = await thread.started;
      if (!this.versions.model) this.versions = versions;
      this.fault = undefined;
    } catch (error) {
      this.threads.delete(thread);
      throw error;
    }
    this.dispatch();
  }

  private bury(thread: Thread, unfinished: Job[], cause: string): void {
    this.threads.delete(thread);
    if (unfinished[0] && ++unfinished[0].deaths >= DEATHS_ALLOWED) {
      const remedy = "check it and your own rules, or raise --document-timeout";
      unfinished.shift()!.reject(new OfftakeError(`The document ${cause}, twice: ${remedy}.`));
    }
    this.queue.unshift(...unfinished);
    if (this.isClosed) return;
    this.options.onWorkerLost?.(`A document ${cause}.`);
    this.replace();
    this.dispatch();
  }

  private replace(): void {
    this.fill().catch((error) => {
      if (this.isClosed) return;
      // An instance that isn't ready gets no documents, so it can't wait for one to try again.
      clearTimeout(this.restart);
      this.restart = setTimeout(() => this.replace(), RESTART_PAUSE_MS).unref();
      if (this.threads.size > 0) return;
      this.fault = `No worker can be started: ${messageOf(error)}`;
      this.refuseQueued(this.fault);
    });
  }

  private refuseQueued(message: string): void {
    for (const job of this.queue.splice(0)) job.reject(new UnavailableError(message));
  }

  private dispatch(): void {
    for (let held = 0; held < JOBS_PER_THREAD && !this.isClosed; held++) {
      for (const thread of this.threads) {
        const job = thread.isReady && !thread.isDying && thread.jobs.length === held ? this.queue.shift() : undefined;
        try {
          if (job) thread.give(job);
        } catch (error) {
          job!.reject(error as Error);
        }
      }
    }
  }
}

/**
 * Runs the pipeline in long-lived threads. A thread that crashes or hangs is replaced, and only the document at fault
 * is refused. The queue has no bound: callers limit how many documents they have in hand.
 */
export async function createWorkerPool(
  options: WorkerPoolOptions = {},
): Promise<Extractor & { readonly fault?: string }> {
  const { workers = 1 } = options;
  if (!Number.isInteger(workers) || workers < 1)
    throw new OfftakeError(`There must be 1 worker or more, not ${workers}.`);
  const pool = new WorkerPool(options);
  await pool.fill().catch(async (error) => {
    await pool.close();
    throw error;
  });
  return pool;
}
