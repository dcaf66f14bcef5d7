import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { get } from "../../lib/api.js";
import { count, duration, number } from "../../lib/format.js";
import type { HealthReport } from "../../lib/types.js";
import { useInterval } from "../../lib/use-interval.js";
import { useLoad } from "../../lib/use-load.js";
import { Badge, Panel, Table } from "../../parts/basics.js";
import { PageHead } from "../../parts/page-head.js";
import { Show } from "../../parts/states.js";
import { DeadLetters } from "./dead-letters.js";
import { Feeds } from "./feeds.js";

const SAMPLES = 90;
const STORES = { sqlite: "SQLite", elasticsearch: "Elasticsearch" };

const lagOf = ({ partitions }: HealthReport) => partitions.reduce((sum, { lag }) => sum + lag, 0);

function Trend({ values }: { values: number[] }) {
  const top = Math.max(...values) || 1;
  const points = values.map(
    (value, index) => `${(100 * index) / Math.max(1, values.length - 1)},${22 - (20 * value) / top}`,
  );
  return (
    <svg class="trend" viewBox="0 0 100 24" preserveAspectRatio="none" aria-hidden="true">
      <polyline points={points.join(" ")} />
    </svg>
  );
}

function Tile({ label, value, children }: { label: string; value: ComponentChildren; children: ComponentChildren }) {
  return (
    <section class="panel tile" aria-label={label}>
      <h2>{label}</h2>
      <strong>{value}</strong>
      <div class="muted">{children}</div>
    </section>
  );
}

function Report({ history, isCurrent }: { history: HealthReport[]; isCurrent: boolean }) {
  const health = history.at(-1)!;
  const { ready, problems, store, kafka, partitions, documents, documentsPerSecond, uptimeSeconds, versions } = health;
  const state = !isCurrent ? "No answer" : ready ? "Ready" : "Not ready";
  return (
    <div class="stack">
      {problems.map((problem) => (
        <p key={problem} class="banner fault" role="alert">
          {problem}
        </p>
      ))}
      <div class="tiles">
        <Tile label="Service" value={<span class={state === "Ready" ? "good-text" : "error-text"}>{state}</span>}>
          Up {duration(uptimeSeconds)}, on {STORES[store]}
          {kafka && " and Kafka"}
        </Tile>
        <Tile label="Throughput" value={number(documentsPerSecond * 60)}>
          documents a minute
          <Trend values={history.map((one) => one.documentsPerSecond)} />
        </Tile>
        <Tile label="Lag" value={kafka ? number(lagOf(health)) : "None"}>
          {kafka
            ? `records behind, in ${count(partitions.length, "partition")}`
            : "Without Kafka, news is stored as it comes"}
          {kafka && <Trend values={history.map(lagOf)} />}
        </Tile>
        <Tile label="Documents" value={number(documents)}>
          since this instance started
        </Tile>
      </div>
      {partitions.length > 0 && (
        <Panel title="Partitions of this instance" total={partitions.length}>
          <Table label="Table of partitions" columns={["Topic", "Partition", "Lag", "State"]}>
            {partitions.map(({ topic, partition, lag, replaying }) => (
              <tr key={`${topic} ${partition}`}>
                <td>{topic}</td>
                <td>{partition}</td>
                <td>{number(lag)}</td>
                <td>
                  <Badge of={replaying ? "replaying" : "ok"} />
                </td>
              </tr>
            ))}
          </Table>
        </Panel>
      )}
      <p class="muted">
        Model <code>{versions.model}</code>, rules <code>{versions.rules}</code>
      </p>
    </div>
  );
}

export function HealthView() {
  const history = useRef<HealthReport[]>([]);
  const loaded = useLoad("health", async () => {
    history.current = [...history.current, await get<HealthReport>("v1/health")].slice(-SAMPLES);
    return history.current;
  });
  useInterval(2000, loaded.reload);
  return (
    <div class="narrow">
      <PageHead title="Health" about="This instance, as it is now.">
        <a href="openapi.json">API description</a>
      </PageHead>
      <div class="stack">
        <Show loaded={loaded}>{(reports) => <Report history={reports} isCurrent={!loaded.error} />}</Show>
        <Feeds />
        <DeadLetters />
      </div>
    </div>
  );
}
