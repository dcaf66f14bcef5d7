/** The read, revise and compare-and-set loop behind every change to a document. */
import { assertionOf, kindOf, visibleFacts, weightOf } from "./facts.js";
import type { Store } from "./store.js";
import { type Change, type DocumentRecord, type Position, positionKey, type Retraction } from "./stored.js";

/** A position is redone soon or never, but other partitions and commands may change its document meanwhile. */
const KEPT_CHANGES = 8;
/** Keeps the record of a huge document within what Elasticsearch takes in one request. */
const KEPT_BYTES = 20_000_000;

export interface Revised {
  /** Undefined for an edit to a document that isn't stored. */
  record: DocumentRecord | undefined;
  /** What this position did to the visible facts, now or when it was first stored. */
  change?: Change;
  /** True where this very call wrote the record, so that it is no redo. */
  isFresh?: boolean;
}

export interface Edit {
  id: string;
  position: Position;
  /** Guards against a position that is used again, as when a topic is deleted and made anew. */
  contentHash?: string;
  /** The next record, or undefined to leave the stored one. */
  revise(stored: DocumentRecord | undefined): DocumentRecord | undefined;
}

export function changeAt(record: DocumentRecord | undefined, position: Position, contentHash?: string) {
  return record?.changes.find(
    (change) =>
      positionKey(change.position) === positionKey(position) && (!contentHash || change.contentHash === contentHash),
  );
}

/** The next revision, with the difference that its facts make. */
export function withNewFacts(
  stored: DocumentRecord | undefined,
  next: Omit<DocumentRecord, "revision" | "factsRevision" | "withdrawn" | "changes">,
  position: Position,
  reason: Retraction["reason"],
): DocumentRecord {
  const before = new Map((stored ? visibleFacts(stored) : []).map((fact) => [fact.id, fact]));
  const after = visibleFacts(next);
  const kept = new Set(after.map((fact) => fact.id));
  const added = after.filter((fact) => !before.has(fact.id) || assertionOf(before.get(fact.id)!) !== assertionOf(fact));
  const gone = [...before.values()]
    .filter(({ id }) => !kept.has(id))
    .map((f) => ({ id: f.id, kind: kindOf(f), reason }));
  const retracted = gone.map((fact) => ({ ...fact, documentId: next.id }));
  const earlier = (stored?.changes ?? []).slice(1 - KEPT_CHANGES);
  while (weightOf(earlier.flatMap((change) => change.added)) > KEPT_BYTES) earlier.shift();
  const revision = (stored?.revision ?? 0) + 1;
  return {
    ...next,
    revision,
    factsRevision: revision,
    withdrawn: [...(stored?.withdrawn ?? []).filter(({ id }) => !kept.has(id)), ...gone],
    changes: [...earlier, { position, contentHash: next.contentHash, added, retracted }],
  };
}

/** Edits to one document apply in the order given. */
export async function applyEdits(store: Store, edits: Edit[]): Promise<Revised[]> {
  const results = new Map<Edit, Revised>();
  while (results.size < edits.length) {
    const firstOfEach = new Map<string, Edit>();
    for (const edit of edits) if (!results.has(edit) && !firstOfEach.has(edit.id)) firstOfEach.set(edit.id, edit);
    const stored = await store.getDocuments([...firstOfEach.keys()]);
    const writes: { edit: Edit; record: DocumentRecord }[] = [];
    const untouched: DocumentRecord[] = [];
    for (const [index, edit] of [...firstOfEach.values()].entries()) {
      const current = stored[index];
      const change = changeAt(current, edit.position, edit.contentHash);
      const record = change ? undefined : edit.revise(current);
      if (record) writes.push({ edit, record });
      else results.set(edit, { record: current, change });
      if (!record && current) untouched.push(current);
    }
    // Whoever wrote these may have died between the record and its facts.
    await store.repairDocuments(untouched);
    const landed = await store.putDocuments(writes.map(({ record }) => record));
    for (const [index, { edit, record }] of writes.entries()) {
      if (landed[index])
        results.set(edit, { record, change: changeAt(record, edit.position, edit.contentHash), isFresh: true });
    }
  }
  return edits.map((edit) => results.get(edit)!);
}
