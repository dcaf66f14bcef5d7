import { join } from "node:path";
import type { Store } from "./store.js";

export interface ElasticsearchOptions {
  /** One node's address, or several with commas between them. */
  url: string;
  /** The prefix of the indices. The default is "offtake". */
  index?: string;
  username?: string;
  password?: string;
  apiKey?: string;
  /** The path of a PEM file with the certificate of your own authority. */
  ca?: string;
}

export interface StoreOptions {
  /** The folder of the SQLite file, or ":memory:". The default is "offtake-data". */
  data?: string;
  /** Used instead of SQLite. */
  elasticsearch?: ElasticsearchOptions;
  /** With false, a store that doesn't exist yet is an error. */
  create?: boolean;
}

export function sqliteFile(data = "offtake-data"): string {
  return data === ":memory:" ? data : join(data, "offtake.db");
}

/** Opens a store, creating or migrating it as needed. */
export async function openStore({ data, elasticsearch, create = true }: StoreOptions = {}): Promise<Store> {
  if (elasticsearch) {
    const { ElasticsearchStore } = await import("./elasticsearch/elasticsearch-store.js");
    return ElasticsearchStore.open(elasticsearch, create);
  }
  const { SqliteStore } = await import("./sqlite/sqlite-store.js");
  return new SqliteStore(sqliteFile(data), create);
}
