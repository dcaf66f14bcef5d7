/** The indexed fields of all but facts. Each back end keeps the record itself beside them, as `body`. */
import { storageKey, term } from "./index-terms.js";
import type { DeadLetter, DocumentRecord, StateEntry, StoredAlert } from "./stored.js";

export function documentFields(record: DocumentRecord) {
  return {
    id: storageKey(record.id),
    at: Date.parse(record.at),
    deleted: Number(record.document === null),
    marked: Number(record.wrong.length > 0),
  };
}

export function alertFields(alert: StoredAlert) {
  return {
    id: storageKey(alert.id),
    at: Date.parse(alert.at),
    rule: term(alert.rule),
    severity: term(alert.severity),
    documentId: storageKey(alert.documentId),
    factId: storageKey(alert.fact.id),
    withdrawn: Number(alert.withdrawn === true),
  };
}

export function letterFields(letter: DeadLetter) {
  return { id: storageKey(letter.id), at: Date.parse(letter.at) };
}

export function stateId(kind: string, key: string): string {
  return storageKey(`${kind.length}:${kind}:${key}`);
}

export function stateFields(kind: string, entry: StateEntry) {
  return { id: stateId(kind, entry.key), at: entry.at ? Date.parse(entry.at) : null, kind: term(kind) };
}
