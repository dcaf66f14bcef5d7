import { useSettings } from "../../lib/address.js";
import { useChanges } from "../../lib/live.js";
import type { Page, StoredAlert } from "../../lib/types.js";
import { useInterval } from "../../lib/use-interval.js";
import { useGet, usePages } from "../../lib/use-load.js";
import { Panel } from "../../parts/basics.js";
import { Filters, SelectField, TextField } from "../../parts/fields.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, More, Show } from "../../parts/states.js";
import { AlertCard } from "./alert-card.js";
import { type RuleList, Rules } from "./rules.js";

export function AlertsView() {
  const [settings, change] = useSettings("rule", "severity", "delivery", "since", "until", "id");
  const paged = usePages<Page<StoredAlert>>("v1/alerts", settings, 30);
  const rules = useGet<RuleList>("v1/alert-rules");
  useChanges(["alert", "retraction"], paged.reload);
  useInterval(5000, () => {
    rules.reload();
    if (paged.data?.items.some(({ deliveries }) => deliveries.some(({ state }) => state === "pending"))) paged.reload();
  });
  const field = (key: keyof typeof settings) => ({
    value: settings[key],
    onChange: (value: string) => change({ [key]: value, id: "" }),
  });
  const names = (rules.data?.items ?? []).map(({ name }): [string, string] => [name, name]);
  return (
    <>
      <PageHead title="Alerts" about="What the rules have raised, newest news first." />
      <Filters
        values={settings}
        change={change}
        first={<SelectField label="Rule" choices={names} {...field("rule")} />}
      >
        <SelectField label="Severity" choices={["critical", "high", "medium", "low", "info"]} {...field("severity")} />
        <SelectField label="Delivery" choices={["pending", "delivered", "failed"]} {...field("delivery")} />
        <TextField label="From" type="date" {...field("since")} />
        <TextField label="To" type="date" {...field("until")} />
      </Filters>
      <div class="columns">
        <Panel title="History" total={paged.data?.total} tools={settings.id && <a href="./alerts">Show all alerts</a>}>
          <Show loaded={paged}>
            {({ items }) =>
              items.length > 0 ? (
                items.map((alert) => <AlertCard key={alert.id} alert={alert} />)
              ) : (
                <Empty title={Object.values(settings).some(Boolean) ? "No alerts match" : "No alerts yet"}>
                  Rules watch news as it arrives. A rule's backtest shows what it would have raised on stored news.
                </Empty>
              )
            }
          </Show>
          <More paged={paged} />
        </Panel>
        <Rules loaded={rules} />
      </div>
    </>
  );
}
