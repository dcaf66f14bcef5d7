import { count, day, goods } from "../../lib/format.js";
import type { Edge } from "../../lib/types.js";
import { Badge, Panel } from "../../parts/basics.js";
import { FoundFacts } from "../../parts/fact-list.js";
import { Arrow, NodeLink } from "../../parts/names.js";

interface Props {
  from: string;
  to: string;
  /** Missing where the address names a link that isn't drawn. */
  edge?: Edge;
  filters: Record<"product" | "minConfidence" | "since" | "asOf", string>;
  onClose(): void;
}

function Summary({ edge }: { edge: Edge }) {
  const [first, last] = [day(edge.firstSeen), day(edge.lastSeen)];
  return (
    <div class="padded edge-summary">
      <p class="claim">
        <NodeLink node={edge.from} />
        <Arrow />
        <NodeLink node={edge.to} />
        <Badge of={edge.status} />
      </p>
      <dl>
        <dt>Products</dt>
        <dd>{goods(edge.products) || "not stated"}</dd>
        <dt>Seen</dt>
        <dd>{first === last ? first : `${first} to ${last}`}</dd>
        <dt>Support</dt>
        <dd>
          {count(edge.mentions, "mention")} from {count(edge.sources, "independent source")}
        </dd>
      </dl>
    </div>
  );
}

export function EdgePanel({ from, to, edge, filters: { product, minConfidence, since, asOf }, onClose }: Props) {
  const close = (
    <button type="button" onClick={onClose}>
      Close
    </button>
  );
  return (
    <Panel title="Evidence" tools={close}>
      {edge && <Summary edge={edge} />}
      <FoundFacts
        filters={{ from, to, product, minConfidence, since, until: asOf }}
        empty="No evidence is left for this link"
      />
    </Panel>
  );
}
