import type { Command } from "commander";
import type { StoreOptions } from "../sink/open-store.js";

export interface StoreFlags {
  data?: string;
  elasticsearch?: string;
  index?: string;
  elasticsearchUser?: string;
  elasticsearchPassword?: string;
  elasticsearchApiKey?: string;
  elasticsearchCa?: string;
}

/** Adds the flags of every command that uses the store. */
export function addStoreFlags(command: Command): Command {
  return command
    .optionsGroup("Store:")
    .option("--data <dir>", "the folder of the SQLite store (default: offtake-data)")
    .option("--elasticsearch <url>", "use Elasticsearch instead of SQLite")
    .option("--index <name>", "the prefix of its indices (default: offtake)")
    .option("--elasticsearch-user <name>", "its user (default: elastic)")
    .option("--elasticsearch-password <secret>", "better given as OFFTAKE_ELASTICSEARCH_PASSWORD")
    .option("--elasticsearch-api-key <secret>", "better given as OFFTAKE_ELASTICSEARCH_API_KEY")
    .option("--elasticsearch-ca <file>", "the PEM certificate of your own authority")
    .optionsGroup("Options:");
}

export function storeOptions(flags: StoreFlags): StoreOptions {
  const { data, elasticsearch: url, index } = flags;
  if (url === undefined) return { data };
  const credentials = {
    username: flags.elasticsearchUser,
    password: flags.elasticsearchPassword,
    apiKey: flags.elasticsearchApiKey,
  };
  return { elasticsearch: { url, index, ...credentials, ca: flags.elasticsearchCa } };
}
