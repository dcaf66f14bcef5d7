import { useState } from "preact/hooks";
import { count, spaced } from "../../lib/format.js";
import type { Alert, Page, RuleInForce } from "../../lib/types.js";
import { type Loaded, useGet } from "../../lib/use-load.js";
import { Badge, Panel } from "../../parts/basics.js";
import { Empty, Show } from "../../parts/states.js";
import { AlertCard } from "./alert-card.js";

export type RuleList = Page<RuleInForce> & { fault?: string };

const BACKTEST_SHOWN = 10;

function worded(value: unknown): string {
  if (Array.isArray(value)) return value.join(", ");
  if (typeof value !== "object") return value === true ? "yes" : value === false ? "no" : String(value);
  return Object.entries(value!)
    .map(([key, inner]) => `${key} ${worded(inner)}`)
    .join("; ");
}

function Backtest({ name }: { name: string }) {
  const path = `v1/alert-rules/${encodeURIComponent(name)}/backtest`;
  return (
    <div class="backtest">
      <Show loaded={useGet<{ items: Alert[]; total: number }>(path, { limit: BACKTEST_SHOWN })}>
        {({ items, total }) => (
          <>
            <p class="padded" role="status">
              On the stored news this rule would have raised <strong>{count(total, "alert")}</strong>.
              {total > items.length && ` Here are the newest ${items.length}.`} Nothing was sent.
            </p>
            {items.map((alert) => (
              <AlertCard key={alert.id} alert={alert} />
            ))}
          </>
        )}
      </Show>
    </div>
  );
}

function Rule({ rule: { name, description, severity, when, quiet, notify, warnings } }: { rule: RuleInForce }) {
  const [isTested, setTested] = useState(false);
  const sent = notify.map(({ channel, target }) => `${channel} ${target}`).join(", ");
  const terms = Object.entries({ ...when, ...(quiet && { quiet }), ...(sent && { notifies: sent }) });
  return (
    <li class="rule">
      <div class="claim-row">
        <Badge of={severity} />
        <h3>{name}</h3>
        <button
          type="button"
          aria-label={`Backtest ${name}`}
          aria-expanded={isTested}
          onClick={() => setTested(!isTested)}
        >
          {isTested ? "Hide backtest" : "Backtest"}
        </button>
      </div>
      {description && <p>{description}</p>}
      <p class="chips terms">
        {terms.map(([key, value]) => (
          <span key={key}>
            <span class="muted">{spaced(key)}</span> {worded(value)}
          </span>
        ))}
      </p>
      {warnings.map((warning) => (
        <p key={warning} class="warning-text">
          {warning}
        </p>
      ))}
      {isTested && <Backtest name={name} />}
    </li>
  );
}

export function Rules({ loaded }: { loaded: Loaded<RuleList> }) {
  return (
    <Panel title="Rules in force" total={loaded.data?.total}>
      <Show loaded={loaded}>
        {({ items, fault }) => (
          <>
            {fault && (
              <p class="banner fault" role="alert">
                The last change was refused, so the earlier rules still run. {fault}
              </p>
            )}
            {items.length === 0 && (
              <Empty title="No rules are in force">
                Start Offtake with <code>--alerts FILE</code>. A rule can be as short as this:
                <pre>{"- name: downgrades\n  when: { event: rating, action: downgrade }"}</pre>
              </Empty>
            )}
            <ul class="rows">
              {items.map((rule) => (
                <Rule key={rule.name} rule={rule} />
              ))}
            </ul>
          </>
        )}
      </Show>
    </Panel>
  );
}
