import type { estypes } from "@elastic/elasticsearch";
import { OfftakeError } from "../../errors.js";
import { pendingMigrations } from "../format.js";
import { type Connection, PARTS, type Part } from "./connection.js";

type Properties = Record<string, estypes.MappingProperty>;

const typed = (type: "keyword" | "byte", names: string): Properties =>
  Object.fromEntries(names.split(" ").map((name) => [name, { type }]));

/** Names and roles are values and never field names, so the number of fields is fixed. */
const FIELDS: Record<Part, Properties> = {
  documents: typed("byte", "deleted marked"),
  facts: {
    ...typed("keyword", "kind documentId status source product type action"),
    ...typed("keyword", "party supplier recipient via spelling from to pair link"),
    confidence: { type: "double" },
    words: { type: "text", analyzer: "whitespace", norms: false },
  },
  alerts: { ...typed("keyword", "rule severity documentId factId delivery"), ...typed("byte", "withdrawn") },
  letters: {},
  state: typed("keyword", "kind"),
};

async function createIndices(connection: Connection): Promise<void> {
  for (const part of PARTS) {
    const alias = connection.alias(part);
    const properties: Properties = {
      id: { type: "keyword" },
      at: { type: "date", format: "epoch_millis" },
      body: { type: "object", enabled: false },
      ...FIELDS[part],
    };
    const request: estypes.IndicesCreateRequest = {
      index: `${alias}-1`,
      aliases: { [alias]: {} },
      // A stated refresh interval keeps idle shards refreshing. With gc_deletes, a pruned id can start again at once.
      settings: { auto_expand_replicas: "0-1", refresh_interval: "1s", gc_deletes: "0s" },
      mappings: { dynamic: "strict", properties },
    };
    await connection.call((client) =>
      client.indices.create(request).catch((error) => {
        if (error.body?.error?.type !== "resource_already_exists_exception") throw error;
      }),
    );
  }
}

/** Instances may run a migration at the same time, or die in one, so each must be safe to repeat. */
export const MIGRATIONS: ((connection: Connection) => Promise<void>)[] = [createIndices];

export async function prepareIndices(connection: Connection, create: boolean, migrations = MIGRATIONS): Promise<void> {
  const name = `The index "${connection.prefix}" at ${connection.address}`;
  const index = connection.alias("documents");
  const mappings = await connection.call((client) => client.indices.getMapping({ index, ignore_unavailable: true }));
  const format = Object.values(mappings)[0]?.mappings._meta?.format ?? 0;
  if (format === 0 && !create) {
    throw new OfftakeError(`${name} doesn't exist: fill it with "offtake ingest", or name another with --index.`);
  }
  for (const { to, migration } of pendingMigrations(name, format, migrations)) {
    await migration(connection);
    await connection.call((client) => client.indices.putMapping({ index, _meta: { format: to } }));
  }
  if ((await indexIdentities(connection)).length < PARTS.length) {
    throw new OfftakeError(
      `${name} lacks some of its parts: restore all of ${connection.prefix}-*, or delete the rest.`,
    );
  }
}

/** A restore gives an index a new uuid, or a new history where it replaces a closed one. */
export async function indexIdentities(connection: Connection): Promise<string[]> {
  const index = PARTS.map((part) => connection.alias(part));
  const found = await connection.call((client) =>
    client.indices.getSettings({
      index,
      name: ["index.uuid", "index.history.uuid"],
      ignore_unavailable: true,
      flat_settings: true,
    }),
  );
  return Object.values(found)
    .map(({ settings }) =>
      Object.values(settings ?? {})
        .sort()
        .join("/"),
    )
    .sort();
}
