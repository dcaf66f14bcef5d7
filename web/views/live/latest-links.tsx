import { go, withQuery } from "../../lib/address.js";
import { nodeOf } from "../../lib/node-of.js";
import type { GraphNode, StoredFact } from "../../lib/types.js";
import { Panel } from "../../parts/basics.js";
import { Empty } from "../../parts/states.js";
import { Canvas } from "../graph/canvas.js";
import { type Drawing, edgeId } from "../graph/drawing.js";

const MOST_NODES = 13;

/** The newest links among the listed facts, each with the status that it was last given. */
function drawingOf(facts: StoredFact[]): Drawing {
  const nodes = new Map<string, GraphNode>();
  const edges = new Map<string, Drawing["edges"][number]>();
  for (const fact of facts) {
    if ("roles" in fact || fact.status === "denied") continue;
    const chain = [fact.supplier, ...fact.via, fact.recipient].flatMap((party) =>
      party?.named ? [nodeOf(party)] : [],
    );
    if (new Set(chain.map(({ key }) => key)).size < Math.max(2, chain.length)) continue;
    if (nodes.size + chain.filter(({ key }) => !nodes.has(key)).length > MOST_NODES) break;
    for (const [index, node] of chain.entries()) {
      const { key } = node;
      if (!nodes.has(key)) nodes.set(key, node);
      const from = chain[index - 1]?.key;
      if (from && !edges.has(edgeId(from, key))) edges.set(edgeId(from, key), { from, to: key, status: fact.status });
    }
  }
  return { nodes: [...nodes.values()].reverse(), edges: [...edges.values()].reverse() };
}

export function LatestLinks({ facts }: { facts: StoredFact[] }) {
  const drawing = drawingOf(facts);
  return (
    <Panel title="Latest links" tools={<a href="./graph">Open the graph</a>}>
      <div class="small-graph">
        {drawing.nodes.length === 0 ? (
          <Empty title="No links yet">A link needs two named parties in one fact.</Empty>
        ) : (
          <Canvas
            drawing={drawing}
            onNode={(of) => go(withQuery("graph", { of }))}
            onEdge={(from, to) => go(withQuery("graph", { of: from, from, to }))}
          />
        )}
      </div>
    </Panel>
  );
}
