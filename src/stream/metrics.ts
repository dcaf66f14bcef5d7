import { Counter, Gauge, Histogram, Registry } from "prom-client";

const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** One registry for each service. docs/operations.md lists what is in it. */
export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  const counter = (name: string, help: string, ...labelNames: string[]) =>
    new Counter({ name: `offtake_${name}_total`, help, labelNames, registers });
  const gauge = (name: string, help: string, ...labelNames: string[]) =>
    new Gauge({ name: `offtake_${name}`, help, labelNames, registers });

  // prom-client's default metrics wake an idle process a hundred times a second.
  new Counter({
    name: "process_cpu_seconds_total",
    help: "User and system time of all threads.",
    registers,
    collect() {
      const { user, system } = process.cpuUsage();
      this.reset();
      this.inc((user + system) / 1e6);
    },
  });
  new Gauge({
    name: "process_resident_memory_bytes",
    help: "Resident memory.",
    registers,
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });

  const metrics = {
    registry,
    documents: counter("documents", "Documents done, by outcome: stored, unchanged, deleted or replayed.", "outcome"),
    facts: counter("facts", "New facts, by type: relation, or an event's type.", "type"),
    retractions: counter("retractions", "Facts withdrawn."),
    alerts: counter("alerts", "Alerts raised.", "rule"),
    deliveries: counter(
      "alert_deliveries",
      "Attempts to deliver an alert, by the state that they left.",
      "channel",
      "state",
    ),
    deadLetters: counter("dead_letters", "Records that could not be read or extracted."),
    retries: counter("retries", "Failures that were tried again, by target: store or kafka.", "target"),
    workerRestarts: counter("worker_restarts", "Workers replaced after a crash or a hang."),
    lostRecords: counter("lost_records", "Offsets that Kafka's retention removed before they were read or replayed."),
    feedPolls: counter("feed_polls", "Polls of feeds, by outcome: ok or failed.", "outcome"),
    feedItems: counter("feed_items", "Items of feeds, by outcome.", "outcome"),
    lag: gauge(
      "consumer_lag",
      "Offsets not yet done, in each partition that this instance owns.",
      "topic",
      "partition",
    ),
    ready: gauge("ready", "1 when /readyz would say yes."),
    stageSeconds: new Histogram({
      name: "offtake_stage_seconds",
      help: "Time for a document in text, network and relations, and for a slice in store, alerts and commit.",
      labelNames: ["stage"],
      buckets: SECONDS,
      registers,
    }),
  };
  // A series that starts at zero lets Prometheus see its first rise.
  for (const target of ["store", "kafka"]) metrics.retries.inc({ target }, 0);
  metrics.documents.inc({ outcome: "stored" }, 0);
  metrics.facts.inc({ type: "relation" }, 0);
  return metrics;
}

export type Metrics = ReturnType<typeof createMetrics>;
