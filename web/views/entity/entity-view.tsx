import { useState } from "preact/hooks";
import { useSettings, withQuery } from "../../lib/address.js";
import { count, goods } from "../../lib/format.js";
import { useChanges } from "../../lib/live.js";
import { nodeType } from "../../lib/node-types.js";
import type { EntitySummary } from "../../lib/types.js";
import { useGet } from "../../lib/use-load.js";
import { Panel } from "../../parts/basics.js";
import { FoundFacts } from "../../parts/fact-list.js";
import { TypeIcon } from "../../parts/names.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, Show } from "../../parts/states.js";
import { Directory } from "./directory.js";
import { Neighbours } from "./neighbours.js";
import { OtherNames } from "./other-names.js";

const MOST_PRODUCTS = 10;

function Products({ entity: { name, products } }: { entity: EntitySummary }) {
  const { supplied: Supplies, received: Receives, carried: Carries } = products;
  const rows = Object.entries({ Supplies, Receives, Carries }).filter(([, list]) => list.length > 0);
  if (rows.length === 0) return <Empty title="The news names no products" />;
  return (
    <dl class="padded">
      {rows.map(([role, list]) => [
        <dt key={role}>{role}</dt>,
        <dd key={list} class="chips">
          {list.slice(0, MOST_PRODUCTS).map((product) => (
            <a key={product} class="value" href={withQuery("", { party: name, product })}>
              {goods([product])}
            </a>
          ))}
          {list.length > MOST_PRODUCTS && <span class="muted">and {list.length - MOST_PRODUCTS} more</span>}
        </dd>,
      ])}
    </dl>
  );
}

function Profile({ entity, onMerge }: { entity: EntitySummary; onMerge(): void }) {
  const { key, name, type, facts, suppliers, recipients, products } = entity;
  // Goods only pass through a pipeline, so it has neither suppliers nor recipients in the strict sense.
  const isRoute = suppliers.total + recipients.total === 0 && (type === "PIPE" || products.carried.length > 0);
  const about = (
    <>
      <TypeIcon type={type} />
      {nodeType(type).label} · {count(facts, "fact")}
    </>
  );
  return (
    <>
      <PageHead title={name} about={about}>
        <a class="button" href={withQuery("graph", { of: key })}>
          Show in the graph
        </a>
      </PageHead>
      <div class="columns even level">
        <Neighbours title={isRoute ? "Origins" : "Suppliers"} question={isRoute ? "upstream" : "suppliers"} of={key} />
        <Neighbours
          title={isRoute ? "Destinations" : "Recipients"}
          question={isRoute ? "downstream" : "recipients"}
          of={key}
        />
        <Panel title="Products">
          <Products entity={entity} />
        </Panel>
        <OtherNames entity={entity} onChange={onMerge} />
        <Panel title="Timeline of events" total={entity.timeline.total}>
          <FoundFacts filters={{ party: key, kind: "event" }} empty="No ratings, contracts, penalties or disruptions" />
        </Panel>
        <Panel title="Supply in the news" total={facts - entity.timeline.total}>
          <FoundFacts filters={{ party: key, kind: "relation" }} empty="No supply is reported" />
        </Panel>
      </div>
    </>
  );
}

function EntityPage({ name, onMerge }: { name: string; onMerge(): void }) {
  const loaded = useGet<EntitySummary>(`v1/entities/${encodeURIComponent(name)}`, { limit: 0 });
  useChanges(["relation", "event", "retraction"], loaded.reload);
  return (
    <>
      {!loaded.data && <PageHead title="Entity" />}
      <Show loaded={loaded}>{(entity) => <Profile entity={entity} onMerge={onMerge} />}</Show>
    </>
  );
}

export function EntityView() {
  const [{ name }] = useSettings("name");
  const [merges, setMerges] = useState(0);
  return name ? (
    <EntityPage key={`${merges} ${name}`} name={name} onMerge={() => setMerges(merges + 1)} />
  ) : (
    <Directory />
  );
}
