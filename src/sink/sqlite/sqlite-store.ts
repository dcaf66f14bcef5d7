import { setImmediate as yieldToEvents } from "node:timers/promises";
import { storageKey, term } from "../index-terms.js";
import type { LinkQuery, PartyQuery } from "../queries.js";
import { alertFields, documentFields, letterFields, stateFields, stateId } from "../rows.js";
import { decodeCursor, encodeCursor, millis, type Search } from "../search.js";
import { SharedQueries } from "../shared-queries.js";
import { notePruning } from "../state.js";
import type { Store } from "../store.js";
import type { DeadLetter, DocumentRecord, LiveItem, StateEntry, StoredAlert } from "../stored.js";
import { Database, type Value } from "./database.js";
import { removeFactsOf, replaceFacts } from "./fact-tables.js";
import { selectLinks, selectPage, selectSpellings } from "./select.js";

const PRUNE_STEP = 200;

/** A record and its facts change in one transaction. */
export class SqliteStore extends SharedQueries implements Store {
  readonly backend = "sqlite";
  private readonly db: Database;

  constructor(path: string, create: boolean) {
    super();
    this.db = new Database(path, create);
  }

  async getDocuments(ids: string[]) {
    return ids.map((id) => this.body<DocumentRecord>("documents", storageKey(id)));
  }

  async putDocuments(records: DocumentRecord[]) {
    return this.each(records, (record) => {
      const landed = this.compareAndSet("documents", documentFields(record), record);
      if (landed && record.factsRevision === record.revision) replaceFacts(this.db, record);
      return landed;
    });
  }

  async repairDocuments() {}

  async findLinks(query: LinkQuery) {
    return selectLinks(this.db, query);
  }

  async listProducts() {
    return this.db
      .all<{ product: string }>("SELECT product FROM products")
      .map((row) => row.product)
      .sort();
  }

  async addAlerts(alerts: StoredAlert[]) {
    this.each(alerts, (alert) => this.body("alerts", storageKey(alert.id)) ?? this.writeAlert(alert));
  }

  async getAlert(id: string) {
    return this.body<StoredAlert>("alerts", storageKey(id));
  }

  async updateAlert(id: string, update: Partial<StoredAlert>) {
    this.db.transaction(() => {
      const alert = this.body<StoredAlert>("alerts", storageKey(id));
      if (alert) this.writeAlert({ ...alert, ...update });
    });
  }

  async addDeadLetters(letters: DeadLetter[]) {
    this.each(letters, (letter) =>
      this.db.insert("letters", { ...letterFields(letter), body: JSON.stringify(letter) }, "REPLACE"),
    );
  }

  async removeDeadLetters(ids: string[]) {
    this.each(ids, (id) => this.db.run("DELETE FROM letters WHERE id = ?", storageKey(id)));
  }

  async getState<T>(kind: string, keys: string[]) {
    return keys.map((key) => this.body<StateEntry<T>>("state", stateId(kind, key)));
  }

  async putState<T>(kind: string, entries: StateEntry<T>[]) {
    return this.each(entries, (entry) => this.compareAndSet("state", stateFields(kind, entry), entry));
  }

  async listState<T>(kind: string) {
    const rows = this.db.all<{ body: string }>("SELECT body FROM state WHERE kind = ? ORDER BY id", term(kind));
    return rows.map(({ body }) => JSON.parse(body) as StateEntry<T>);
  }

  async removeState(kind: string, keys: string[]) {
    this.each(keys, (key) => this.db.run("DELETE FROM state WHERE id = ?", stateId(kind, key)));
  }

  async liveCursor() {
    return encodeCursor([this.lastSequence()]);
  }

  async readLive(cursor: string, limit = 200) {
    const [given] = decodeCursor<[number]>(cursor, ([seq]) => Number.isSafeInteger(seq));
    // A cursor can be ahead of a store that was restored.
    const after = Math.min(given, this.lastSequence());
    const rows = this.db.all<{ seq: number; type: LiveItem["type"]; body: string | null }>(
      `SELECT seq, live.type, CASE live.type
         WHEN 'retraction' THEN live.body
         WHEN 'alert' THEN (SELECT body FROM alerts WHERE id = live.id)
         ELSE (SELECT body FROM facts WHERE id = live.id) END AS body
       FROM live WHERE seq > ? ORDER BY seq LIMIT ?`,
      after,
      limit,
    );
    const items = rows.flatMap(({ seq, type, body }) =>
      body ? [{ type, data: JSON.parse(body), cursor: encodeCursor([seq]) }] : [],
    );
    return { items, cursor: encodeCursor([rows.at(-1)?.seq ?? after]) };
  }

  async prune(before: string) {
    const time = millis(before);
    let documents = 0;
    for (const table of ["documents", "alerts", "letters", "state", "live"]) {
      const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE at < ? LIMIT ?) RETURNING id`;
      for (let removed = PRUNE_STEP; removed === PRUNE_STEP; await yieldToEvents()) {
        removed = this.db.transaction(() => {
          const rows = this.db.all<{ id: string }>(sql, time, PRUNE_STEP);
          if (table === "documents") for (const { id } of rows) removeFactsOf(this.db, id);
          return rows.length;
        });
        if (table === "documents") documents += removed;
      }
    }
    if (documents > 0) await notePruning(this, time);
    return documents;
  }

  /** A copy of the file is of one moment, so its checkpoints can be trusted. */
  async incarnation() {
    return "";
  }

  async check() {
    this.lastSequence();
  }

  async close() {
    this.db.close();
  }

  protected async search<T>(search: Search) {
    return selectPage<T>(this.db, search);
  }

  protected async spellings(query: PartyQuery) {
    return selectSpellings(this.db, query);
  }

  private each<T, R>(items: T[], write: (item: T) => R): R[] {
    return items.length === 0 ? [] : this.db.transaction(() => items.map(write));
  }

  private body<T>(table: string, id: string): T | undefined {
    const row = this.db.get<{ body: string }>(`SELECT body FROM ${table} WHERE id = ?`, id);
    return row && JSON.parse(row.body);
  }

  private compareAndSet(table: string, fields: { id: string } & Record<string, Value>, body: { revision: number }) {
    const stored = this.db.get<{ revision: number }>(`SELECT revision FROM ${table} WHERE id = ?`, fields.id);
    if (stored && stored.revision >= body.revision) return false;
    this.db.insert(table, { ...fields, revision: body.revision, body: JSON.stringify(body) }, "REPLACE");
    return true;
  }

  private writeAlert(alert: StoredAlert): void {
    const fields = alertFields(alert);
    this.db.insert("alerts", { ...fields, body: JSON.stringify(alert) }, "REPLACE");
    for (const { state } of alert.deliveries) this.db.insert("deliveries", { alert: fields.id, state }, "REPLACE");
    this.db.insert("live", { type: "alert", id: fields.id, at: fields.at });
  }

  private lastSequence(): number {
    return this.db.get<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'live'")?.seq ?? 0;
  }
}
