import { withQuery } from "../../lib/address.js";
import { useChanges } from "../../lib/live.js";
import type { Page, StoredAlert } from "../../lib/types.js";
import { useGet } from "../../lib/use-load.js";
import { Badge, Panel, Time } from "../../parts/basics.js";
import { Empty, Show } from "../../parts/states.js";

export function LatestAlerts() {
  const loaded = useGet<Page<StoredAlert>>("v1/alerts", { limit: 4 });
  useChanges(["alert", "retraction"], loaded.reload);
  return (
    <Panel title="Latest alerts" total={loaded.data?.total} tools={<a href="./alerts">All alerts</a>}>
      <Show loaded={loaded}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No alerts yet" />
          ) : (
            <ul class="rows">
              {items.map(({ id, severity, summary, rule, at }) => (
                <li key={id} class="brief-alert">
                  <Badge of={severity} />
                  <div>
                    <a href={withQuery("alerts", { id })}>{summary}</a>
                    <p class="origin">
                      <Time at={at} />
                      <span>{rule}</span>
                    </p>
                  </div>
                </li>
              ))}
            </ul>
          )
        }
      </Show>
    </Panel>
  );
}
