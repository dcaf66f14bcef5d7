import { OfftakeError } from "../../errors.js";

export const SASL_MECHANISMS = ["plain", "scram-sha-256", "scram-sha-512"] as const;

export interface KafkaOptions {
  /** Each as host:port. */
  brokers: string[];
  /** The default is ["news"]. Offtake publishes its own documents to the first. */
  topics?: string[];
  /** The default is "offtake". */
  group?: string;
  /** Of the output topics. The default is "offtake". */
  outputPrefix?: string;
  /** Milliseconds of silence after which an instance loses its partitions. The default is 10,000. */
  sessionTimeout?: number;
  /** The paths of PEM files. An empty object trusts the system's authorities. */
  tls?: { ca?: string; cert?: string; key?: string };
  sasl?: { mechanism: (typeof SASL_MECHANISMS)[number]; username: string; password: string };
}

export function withDefaults({
  topics = ["news"],
  group = "offtake",
  outputPrefix = "offtake",
  sessionTimeout = 10_000,
  ...rest
}: KafkaOptions) {
  if (topics.length === 0) throw new OfftakeError("There is no input topic: name one with --topic.");
  if (!Number.isInteger(sessionTimeout) || sessionTimeout < 1000 || sessionTimeout > 30_000) {
    throw new OfftakeError(`The session timeout is ${sessionTimeout / 1000} s: give one from 1 s to 30 s.`);
  }
  return { ...rest, topics: [...new Set(topics)], group, outputPrefix, sessionTimeout };
}

export type KafkaSettings = ReturnType<typeof withDefaults>;
