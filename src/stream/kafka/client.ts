import { setTimeout as sleep } from "node:timers/promises";
import kafkajs, { type Kafka, type KafkaConfig } from "kafkajs";
import { messageOf, OfftakeError, UnavailableError } from "../../errors.js";
import { readTextFile } from "../../input/read-text-file.js";
import { registerCodecs } from "./codecs.js";
import type { KafkaSettings } from "./options.js";
import { CLIENT_ID, patchKafkajs } from "./patches.js";

/** Quick at first, since back-to-back transactions meet CONCURRENT_TRANSACTIONS for a few milliseconds. */
export const RETRY = { initialRetryTime: 10, maxRetryTime: 500, retries: 12 };

export function createClient({ brokers, tls, sasl }: KafkaSettings): Kafka {
  if (brokers.length === 0 || brokers.some((broker) => !/^[\w.-]+:\d{1,5}$/.test(broker))) {
    throw new OfftakeError("Each address of Kafka must be a host and a port, such as localhost:9092.");
  }
  patchKafkajs();
  registerCodecs();
  const pems = Object.entries(tls ?? {}).flatMap(([name, path]) => (path ? [[name, readTextFile(path)]] : []));
  return new kafkajs.Kafka({
    clientId: CLIENT_ID,
    brokers,
    ssl: tls && Object.fromEntries(pems),
    sasl: sasl as KafkaConfig["sasl"],
    connectionTimeout: 5000,
    requestTimeout: 20_000,
    // Connections are retried inside every other retry, so these must give up soon.
    retry: { initialRetryTime: 50, maxRetryTime: 500, retries: 2 },
    // Every failure reaches us as an error, which we log in our own words.
    logLevel: kafkajs.logLevel.NOTHING,
  });
}

/** kafkajs wraps an error once for each layer of retries. */
export function rootCause(error: unknown): Error & { type?: string; retriable?: boolean } {
  let root = error as Error & { errors?: unknown[] };
  while (root.cause instanceof Error || root.errors?.[0] instanceof Error)
    root = (root.cause ?? root.errors![0]) as Error;
  return root;
}

export function kafkaFault({ brokers }: KafkaSettings, error: unknown): OfftakeError {
  if (error instanceof OfftakeError) return error;
  const { name, type } = rootCause(error);
  const reason = messageOf(rootCause(error)).replace(/[.\s]+$/, "");
  const server = `Kafka at ${brokers.join(", ")}`;
  if (name === "KafkaJSSASLAuthenticationError") {
    return new UnavailableError(`${server} refused the credentials: check the user, the password and --kafka-sasl.`);
  }
  if (type === "MESSAGE_TOO_LARGE") {
    return new OfftakeError(
      `${server} refused a record as too large: split it, or raise the topic's max.message.bytes.`,
    );
  }
  if (!/Connection|RequestTimeout/.test(name)) return new UnavailableError(`${server} failed: ${reason}.`);
  const remedy = /certificate/.test(reason)
    ? "name its authority with --kafka-ca"
    : "check that it runs, and whether it wants TLS or SASL";
  return new UnavailableError(`Can't reach ${server} (${reason}): ${remedy}.`);
}

/** Splits messages into requests that stay under a broker's usual limit of 1 MB. */
export function inBatches<T extends { value: string | Buffer | null }>(messages: T[]): T[][] {
  const batches: T[][] = [];
  let bytes = Number.POSITIVE_INFINITY;
  for (const message of messages) {
    const size = Buffer.byteLength(message.value ?? "") + 1000;
    if (bytes + size > 800_000) [bytes, batches[batches.length]] = [0, []];
    batches.at(-1)!.push(message);
    bytes += size;
  }
  return batches;
}

/** For the calls that kafkajs doesn't retry itself when the broker says "not yet", or its coordinator has moved. */
export async function retrying<T>(call: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      const { name, retriable } = rootCause(error);
      if (name !== "KafkaJSProtocolError" || !retriable || attempt >= RETRY.retries) throw error;
      await sleep(Math.min(RETRY.initialRetryTime * 2 ** attempt, RETRY.maxRetryTime));
    }
  }
}
