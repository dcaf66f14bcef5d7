import { once } from "node:events";
import { Graph } from "../graph/graph.js";
import { openStore } from "../sink/open-store.js";
import { type StoreFlags, storeOptions } from "./store-flags.js";

export interface GraphFlags extends StoreFlags {
  rules?: string;
}

export async function withGraph(flags: GraphFlags, work: (graph: Graph) => Promise<void>): Promise<void> {
  const store = await openStore({ ...storeOptions(flags), create: false });
  try {
    await work(new Graph(store, flags));
  } finally {
    await store.close();
  }
}

export async function print(pieces: AsyncIterable<string> | string[]): Promise<void> {
  for await (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}
