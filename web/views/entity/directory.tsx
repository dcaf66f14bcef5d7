import { useSettings, withQuery } from "../../lib/address.js";
import { number } from "../../lib/format.js";
import { useChanges } from "../../lib/live.js";
import { NODE_TYPES, nodeType } from "../../lib/node-types.js";
import type { CountedNode, GraphNode, Page } from "../../lib/types.js";
import { usePages } from "../../lib/use-load.js";
import { Panel, Table } from "../../parts/basics.js";
import { Filters, SelectField, TextField } from "../../parts/fields.js";
import { NodeLink } from "../../parts/names.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, More, Show, Suggestions } from "../../parts/states.js";

const TYPES = [...NODE_TYPES].map(([type, { label }]): [string, string] => [type, label]);

function Row({ node }: { node: CountedNode }) {
  return (
    <tr>
      <td>
        <NodeLink node={node} />
      </td>
      <td>{nodeType(node.type).label}</td>
      <td>{number(node.facts)}</td>
      <td>
        <a href={withQuery("graph", { of: node.key })} aria-label={`Show in the graph: ${node.name}`}>
          Show in the graph
        </a>
      </td>
    </tr>
  );
}

export function Directory() {
  const [settings, change] = useSettings("q", "type");
  const paged = usePages<Page<CountedNode> & { suggestions: GraphNode[] }>("v1/entities", settings);
  useChanges(["relation", "event", "retraction"], paged.reload);
  const search = (
    <TextField label="Search" hint="A part of a name" value={settings.q} onChange={(q) => change({ q })} />
  );
  return (
    <div class="narrow">
      <PageHead title="Entities" about="Every company, site and place that a fact names, with the most facts first." />
      <Filters values={settings} change={change} first={search}>
        <SelectField label="Type" choices={TYPES} value={settings.type} onChange={(type) => change({ type })} />
      </Filters>
      <Panel title="Names" total={paged.data?.total}>
        <Show loaded={paged}>
          {({ items, suggestions }) =>
            items.length === 0 ? (
              <Empty title={settings.q || settings.type ? "No names match" : "No names yet"}>
                {suggestions.length > 0 ? (
                  <Suggestions nodes={suggestions} />
                ) : (
                  "A name appears once a stored fact has it."
                )}
              </Empty>
            ) : (
              <Table label="Table of names" columns={["Name", "Type", "Facts", "Graph"]}>
                {items.map((node) => (
                  <Row key={node.key} node={node} />
                ))}
              </Table>
            )
          }
        </Show>
        <More paged={paged} />
      </Panel>
    </div>
  );
}
