import { withQuery } from "../lib/address.js";
import { nodeType } from "../lib/node-types.js";
import type { GraphNode } from "../lib/types.js";

export function TypeIcon({ type }: { type: string }) {
  const { points, colour } = nodeType(type);
  return (
    <svg class="type-icon" viewBox="-1 -1 2 2" aria-hidden="true">
      <polygon points={points.map((at) => at.toFixed(2)).join(" ")} style={{ fill: `var(${colour})` }} />
    </svg>
  );
}

export function NodeLink({ node, href }: { node: GraphNode; href?: string }) {
  return (
    <a class="node" title={nodeType(node.type).label} href={href ?? withQuery("entity", { name: node.key })}>
      <TypeIcon type={node.type} />
      {node.name}
    </a>
  );
}

export function Arrow() {
  return (
    <span class="arrow" role="img" aria-label="to">
      →
    </span>
  );
}
