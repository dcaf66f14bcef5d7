/** Keeps the facts table, and all that is derived from it, in step with a document's record. */
import { visibleFacts, withOrigin } from "../facts.js";
import { indexTerms, storageKey } from "../index-terms.js";
import type { DocumentRecord, StoredFact } from "../stored.js";
import type { Database } from "./database.js";

interface FactRow {
  n: number;
  id: string;
  body: string;
}

function factRows(db: Database, documentKey: string): FactRow[] {
  return db.all<FactRow>("SELECT n, id, body FROM facts WHERE documentId = ?", documentKey);
}

export function replaceFacts(db: Database, record: DocumentRecord): void {
  const fresh = new Map(visibleFacts(record).map((fact) => [storageKey(fact.id), withOrigin(fact, record)]));
  for (const row of record.revision > 1 ? factRows(db, storageKey(record.id)) : []) {
    if (JSON.stringify(fresh.get(row.id)) === row.body) {
      fresh.delete(row.id);
      continue;
    }
    removeFact(db, row);
    const withdrawn = record.withdrawn.find(({ id }) => storageKey(id) === row.id);
    if (!withdrawn) continue;
    const body = JSON.stringify({ ...withdrawn, documentId: record.id });
    db.insert("live", { type: "retraction", id: row.id, at: Date.parse(record.at), body });
  }
  for (const fact of fresh.values()) addFact(db, fact);
}

export function removeFactsOf(db: Database, documentKey: string): void {
  for (const row of factRows(db, documentKey)) removeFact(db, row);
}

function addFact(db: Database, fact: StoredFact): void {
  const { fields, words, parties, spellings, pairs, resumes, yearsBack } = indexTerms(fact);
  const { id, product, status, at, confidence } = fields;
  const n = db.insert("facts", { ...fields, body: JSON.stringify(fact) }).lastInsertRowid;
  db.run("INSERT INTO live (type, id, at) VALUES (?, ?, ?)", fields.kind, fields.id, at);
  db.run("INSERT INTO evidence (rowid, words) VALUES (?, ?)", n, words);
  for (const { key, role } of parties) db.run("INSERT OR IGNORE INTO roles VALUES (?, ?, ?)", key, role, n);
  for (const { key, name, type } of spellings) {
    db.run("INSERT INTO spellings VALUES (?, ?, ?, 1) ON CONFLICT DO UPDATE SET facts = facts + 1", key, name, type);
  }
  if (product) db.run("INSERT INTO products VALUES (?, 1) ON CONFLICT DO UPDATE SET facts = facts + 1", product);
  for (const { from, to, fromRole, toRole } of pairs) {
    const link = [from, to, n, fromRole, toRole, product, status, Number(resumes), id, at, confidence, yearsBack];
    db.run("INSERT INTO pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", ...link);
  }
}

/** Derives the fact's rows again to find them, which spares every derived table an index by fact. */
function removeFact(db: Database, { n, body }: FactRow): void {
  const { fields, parties, spellings, pairs } = indexTerms(JSON.parse(body));
  db.run("DELETE FROM facts WHERE n = ?", n);
  db.run("DELETE FROM evidence WHERE rowid = ?", n);
  for (const { key, role } of parties) db.run("DELETE FROM roles WHERE (key, role, fact) = (?, ?, ?)", key, role, n);
  for (const { key, name, type } of spellings)
    countDown(db, "spellings", "(key, name, type) = (?, ?, ?)", key, name, type);
  countDown(db, "products", "product = ?", fields.product);
  for (const { from, to } of pairs) db.run(`DELETE FROM pairs WHERE ("from", "to", fact) = (?, ?, ?)`, from, to, n);
}

function countDown(db: Database, table: string, where: string, ...values: string[]): void {
  db.run(`UPDATE ${table} SET facts = facts - 1 WHERE ${where}`, ...values);
  db.run(`DELETE FROM ${table} WHERE ${where} AND facts = 0`, ...values);
}
