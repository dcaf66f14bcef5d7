/** Steps 2 and 3 of a slice. Both are safe to repeat, and give the same result when they are. */
import { learnAliases } from "../graph/learned-aliases.js";
import { isRelation } from "../sink/facts.js";
import { changeAt, type Revised } from "../sink/revise.js";
import { contentHashOf, type DocumentInput, saveDocuments } from "../sink/save-documents.js";
import type { DeadLetter, StoredAlert } from "../sink/store.js";
import type { Context } from "./context.js";
import { raiseAlerts } from "./decisions.js";
import { applyNotice } from "./notices.js";
import type { Prepared } from "./prepare.js";

export interface SliceResult {
  /** One for each document, in order. */
  saved: Revised[];
  /** The changes that notices told of. */
  announced: Revised[];
  alerts: StoredAlert[];
  letters: DeadLetter[];
}

/** A document that fails only on its redo, as on a starved machine, keeps the facts that were stored for it. */
async function sortOut({ store }: Context, slice: Prepared[]) {
  const inputs: DocumentInput[] = [];
  const letters: DeadLetter[] = [];
  for (const { position, timestamp, failures, ...prepared } of slice) {
    for (const input of prepared.inputs) inputs.push(input);
    for (const { letter, document } of failures) {
      const [record] = document ? await store.getDocuments([document.id]) : [];
      if (document && changeAt(record, position, contentHashOf(document))) {
        inputs.push({ document, extraction: record!, position, timestamp });
      } else letters.push(letter);
    }
  }
  return { inputs, letters };
}

/** In a replay no alert is raised: those of the first time through come back from their topic. */
export async function storeSlice(context: Context, slice: Prepared[], isReplay = false): Promise<SliceResult> {
  const { store, extractor, metrics } = context;
  const stored = metrics.stageSeconds.startTimer({ stage: "store" });
  const { inputs, letters } = await sortOut(context, slice);
  const saved = await saveDocuments(store, inputs, extractor.versions);
  await learnAliases(
    store,
    saved.flatMap(({ record, change }) => (change && record) || []),
  );
  await store.addDeadLetters(letters);
  await store.removeDeadLetters(slice.flatMap(({ retryOf }) => retryOf ?? []));
  const announced: Revised[] = [];
  for (const { notice, position } of slice) if (notice) announced.push(await applyNotice(store, notice, position));
  stored();
  return { saved, announced, letters, alerts: isReplay ? [] : await raiseAlerts(context, saved) };
}

/** Called once a slice is final, so that a redo counts nothing twice. */
export function countSlice({ metrics, log }: Context, { saved, announced, alerts, letters }: SliceResult): void {
  for (const { record, change } of saved) {
    metrics.documents.inc({ outcome: change ? (record?.document ? "stored" : "deleted") : "unchanged" });
  }
  for (const { change } of [...saved, ...announced]) {
    for (const fact of change?.added ?? []) metrics.facts.inc({ type: isRelation(fact) ? "relation" : fact.type });
    metrics.retractions.inc(change?.retracted.length ?? 0);
  }
  for (const { rule } of alerts) metrics.alerts.inc({ rule });
  metrics.deadLetters.inc(letters.length);
  for (const { id, position, reason } of letters) log.warn({ id, position, reason }, "A record became a dead letter.");
}
