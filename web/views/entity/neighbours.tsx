import { withQuery } from "../../lib/address.js";
import { count, day, goods } from "../../lib/format.js";
import { useChanges } from "../../lib/live.js";
import type { GraphAnswer, GraphItem } from "../../lib/types.js";
import { usePages } from "../../lib/use-load.js";
import { Badge, Panel, Table } from "../../parts/basics.js";
import { NodeLink } from "../../parts/names.js";
import { Empty, More, Show } from "../../parts/states.js";

function Row({ item, of }: { item: GraphItem; of: string }) {
  const { products, status, lastSeen, mentions, from, to } = item;
  return (
    <tr>
      <td>
        <NodeLink node={item} />
      </td>
      <td>{goods(products.slice(0, 3))}</td>
      <td>
        <Badge of={status} />
      </td>
      <td class="whole">{day(lastSeen)}</td>
      <td class="whole">
        <a href={withQuery("graph", { of, from: from.key, to: to.key })}>{count(mentions, "mention")}</a>
      </td>
    </tr>
  );
}

interface Props {
  title: string;
  question: "suppliers" | "recipients" | "upstream" | "downstream";
  of: string;
}

export function Neighbours({ title, question, of }: Props) {
  const paged = usePages<GraphAnswer>(`v1/graph/${question}`, { of, depth: 1, order: "evidence" }, 10);
  useChanges(["relation", "retraction"], paged.reload);
  return (
    <Panel title={title} total={paged.data?.total}>
      <Show loaded={paged}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title={`The news names no ${title.toLowerCase()}`} />
          ) : (
            <Table
              label={`Table of ${title.toLowerCase()}`}
              columns={["Name", "Products", "Status", "Last seen", "Evidence"]}
            >
              {items.map((item) => (
                <Row key={item.key} item={item} of={of} />
              ))}
            </Table>
          )
        }
      </Show>
      <More paged={paged} />
    </Panel>
  );
}
