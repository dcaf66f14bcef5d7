import type { FastifyReply } from "fastify";
import { OverloadedError } from "../service/service.js";

/** A bound on what requests may hold at once. */
export class Slots {
  taken = 0;

  constructor(
    private readonly limit: number,
    private readonly what: string,
  ) {}

  /** Gives the function that frees them. */
  take(count = 1): () => void {
    if (this.taken + count > this.limit) {
      throw new OverloadedError(
        `The limit of ${this.limit.toLocaleString("en-US")} ${this.what} is reached: try again shortly.`,
      );
    }
    this.taken += count;
    return () => {
      this.taken -= count;
    };
  }

  /** Takes one until the reply ends, or its client goes. */
  holdFor({ raw }: FastifyReply): void {
    if (!raw.destroyed) raw.once("close", this.take());
  }
}
