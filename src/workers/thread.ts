import { Worker } from "node:worker_threads";
import { messageOf, OfftakeError } from "../errors.js";
import { shareWasmNotice } from "../network/wasm-notice.js";
import { packageFile } from "../package-files.js";
import type { Extractor, PipelineOptions, TimedExtraction } from "../pipeline/extractor.js";
import type { Failure, Reply, Task } from "./messages.js";

export interface Job extends Task {
  /** Milliseconds that it may take. */
  timeLimit: number;
  /** How many workers have died on it. */
  deaths: number;
  resolve(result: TimedExtraction): void;
  reject(error: Error): void;
}

interface ThreadEvents {
  onAnswer(): void;
  /** The first of the unfinished jobs was the one being worked on. */
  onDeath(unfinished: Job[], cause: string): void;
}

/** A runaway document then ends its own thread, before the system ends the whole process. */
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1536 };
const TICK = 250;

function toError({ message, isPlain }: Failure): Error {
  return isPlain ? new OfftakeError(message) : new Error(message);
}

/** One worker thread, the jobs that it holds, and the watch on their time. */
export class Thread {
  readonly started: Promise<Extractor["versions"]>;
  readonly jobs: Job[] = [];
  isReady = false;
  private readonly worker: Worker;
  private readonly exited: Promise<void>;
  private watch?: NodeJS.Timeout;
  private elapsed = 0;
  private cause?: string;
  private versions?: Extractor["versions"];

  constructor(
    options: PipelineOptions,
    private readonly events: ThreadEvents,
  ) {
    // The ONNX runtime reads the process's environment, of which a thread has only a copy.
    process.env.ORT_DISABLE_TELEMETRY = "1";
    shareWasmNotice();
    // Flags of the main program, such as --input-type, can stop a thread from starting.
    const settings = { workerData: options, resourceLimits: RESOURCE_LIMITS, execArgv: [] };
    this.worker = new Worker(packageFile("dist/workers/worker.js"), settings);
    this.exited = new Promise((resolve) => this.worker.once("exit", () => resolve()));
    this.started = new Promise((resolve, reject) => {
      this.worker.on("message", (reply: Reply) => {
        if ("versions" in reply) {
          this.isReady = true;
          this.versions = reply.versions;
          this.worker.unref();
          resolve(reply.versions);
        } else if (this.isReady) this.answer(reply);
        else if ("failure" in reply) reject(toError(reply.failure));
      });
      this.worker.on("error", (error) => {
        this.cause ??= `crashed its worker (${messageOf(error)})`;
        reject(error);
      });
      this.worker.on("exit", (code) => {
        clearInterval(this.watch);
        reject(new Error(`A worker ended with code ${code} as it started.`));
        if (this.isReady) events.onDeath(this.jobs.splice(0), this.cause ?? `crashed its worker (exit code ${code})`);
      });
    });
  }

  get isDying(): boolean {
    return this.cause !== undefined;
  }

  give(job: Job): void {
    this.worker.postMessage({ document: job.document, options: job.options } satisfies Task);
    this.jobs.push(job);
    // Counting ticks, rather than reading the clock, keeps a suspended process from blaming its documents.
    this.watch ??= setInterval(() => {
      this.elapsed += TICK;
      const limit = this.jobs[0]!.timeLimit;
      if (this.elapsed <= limit || this.isDying) return;
      this.cause = `took more than ${Math.round(limit / 100) / 10} s`;
      void this.worker.terminate();
    }, TICK);
  }

  /** Lets it finish the jobs that it holds and release the model. */
  async stop(): Promise<void> {
    this.worker.postMessage(null);
    await this.started.catch(() => {});
    this.worker.ref();
    await this.exited;
  }

  private answer(reply: Exclude<Reply, { versions: unknown }>): void {
    // An answer that crosses with the order to end the thread would leave the next job to take the blame.
    if (this.isDying) return;
    const job = this.jobs.shift()!;
    this.elapsed = 0;
    if (this.jobs.length === 0) {
      clearInterval(this.watch);
      this.watch = undefined;
    }
    if ("result" in reply) job.resolve({ ...reply.result, versions: this.versions });
    else job.reject(toError(reply.failure));
    this.events.onAnswer();
  }
}
