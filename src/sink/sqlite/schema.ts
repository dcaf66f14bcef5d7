/** SQL scripts, each run once and in a transaction. `PRAGMA user_version` counts those that a file has had. */
export const MIGRATIONS = [
  `
  CREATE TABLE documents (id TEXT PRIMARY KEY, at INTEGER, deleted INTEGER, marked INTEGER, revision INTEGER, body TEXT);
  CREATE INDEX documents_by_time ON documents (at, id, deleted, marked);

  CREATE TABLE facts (
    n INTEGER PRIMARY KEY, id TEXT UNIQUE, kind TEXT, documentId TEXT, at INTEGER, status TEXT, confidence REAL,
    source TEXT, product TEXT, type TEXT, action TEXT, body TEXT
  );
  CREATE INDEX facts_by_time ON facts (kind, at, id, status, confidence, product, type, action, source);
  CREATE INDEX facts_by_document ON facts (documentId);
  CREATE VIRTUAL TABLE evidence USING fts5 (words, content = '', contentless_delete = 1, tokenize = 'ascii');
  CREATE TABLE roles (key TEXT, role TEXT, fact INTEGER, PRIMARY KEY (key, role, fact)) WITHOUT ROWID;
  CREATE TABLE spellings (key TEXT, name TEXT, type TEXT, facts INTEGER, PRIMARY KEY (key, name, type)) WITHOUT ROWID;
  CREATE TABLE products (product TEXT PRIMARY KEY, facts INTEGER) WITHOUT ROWID;

  -- A row for each pair of parties in each relation.
  CREATE TABLE pairs (
    "from" TEXT, "to" TEXT, fact INTEGER, fromRole TEXT, toRole TEXT, product TEXT, status TEXT, resumes INTEGER,
    factId TEXT, at INTEGER, confidence REAL, yearsBack INTEGER, PRIMARY KEY ("from", "to", fact, fromRole, toRole)
  ) WITHOUT ROWID;
  CREATE INDEX pairs_inward ON pairs ("to", "from", fact, product, status, resumes, factId, at, confidence, yearsBack);

  CREATE TABLE alerts (
    id TEXT PRIMARY KEY, at INTEGER, rule TEXT, severity TEXT, documentId TEXT, factId TEXT, withdrawn INTEGER, body TEXT
  );
  CREATE INDEX alerts_by_time ON alerts (at, id);
  CREATE INDEX alerts_by_fact ON alerts (factId);
  CREATE INDEX alerts_by_document ON alerts (documentId);
  CREATE TABLE deliveries (alert TEXT REFERENCES alerts ON DELETE CASCADE, state TEXT, PRIMARY KEY (alert, state));
  CREATE INDEX deliveries_by_state ON deliveries (state, alert);

  CREATE TABLE letters (id TEXT PRIMARY KEY, at INTEGER, body TEXT);
  CREATE INDEX letters_by_time ON letters (at, id);

  CREATE TABLE state (id TEXT PRIMARY KEY, at INTEGER, kind TEXT, revision INTEGER, body TEXT);
  CREATE INDEX state_by_kind ON state (kind);
  CREATE INDEX state_by_time ON state (at) WHERE at IS NOT NULL;

  -- Only a retraction has a body here: the rest are read as they now stand.
  CREATE TABLE live (seq INTEGER PRIMARY KEY AUTOINCREMENT, type TEXT, id TEXT, at INTEGER, body TEXT);
  CREATE INDEX live_by_time ON live (at);
  `,
];
