import { setTimeout as sleep } from "node:timers/promises";
import { Client, errors, type estypes } from "@elastic/elasticsearch";
import { messageOf, OfftakeError } from "../../errors.js";
import { readTextFile } from "../../input/read-text-file.js";
import { StoreUnavailableError } from "../errors.js";
import type { ElasticsearchOptions } from "../open-store.js";

export const PARTS = ["state", "facts", "alerts", "letters", "documents"] as const;
export type Part = (typeof PARTS)[number];

export interface Write {
  action: "index" | "create" | "update" | "delete";
  id: string;
  /** With a version, the write lands only over a lower one. */
  version?: number;
  meta?: Record<string, number | undefined>;
  source?: object;
}

const ITEM_RETRIES = 4;
/** Well under the 100 MB that a node takes by default. */
const BULK_CHARACTERS = 5_000_000;

function nodesOf(urls: string): URL[] {
  return urls.split(",").map((text) => {
    const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
    if (url && /^https?:$/.test(url.protocol)) return url;
    // The text isn't repeated, since it may hold a password.
    throw new OfftakeError("The address of Elasticsearch must look like http://localhost:9200.");
  });
}

/** The client, with every fault in our terms. Its own errors carry the request's credentials and never leave here. */
export class Connection {
  private readonly unrefreshed = new Set<Part>(PARTS);
  private readonly refreshing = new Map<Part, Promise<unknown>>();

  private constructor(
    private readonly client: Client,
    readonly prefix: string,
    readonly address: string,
  ) {}

  static async open({ url, index = "offtake", username, password, apiKey, ca }: ElasticsearchOptions) {
    if (!/^[a-z0-9][a-z0-9._-]{0,199}$/.test(index)) {
      throw new OfftakeError(`"${index}" can't name an index: use lower-case letters, digits, ".", "_" and "-".`);
    }
    const nodes = nodesOf(url);
    const basic = password === undefined ? undefined : { username: username ?? "elastic", password };
    const client = new Client({
      nodes: nodes.map(String),
      auth: apiKey ? { apiKey } : basic,
      tls: ca ? { ca: readTextFile(ca) } : undefined,
      requestTimeout: 30_000,
      maxRetries: nodes.length - 1,
      // Documents are parsed as data and never merged into objects, and one may well mention "__proto__".
      disablePrototypePoisoningProtection: true,
    });
    return new Connection(client, index, nodes.map((node) => node.origin).join(", "));
  }

  /** All reads and writes go through aliases, so that a migration can swap the index behind one. */
  alias(part: Part): string {
    return `${this.prefix}-${part}`;
  }

  async call<T>(request: (client: Client) => Promise<T>): Promise<T> {
    try {
      return await request(this.client);
    } catch (error) {
      if (error instanceof errors.ResponseError) throw this.fault(error.statusCode ?? 500, error.body?.error);
      const reason = messageOf(error) || "no connection";
      const remedy = /certificate/.test(reason)
        ? "name its authority with --elasticsearch-ca"
        : "check that it is running";
      throw new StoreUnavailableError(`Can't reach Elasticsearch at ${this.address} (${reason}): ${remedy}.`);
    }
  }

  async bodies<T>(part: Part, ids: string[]): Promise<(T | undefined)[]> {
    if (ids.length === 0) return [];
    const { docs } = await this.call((client) => client.mget<{ body: T }>({ index: this.alias(part), ids }));
    return docs.map((doc) => {
      if ("error" in doc) throw this.fault(503, doc.error);
      return doc._source?.body;
    });
  }

  /** Says which writes landed. The others met a later version, or found nothing to update or delete. */
  async write(part: Part, writes: Write[]): Promise<boolean[]> {
    const lines = writes.map(({ action, id, version, meta, source }) => {
      const header = { [action]: { _id: id, ...(version && { version, version_type: "external" }), ...meta } };
      return `${JSON.stringify(header)}\n${source ? `${JSON.stringify(source)}\n` : ""}`;
    });
    const landed: boolean[] = [];
    for (let start = 0, end = 0; start < lines.length; start = end) {
      for (let size = 0; end < lines.length && size < BULK_CHARACTERS; end++) size += lines[end]!.length;
      for (const result of await this.bulk(part, lines.slice(start, end))) landed.push(result);
    }
    return landed;
  }

  /** Refreshing only when a search follows a write lets us read our own writes at no cost to a busy writer. */
  async search<T, Aggregations = unknown>(part: Part, request: estypes.SearchRequest) {
    if (this.unrefreshed.has(part)) await this.refresh(part);
    else await this.refreshing.get(part);
    const index = this.alias(part);
    return this.call((client) =>
      client.search<T, Aggregations>({ index, allow_partial_search_results: false, ...request }),
    );
  }

  async refresh(part: Part): Promise<void> {
    this.unrefreshed.delete(part);
    const refreshed = this.call((client) => client.indices.refresh({ index: this.alias(part) }));
    this.refreshing.set(
      part,
      refreshed.catch(() => this.unrefreshed.add(part)),
    );
    await refreshed;
  }

  close(): Promise<void> {
    return this.client.close();
  }

  private async bulk(part: Part, lines: string[]): Promise<boolean[]> {
    const landed = lines.map(() => false);
    let open = [...lines.keys()];
    for (let attempt = 0; open.length > 0; attempt++) {
      const { items } = await this.call((client) =>
        client.transport.request<estypes.BulkResponse>({
          method: "POST",
          path: `/${this.alias(part)}/_bulk`,
          // Without require_alias, a write would re-create a deleted index with no mapping.
          querystring: { require_alias: true, filter_path: "items.*.status,items.*.error" },
          bulkBody: open.map((index) => lines[index]).join(""),
        }),
      ).finally(() => this.unrefreshed.add(part));
      open = open.filter((index, position) => {
        const { status, error } = Object.values(items[position]!)[0]!;
        landed[index] = status < 300;
        if (status < 300 || status === 409 || (status === 404 && error?.type !== "index_not_found_exception"))
          return false;
        if ((status === 429 || status >= 500) && attempt < ITEM_RETRIES) return true;
        throw this.fault(status, error);
      });
      if (open.length > 0) await sleep(25 * 2 ** attempt);
    }
    return landed;
  }

  private fault(status: number, cause?: estypes.ErrorCause): OfftakeError {
    const server = `Elasticsearch at ${this.address}`;
    if (status === 401) {
      return new StoreUnavailableError(
        `${server} refused the credentials: check the user and password, or the API key.`,
      );
    }
    const message = `${server} answered ${status}${cause?.type ? ` (${cause.type}: ${cause.reason})` : ""}.`;
    const isOurs = status === 400 && cause?.type !== "index_closed_exception";
    return isOurs ? new OfftakeError(message) : new StoreUnavailableError(message);
  }
}
