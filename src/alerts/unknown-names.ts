import type { Graph } from "../graph/graph.js";
import type { AlertRule } from "./rules.js";

/** Suggestions take a search each, which a long watch list over a young store would make slow. */
const SUGGESTED = 10;

/** A sentence for each name in a rule that no stored fact has. That is no fault: the news may yet bring it. */
export async function unknownNames(graph: Graph, { conditions }: AlertRule): Promise<string[]> {
  const nodes = await graph.nodes();
  const warnings: string[] = [];
  for (const name of new Set([...conditions.roles.flatMap(([, names]) => names), ...(conditions.upstream?.of ?? [])])) {
    if ((await nodes.named(name)).length > 0) continue;
    const [close] = warnings.length < SUGGESTED ? await nodes.suggest(name) : [];
    warnings.push(`No stored fact names "${name}" yet${close ? `: did you mean "${close.name}"?` : "."}`);
  }
  return warnings;
}
