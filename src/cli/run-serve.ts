import { checkAccessOptions } from "../http/access.js";
import { type HttpServer, startHttp } from "../http/server.js";
import { createLog } from "../service/log.js";
import type { ServiceOptions } from "../service/service.js";
import { startService } from "../service/start-service.js";
import { playDemo, withDemoDefaults } from "./demo.js";
import type { LinkFlags } from "./feed-flags.js";
import { type HttpFlags, httpOptions } from "./http-flags.js";
import { type FileFlags, inputOptions } from "./input-flags.js";
import { type KafkaFlags, kafkaOptions } from "./kafka-flags.js";
import { type PipelineFlags, pipelineOptions } from "./pipeline-flags.js";
import { type StoreFlags, storeOptions } from "./store-flags.js";

type OwnFlags = Pick<ServiceOptions, "alerts" | "retain" | "maxPending" | "documentTimeout" | "feedInterval">;

interface ServeFlags extends OwnFlags, StoreFlags, KafkaFlags, PipelineFlags, FileFlags, LinkFlags, HttpFlags {
  feed?: string[];
  logLevel?: string;
}

/** Within the 30 s that Kubernetes allows. Whatever is cut short is redone. */
const DRAIN_LIMIT = 25_000;

function serviceOptions(flags: ServeFlags): ServiceOptions {
  const {
    workers,
    retain,
    maxPending,
    documentTimeout,
    feed: feeds,
    feedInterval,
    fullText,
    allowPrivateLinks,
  } = flags;
  return {
    ...storeOptions(flags),
    ...pipelineOptions(flags),
    ...{ workers, retain, maxPending, documentTimeout, feeds, feedInterval, fullText, allowPrivateLinks },
    alerts: flags.alerts,
    kafka: kafkaOptions(flags),
    input: inputOptions(flags),
    log: createLog(flags.logLevel ?? "info"),
  };
}

/** A second signal then has its usual effect, and ends the process at once. */
function firstSignal(): Promise<string> {
  return new Promise((resolve) => {
    const onSignal = (signal: string) => {
      process.off("SIGTERM", onSignal).off("SIGINT", onSignal);
      resolve(signal);
    };
    process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
  });
}

export async function runServe(flags: ServeFlags): Promise<void> {
  checkAccessOptions(httpOptions(flags));
  const options = serviceOptions(flags);
  const service = await startService(flags.demo ? withDemoDefaults(options) : options);
  const { log } = service;
  const signalled = firstSignal();
  const stopping = new AbortController();
  let http: HttpServer | undefined;
  try {
    http = await startHttp(service, httpOptions(flags));
    log.info({ url: http.url, store: service.store.backend, ...service.versions }, "Offtake is running.");
    if (flags.demo || process.stdout.isTTY) console.log(`The console is at ${http.url}/ (Ctrl+C stops Offtake).`);
    if (flags.demo) void playDemo(service, http.isWatched, stopping.signal);
    log.info({ signal: await Promise.race([signalled, service.failure]) }, "Draining.");
  } finally {
    setTimeout(() => {
      log.error("The drain took too long: stopping without it.");
      process.exit(1);
    }, DRAIN_LIMIT).unref();
    stopping.abort();
    await http?.close();
    await service.close();
  }
  log.info("Stopped.");
  // kafkajs can leave a retry's timer behind.
  process.exit();
}
