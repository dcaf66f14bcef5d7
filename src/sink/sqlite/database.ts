import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from "@photostructure/sqlite";
import { messageOf, OfftakeError } from "../../errors.js";
import { StoreUnavailableError } from "../errors.js";
import { pendingMigrations } from "../format.js";
import { MIGRATIONS } from "./schema.js";

export type Value = string | number | null;

/** SQLite's primary result codes: BUSY, LOCKED, NOMEM, READONLY, IOERR, FULL and CANTOPEN. */
const PASSING_FAULTS = new Set([5, 6, 7, 8, 10, 13, 14]);
const CACHED_STATEMENTS = 500;

/** One connection, with its prepared statements and its errors in our terms. */
export class Database {
  private readonly connection: DatabaseSyncInstance;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(
    private readonly path: string,
    create: boolean,
    migrations = MIGRATIONS,
  ) {
    if (!create && !existsSync(path)) {
      throw new OfftakeError(
        `There is no store at ${path}: fill one with "offtake ingest", or name another with --data.`,
      );
    }
    try {
      if (path !== ":memory:") mkdirSync(dirname(path), { recursive: true });
      this.connection = new DatabaseSync(path);
      this.connection.exec(`PRAGMA busy_timeout = 3000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
        PRAGMA foreign_keys = ON; PRAGMA cache_size = -32000; PRAGMA journal_size_limit = 67108864`);
    } catch (error) {
      throw new OfftakeError(`Can't open the store ${path} (${messageOf(error)}): name another folder with --data.`);
    }
    try {
      this.migrate(migrations);
    } catch (error) {
      this.connection.close();
      throw error;
    }
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.guarded(() => this.prepared(sql).all(...values) as Row[]);
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  run(sql: string, ...values: Value[]): { changes: number; lastInsertRowid: number } {
    return this.guarded(() => this.prepared(sql).run(...values) as { changes: number; lastInsertRowid: number });
  }

  insert(into: string, row: Record<string, Value>, verb = "INSERT") {
    const columns = Object.keys(row);
    return this.run(`${verb} INTO ${into} (${columns}) VALUES (${columns.map(() => "?")})`, ...Object.values(row));
  }

  transaction<T>(work: () => T, mode: "IMMEDIATE" | "DEFERRED" = "IMMEDIATE"): T {
    return this.guarded(() => {
      this.connection.exec(`BEGIN ${mode}`);
      try {
        const result = work();
        this.connection.exec("COMMIT");
        return result;
      } finally {
        // After some faults, such as a full disk, SQLite has rolled back by itself.
        if (this.connection.isTransaction) this.connection.exec("ROLLBACK");
      }
    });
  }

  close(): void {
    this.statements.clear();
    if (this.connection.isOpen) this.connection.close();
  }

  private migrate(migrations: string[]): void {
    const pending = () => {
      const format = this.get<{ user_version: number }>("PRAGMA user_version")!.user_version;
      return pendingMigrations(`The store ${this.path}`, format, migrations);
    };
    if (pending().length === 0) return;
    // Asked again under the lock, since another process may be migrating too.
    this.transaction(() => {
      for (const { to, migration } of pending()) this.connection.exec(`${migration}; PRAGMA user_version = ${to}`);
    });
  }

  private prepared(sql: string): StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= CACHED_STATEMENTS) this.statements.clear();
      statement = this.connection.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }

  private guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const code = (error as { errcode?: number }).errcode ?? 0;
      if (!PASSING_FAULTS.has(code & 0xff)) throw error;
      throw new StoreUnavailableError(`The store ${this.path} can't be used now: ${messageOf(error)}.`);
    }
  }
}
