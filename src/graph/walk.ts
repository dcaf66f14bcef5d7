import type { Hop } from "./hop.js";

/** A node, where a walk first met it. */
export interface Reached {
  node: number;
  key: string;
  depth: number;
  /** The node before it: of those one step nearer, the one with the most evidence. */
  previous: Reached | undefined;
  mentions: number;
}

export interface WalkLimits {
  depth: number;
  /** Nodes that are reached but not passed through. */
  endsAt?(key: string): boolean;
  /** Stops at the depth where one of these is found. */
  goals?: string[];
}

function startAt(hop: Hop, key: string): Reached {
  return { node: hop.cache.keys.of(key), key, depth: 0, previous: undefined, mentions: 0 };
}

/** Breadth first, so each node is met once, at its least depth, whatever cycles there are. Gives a list per depth. */
export async function walk(hop: Hop, origins: string[], limits: WalkLimits): Promise<Reached[][]> {
  const { keys } = hop.cache;
  const starts = origins.map((key) => startAt(hop, key));
  const goals = limits.goals?.map((key) => keys.of(key)) ?? [];
  const layers: Reached[][] = [];
  const met: (Reached | undefined)[] = [];
  for (let depth = 1, frontier = starts; depth <= limits.depth && frontier.length > 0; depth++) {
    await hop.load(frontier.map(({ node }) => node));
    while (met.length < keys.texts.length) met.push(undefined);
    const settled = new Uint8Array(met.length);
    // One origin may supply another, as a field does the refinery of the same name.
    for (const layer of depth > 1 ? [starts, ...layers] : []) for (const { node } of layer) settled[node] = 1;
    const layer: Reached[] = [];
    let previous: Reached;
    const isBetter = (node: number, mentions: number) => {
      const known = met[node];
      return !known || mentions > known.mentions || (mentions === known.mentions && previous.key < known.previous!.key);
    };
    const reach = (node: number, mentions: number) => {
      const known = met[node];
      if (!known) {
        met[node] = { node, key: keys.texts[node]!, depth, previous, mentions };
        layer.push(met[node]);
      } else if (isBetter(node, mentions)) {
        known.previous = previous;
        known.mentions = mentions;
      }
    };
    for (previous of frontier) hop.neighbours(previous, settled, reach, isBetter);
    layers.push(layer);
    if (goals.some((goal) => met[goal])) break;
    frontier = limits.endsAt ? layer.filter(({ key }) => !limits.endsAt!(key)) : layer;
  }
  return layers;
}

/** The steps from an origin to a node, without the origin. */
export function stepsTo(reached: Reached): Reached[] {
  return reached.previous ? [...stepsTo(reached.previous), reached] : [];
}

/** Every edge of each of these nodes, in the order of their keys. */
export async function stepsFrom(hop: Hop, origins: string[]): Promise<Reached[]> {
  const { keys } = hop.cache;
  const starts = origins.map((key) => startAt(hop, key));
  await hop.load(starts.map(({ node }) => node));
  const noneSettled = new Uint8Array(keys.texts.length);
  return starts.flatMap((previous) => {
    const steps: Reached[] = [];
    hop.neighbours(previous, noneSettled, (node, mentions) => {
      steps.push({ node, key: keys.texts[node]!, depth: 1, previous, mentions });
    });
    return steps.sort((a, b) => (a.key < b.key ? -1 : 1));
  });
}
