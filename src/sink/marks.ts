import { isSameFinding } from "./facts.js";
import { applyEdits, type Revised, withNewFacts } from "./revise.js";
import { newArrival } from "./save-documents.js";
import type { Store } from "./store.js";
import type { DocumentRecord, Position, StoredFact, WrongMark } from "./stored.js";

export async function findFact(store: Store, id: string): Promise<StoredFact | undefined> {
  return (await store.findRelations({ ids: [id] })).items[0] ?? (await store.findEvents({ ids: [id] })).items[0];
}

async function editMarks(
  store: Store,
  documentId: string,
  position: Position,
  edit: (stored: DocumentRecord) => WrongMark[],
): Promise<Revised> {
  const revise = (stored: DocumentRecord | undefined) => {
    const wrong = stored && edit(stored);
    if (!wrong || wrong.length === stored.wrong.length) return undefined;
    return withNewFacts(stored, { ...stored, wrong }, position, "wrong");
  };
  return (await applyEdits(store, [{ id: documentId, position, revise }]))[0]!;
}

async function withdrawAlerts(store: Store, factId: string, withdrawn: boolean): Promise<void> {
  const { items } = await store.findAlerts({ factId, includeWithdrawn: true, limit: 1000 });
  for (const alert of items) await store.updateAlert(alert.id, { withdrawn });
}

/** Hides a fact and its alerts. The mark is part of the document's record, so it outlasts replays and `reprocess`. */
export async function markWrong(store: Store, documentId: string, mark: WrongMark, position = newArrival()) {
  const revised = await editMarks(store, documentId, position, ({ wrong }) =>
    wrong.some(({ fact }) => isSameFinding(fact, mark.fact)) ? wrong : [...wrong, mark],
  );
  await withdrawAlerts(store, mark.fact.id, true);
  return revised;
}

export async function unmarkWrong(store: Store, documentId: string, factId: string, position = newArrival()) {
  const revised = await editMarks(store, documentId, position, ({ wrong }) =>
    wrong.filter((m) => m.fact.id !== factId),
  );
  await withdrawAlerts(store, factId, false);
  return revised;
}
