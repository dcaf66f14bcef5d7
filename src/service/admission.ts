import { UnavailableError } from "../errors.js";
import { OverloadedError } from "./service.js";

/** Counts the documents in hand, refuses more than the limit, and lets a shutdown wait for them. */
export class Admission {
  isClosed = false;
  private pending = 0;
  private readonly running = new Set<Promise<unknown>>();

  constructor(private readonly limit: number) {}

  /** An idle service takes a request of any size, which would otherwise be refused for ever. */
  async run<T>(documents: number, work: () => Promise<T>): Promise<T> {
    if (this.isClosed) throw new UnavailableError("The service is shutting down.");
    if (this.pending > 0 && this.pending + documents > this.limit) {
      throw new OverloadedError(
        `${this.pending} documents are waiting, and the limit is ${this.limit}: try again shortly.`,
      );
    }
    const result = work();
    this.pending += documents;
    this.running.add(result);
    try {
      return await result;
    } finally {
      this.pending -= documents;
      this.running.delete(result);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.allSettled(this.running);
  }
}
