import { isSameFinding } from "./facts.js";
import { applyEdits, type Revised, withNewFacts } from "./revise.js";
import { newArrival } from "./save-documents.js";
import { eachPage } from "./shared-queries.js";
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
  const revised = (await applyEdits(store, [{ id: documentId, position, revise }]))[0]!;
  if (revised.record) await alignAlerts(store, revised.record);
  return revised;
}

/** An alert keeps its fact as first found, whose id a correction may since have changed. */
async function alignAlerts(store: Store, { id: documentId, wrong }: DocumentRecord): Promise<void> {
  for await (const alerts of eachPage(
    (paging) => store.findAlerts({ ...paging, documentId, includeWithdrawn: true }),
    1000,
  )) {
    for (const alert of alerts) {
      const withdrawn = wrong.some(({ fact }) => isSameFinding(fact, alert.fact));
      if (withdrawn !== !!alert.withdrawn) await store.updateAlert(alert.id, { withdrawn });
    }
  }
}

/** Hides a fact and its alerts. The mark is part of the document's record, so it outlasts replays and `reprocess`. */
export function markWrong(store: Store, documentId: string, mark: WrongMark, position = newArrival()) {
  return editMarks(store, documentId, position, ({ wrong }) =>
    wrong.some(({ fact }) => isSameFinding(fact, mark.fact)) ? wrong : [...wrong, mark],
  );
}

export function unmarkWrong(store: Store, documentId: string, factId: string, position = newArrival()) {
  return editMarks(store, documentId, position, ({ wrong }) => wrong.filter((m) => m.fact.id !== factId));
}
