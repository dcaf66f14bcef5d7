import { useState } from "preact/hooks";
import { useSettings } from "../../lib/address.js";
import { saveFile } from "../../lib/api.js";
import { count } from "../../lib/format.js";
import { Action } from "../../parts/action.js";
import { Panel } from "../../parts/basics.js";
import { FactList } from "../../parts/fact-list.js";
import { ConfidenceField, Filters, SelectField, STATUS_CHOICES, TextField } from "../../parts/fields.js";
import { NameField } from "../../parts/name-field.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, More, Show } from "../../parts/states.js";
import { LatestAlerts } from "./latest-alerts.js";
import { LatestLinks } from "./latest-links.js";
import { useLiveFacts } from "./use-live-facts.js";

const KINDS: [string, string][] = [
  ["relation", "Supply"],
  ["event", "All events"],
  ["disruption", "Disruptions"],
  ["contract", "Contracts"],
  ["rating", "Ratings"],
  ["penalty", "Penalties"],
];

function NoFacts({ isFiltered }: { isFiltered: boolean }) {
  if (isFiltered) return <Empty title="No facts match">Clear a filter, or wait: new matches appear here.</Empty>;
  return (
    <Empty title="No facts yet">
      <p>
        They appear here as news arrives. Start Offtake with <code>--feed URL</code> or <code>--demo</code>, or send it
        a story:
      </p>
      <pre>curl {new URL("v1/documents", location.href).href} -d "Refinery A sends oil to Terminal B."</pre>
    </Empty>
  );
}

export function LiveView() {
  const [settings, change] = useSettings("q", "party", "product", "kind", "status", "minConfidence", "since", "until");
  const [isPaused, setPaused] = useState(false);
  const { kind, ...rest } = settings;
  const filters = { ...rest, ...(kind === "relation" || kind === "event" ? { kind } : { type: kind }) };
  const { paged, facts, fresh, waiting, total } = useLiveFacts(filters, isPaused);
  const field = (key: keyof typeof settings) => ({
    value: settings[key],
    onChange: (value: string) => change({ [key]: value }),
  });
  return (
    <>
      <PageHead title="Live" about="Facts as they arrive. Times are the news' own, in UTC.">
        <button type="button" class={isPaused ? "primary" : undefined} onClick={() => setPaused(!isPaused)}>
          {isPaused ? `Resume${waiting ? ` (${count(waiting, "new fact")})` : ""}` : "Pause"}
        </button>
        <Action run={() => saveFile("v1/facts", { ...filters, format: "csv" })}>Export CSV</Action>
      </PageHead>
      <Filters
        values={settings}
        change={change}
        first={<TextField label="Search" hint='Words or "a phrase"' {...field("q")} />}
      >
        <NameField label="Party" value={settings.party} onPick={(party) => change({ party })} />
        <TextField label="Product" hint="crude oil, LNG…" {...field("product")} />
        <SelectField label="Kind" choices={KINDS} {...field("kind")} />
        <SelectField label="Status" choices={STATUS_CHOICES} {...field("status")} />
        <ConfidenceField {...field("minConfidence")} />
        <TextField label="From" type="date" {...field("since")} />
        <TextField label="To" type="date" {...field("until")} />
      </Filters>
      <div class="columns">
        <Panel title="Facts" total={total} tools={<RoleKey />}>
          <Show loaded={paged}>
            {() =>
              facts.length > 0 ? (
                <FactList facts={facts} fresh={fresh} />
              ) : (
                <NoFacts isFiltered={Object.values(settings).some(Boolean)} />
              )
            }
          </Show>
          <More paged={paged} />
        </Panel>
        <div class="stack sticky">
          <LatestLinks facts={facts} />
          <LatestAlerts />
        </div>
      </div>
    </>
  );
}

function RoleKey() {
  return (
    <p class="role-key">
      {["supplier", "product", "recipient", "via"].map((role) => (
        <mark key={role} class={role}>
          {role}
        </mark>
      ))}
    </p>
  );
}
