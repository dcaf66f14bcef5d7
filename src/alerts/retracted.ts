/** Worked out as alerts are read, so that nothing stored or sent depends on when a correction came. */
import { assertionOf } from "../sink/facts.js";
import type { DocumentRecord, ListedAlert, Store, StoredAlert } from "../sink/store.js";

function reasonFor({ fact }: StoredAlert, record: DocumentRecord | undefined): ListedAlert["retracted"] {
  if (!record) return undefined;
  if (!record.document) return "deleted";
  // A correction that only moves or rewords the fact changes its id, and leaves the alert true.
  const asserted = assertionOf(fact);
  if ([...record.relations, ...record.events].some((held) => assertionOf(held) === asserted)) return undefined;
  return record.withdrawn.find(({ id }) => id === fact.id)?.reason === "reprocessed" ? "reprocessed" : "corrected";
}

export async function withRetractions(store: Store, alerts: StoredAlert[]): Promise<ListedAlert[]> {
  const ids = [...new Set(alerts.map(({ documentId }) => documentId))];
  const records = new Map((await store.getDocuments(ids)).map((record, index) => [ids[index], record]));
  return alerts.map((alert) => ({ ...alert, retracted: reasonFor(alert, records.get(alert.documentId)) }));
}
