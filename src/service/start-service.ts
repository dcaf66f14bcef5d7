import pLimit from "p-limit";
import { Alerts } from "../alerts/alerts.js";
import { feedStatuses } from "../feeds/feed-state.js";
import { Graph } from "../graph/graph.js";
import { checkInputOptions } from "../input/check-options.js";
import type { Document } from "../records.js";
import { openStore } from "../sink/open-store.js";
import type { Context } from "../stream/context.js";
import { deletionRecord, documentRecord } from "../stream/input-record.js";
import { withDefaults } from "../stream/kafka/options.js";
import { createMetrics } from "../stream/metrics.js";
import { extractMetered } from "../stream/prepare.js";
import { createWorkerPool } from "../workers/pool.js";
import { Admission } from "./admission.js";
import { repeat, startFeeds, startPruning, warmGraph } from "./chores.js";
import { markFactWrong, unmarkFact } from "./corrections.js";
import { HealthCheck } from "./health.js";
import { DirectIntake, kafkaIntake, retryDeadLetters } from "./intake.js";
import { createLog } from "./log.js";
import type { Service, ServiceOptions } from "./service.js";

/** Has a part closed at the end. Parts close in the reverse of the order in which they opened. */
type Own = <Part extends { close(): Promise<void> } | { stop(): Promise<void> }>(part: Part) => Part;

async function assemble(options: ServiceOptions, own: Own): Promise<Omit<Service, "close">> {
  const {
    log = createLog(),
    kafka,
    input,
    elasticsearch,
    data,
    feeds = [],
    maxPending = 1000,
    retain,
    workers = 1,
    ...poolOptions
  } = options;
  checkInputOptions(input);
  const metrics = createMetrics();
  const settings = kafka && withDefaults(kafka);

  const store = own(await openStore({ data, elasticsearch }));
  const graph = new Graph(store, options);
  const alerts = own(
    new Alerts(graph, {
      ...{ alerts: options.alerts, rules: options.rules, log },
      mayDeliver: (position): boolean => consumer?.mayDeliver(position) ?? true,
      onAttempt: (channel, state) => metrics.deliveries.inc({ channel, state }),
    }),
  );
  const publisher = settings && own(await (await import("../stream/kafka/publisher.js")).Publisher.open(settings));
  const onWorkerLost = (reason: string) => {
    metrics.workerRestarts.inc();
    log.warn({ reason }, "A worker is being replaced.");
  };
  const extractor = own(await createWorkerPool({ ...poolOptions, workers, onWorkerLost }));
  const context: Context = { store, extractor, alerting: alerts, metrics, log, input };

  const direct = new DirectIntake(context, workers);
  await direct.recover();
  const index = elasticsearch && (elasticsearch.index ?? "offtake");
  const consumer =
    settings && own(new (await import("../stream/consumer.js")).StreamConsumer(context, settings, { workers, index }));
  const isLeader = () => consumer?.isLeader ?? true;
  const intake = publisher ? kafkaIntake(publisher) : direct;
  const admission = own(new Admission(maxPending));
  const health = new HealthCheck(context, consumer, () =>
    admission.isClosed ? "The service is shutting down." : (direct.fault ?? extractor.fault),
  );
  const send = (documents: Document[]) => intake.send(documents.map(documentRecord));

  alerts.start();
  own(warmGraph(context, graph));
  own(repeat(context, 5000, "Sampling the rate", () => health.sample()));
  own(repeat(context, 2000, "Writing to the store", () => (direct.fault ? direct.recover() : undefined)));
  if (retain) own(startPruning(context, retain, isLeader));
  own(startFeeds(context, options, send, isLeader));

  const failure = new Promise<never>((_, reject) => consumer?.finished.catch(reject));
  failure.catch(() => {});
  return {
    options,
    store,
    graph,
    alerts,
    log,
    registry: metrics.registry,
    versions: extractor.versions,
    failure,
    extract: (documents, how) =>
      admission.run(documents.length, () =>
        pLimit(workers * 2).map(
          documents,
          async (document) => (await extractMetered(context, document, how)).extraction,
        ),
      ),
    submit: (documents) => admission.run(documents.length, () => send(documents)),
    remove: (id) => admission.run(1, async () => (await intake.send([deletionRecord(id)]))[0]!),
    markWrong: (factId, note) => admission.run(1, () => markFactWrong(store, publisher, factId, note)),
    unmarkWrong: (documentId, factId) => admission.run(1, () => unmarkFact(store, publisher, documentId, factId)),
    retryDeadLetters: (ids) => admission.run(1, () => retryDeadLetters(store, intake, ids)),
    feeds: () => feedStatuses(store, feeds),
    health: () => health.report(),
  };
}

/** Opens the store, starts the workers, and begins to consume, poll and deliver. It fails plainly if a server is down. */
export async function startService(options: ServiceOptions = {}): Promise<Service> {
  const parts: Parameters<Own>[0][] = [];
  const closeParts = async () => {
    for (const part of parts.toReversed()) await ("close" in part ? part.close() : part.stop());
  };
  const own: Own = (part) => {
    parts.push(part);
    return part;
  };
  try {
    let closing: Promise<void> | undefined;
    return { ...(await assemble(options, own)), close: () => (closing ??= closeParts()) };
  } catch (error) {
    await closeParts();
    throw error;
  }
}
