import { Fragment } from "preact";
import { marksOf } from "../../lib/facts.js";
import { count } from "../../lib/format.js";
import type { Alert, Delivery } from "../../lib/types.js";
import { Badge, Time } from "../../parts/basics.js";
import { Origin } from "../../parts/fact-list.js";
import { Highlighted } from "../../parts/highlighted.js";
import { Arrow, NodeLink } from "../../parts/names.js";

function DeliveryState({ delivery }: { delivery: Delivery }) {
  const { channel, target, state, attempts, deliveredAt, nextAttemptAt, lastError } = delivery;
  return (
    <li class="chips">
      <Badge of={state} />
      <span>
        {channel} {target}
      </span>
      {state === "delivered" && deliveredAt && <Time at={deliveredAt} />}
      {attempts > Number(state === "delivered") && <span>{count(attempts, "attempt")}</span>}
      {state === "pending" && nextAttemptAt && (
        <span>
          next at <Time at={nextAttemptAt} />
        </span>
      )}
      {state !== "delivered" && lastError && <span class="error-text">{lastError}</span>}
    </li>
  );
}

/** A backtest's alerts have no deliveries. */
export function AlertCard({ alert }: { alert: Alert & { deliveries?: Delivery[]; retracted?: string } }) {
  const { severity, summary, rule, fact, path, deliveries, documentId, at, retracted } = alert;
  return (
    <article class="fact alert">
      <div class="claim-row">
        <Badge of={severity} />
        <h3>{summary}</h3>
        <span class="muted">{rule}</span>
      </div>
      {retracted && <p class="error-text">Retracted: its document has since been {retracted}.</p>}
      {path && (
        <p class="claim path">
          <span class="muted">Path</span>
          {path.map((node, index) => (
            <Fragment key={node.key}>
              {index > 0 && <Arrow />}
              <NodeLink node={node} />
            </Fragment>
          ))}
        </p>
      )}
      <p class="sentence">
        <Highlighted span={fact.evidence} marks={marksOf(fact)} />
      </p>
      <Origin of={{ ...fact, documentId, at }} />
      {deliveries && (
        <ul class="deliveries" aria-label="Delivery">
          {deliveries.length === 0 && <li>Not sent: its rule notifies nobody</li>}
          {deliveries.map((delivery) => (
            <DeliveryState key={delivery.channel + delivery.target} delivery={delivery} />
          ))}
        </ul>
      )}
    </article>
  );
}
