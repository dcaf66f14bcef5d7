import { StoreUnavailableError } from "../errors.js";
import { storageKey, term } from "../index-terms.js";
import type { ElasticsearchOptions } from "../open-store.js";
import type { LinkQuery, PartyQuery } from "../queries.js";
import { alertFields, documentFields, letterFields, stateFields, stateId } from "../rows.js";
import { millis, type Search } from "../search.js";
import { SharedQueries } from "../shared-queries.js";
import { notePruning } from "../state.js";
import type { Store } from "../store.js";
import type { DeadLetter, DocumentRecord, StateEntry, StoredAlert } from "../stored.js";
import { Connection, PARTS, type Part, type Write } from "./connection.js";
import { factWrites } from "./fact-writes.js";
import { indexIdentities, prepareIndices } from "./indices.js";
import { liveCursor, readLive } from "./live.js";
import { searchLinks, searchPage, searchProducts, searchSpellings } from "./searches.js";

const SCAN_STEP = 1000;

function put(fields: { id: string }, body: object, version?: number): Write {
  return { action: "index", id: fields.id, version, source: { ...fields, body } };
}

const remove = (id: string): Write => ({ action: "delete", id });

/** Revisions are external versions, which makes a write of the next one a compare-and-set. */
export class ElasticsearchStore extends SharedQueries implements Store {
  readonly backend = "elasticsearch";

  private constructor(private readonly connection: Connection) {
    super();
  }

  static async open(options: ElasticsearchOptions, create: boolean): Promise<Store> {
    const connection = await Connection.open(options);
    try {
      await prepareIndices(connection, create);
    } catch (error) {
      await connection.close();
      throw error;
    }
    return new ElasticsearchStore(connection);
  }

  getDocuments(ids: string[]) {
    return this.connection.bodies<DocumentRecord>("documents", ids.map(storageKey));
  }

  async putDocuments(records: DocumentRecord[]) {
    const writes = records.map((record) => put(documentFields(record), record, record.revision));
    const landed = await this.connection.write("documents", writes);
    await this.repairDocuments(records.filter((_, index) => landed[index]));
    return landed;
  }

  async repairDocuments(records: DocumentRecord[]) {
    await this.connection.write("facts", records.flatMap(factWrites));
  }

  findLinks(query: LinkQuery) {
    return searchLinks(this.connection, query);
  }

  listProducts() {
    return searchProducts(this.connection);
  }

  async addAlerts(alerts: StoredAlert[]) {
    const writes = alerts.map((alert): Write => {
      const fields = { ...alertFields(alert), delivery: alert.deliveries.map(({ state }) => state) };
      return { ...put(fields, alert), action: "create" };
    });
    await this.connection.write("alerts", writes);
  }

  async getAlert(id: string) {
    return (await this.connection.bodies<StoredAlert>("alerts", [storageKey(id)]))[0];
  }

  async updateAlert(id: string, update: Partial<StoredAlert>) {
    const withdrawn = update.withdrawn === undefined ? undefined : Number(update.withdrawn);
    const doc = { withdrawn, delivery: update.deliveries?.map(({ state }) => state), body: update };
    await this.connection.write("alerts", [
      { action: "update", id: storageKey(id), meta: { retry_on_conflict: 10 }, source: { doc } },
    ]);
  }

  async addDeadLetters(letters: DeadLetter[]) {
    await this.connection.write(
      "letters",
      letters.map((letter) => put(letterFields(letter), letter)),
    );
  }

  async removeDeadLetters(ids: string[]) {
    await this.connection.write("letters", ids.map(storageKey).map(remove));
  }

  getState<T>(kind: string, keys: string[]) {
    return this.connection.bodies<StateEntry<T>>(
      "state",
      keys.map((key) => stateId(kind, key)),
    );
  }

  putState<T>(kind: string, entries: StateEntry<T>[]) {
    return this.connection.write(
      "state",
      entries.map((entry) => put(stateFields(kind, entry), entry, entry.revision)),
    );
  }

  async listState<T>(kind: string) {
    const entries: StateEntry<T>[] = [];
    for (let after: unknown[] | undefined; ; ) {
      const request = {
        query: { term: { kind: term(kind) } },
        sort: ["id"],
        search_after: after as string[],
        size: SCAN_STEP,
      };
      const { hits } = (await this.connection.search<{ body: StateEntry<T> }>("state", request)).hits;
      entries.push(...hits.map((hit) => hit._source!.body));
      if (hits.length < SCAN_STEP) return entries;
      after = hits.at(-1)!.sort;
    }
  }

  async removeState(kind: string, keys: string[]) {
    await this.connection.write(
      "state",
      keys.map((key) => remove(stateId(kind, key))),
    );
  }

  liveCursor() {
    return liveCursor(this.connection);
  }

  readLive(cursor: string, limit = 200) {
    return readLive(this.connection, cursor, limit);
  }

  async prune(before: string) {
    let removed = 0;
    // Documents come last, so theirs is the count that is left.
    for (const part of PARTS) removed = await this.pruneIndex(part, millis(before));
    if (removed > 0) await notePruning(this, millis(before));
    return removed;
  }

  async incarnation() {
    return (await indexIdentities(this.connection)).join(" ");
  }

  /** Reads by id, which needs no cluster privilege and fails where an index is missing, closed or without a primary. */
  async check() {
    await Promise.all(PARTS.map((part) => this.connection.bodies(part, ["check"]))).catch((error) => {
      throw new StoreUnavailableError(error.message);
    });
  }

  close() {
    return this.connection.close();
  }

  protected search<T>(search: Search) {
    return searchPage<T>(this.connection, search);
  }

  protected spellings(query: PartyQuery) {
    return searchSpellings(this.connection, query);
  }

  private async pruneIndex(part: Part, time: number): Promise<number> {
    for (let removed = 0; ; ) {
      const request = {
        query: { range: { at: { lt: time } } },
        _source: false,
        seq_no_primary_term: true,
        size: SCAN_STEP,
      };
      const { hits } = (await this.connection.search(part, request)).hits;
      // What was rewritten since the search is spared.
      const writes = hits.map((hit) => ({
        ...remove(hit._id!),
        meta: { if_seq_no: hit._seq_no, if_primary_term: hit._primary_term },
      }));
      removed += (await this.connection.write(part, writes)).filter(Boolean).length;
      if (hits.length < SCAN_STEP) return removed;
    }
  }
}
