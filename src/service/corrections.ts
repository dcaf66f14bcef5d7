/** An analyst's marks. With Kafka each is published first: the partition's owner makes it too, and emits its retraction. */
import { randomUUID } from "node:crypto";
import { visibleFacts } from "../sink/facts.js";
import { findFact, markWrong, unmarkWrong } from "../sink/marks.js";
import type { Store, StoredFact } from "../sink/store.js";
import { noticeRecord } from "../stream/input-record.js";
import type { Publisher } from "../stream/kafka/publisher.js";

export async function markFactWrong(
  store: Store,
  publisher: Publisher | undefined,
  factId: string,
  note?: string,
): Promise<StoredFact | undefined> {
  const found = await findFact(store, factId);
  const [record] = found ? await store.getDocuments([found.documentId]) : [];
  const fact = record && visibleFacts(record).find(({ id }) => id === factId);
  if (!fact) return undefined;
  const arrival = randomUUID();
  const mark = { fact, note, markedAt: new Date().toISOString() };
  await publisher?.publish([noticeRecord({ documentId: record.id, arrival, mark }, record.position)]);
  await markWrong(store, record.id, mark, { arrival });
  return found;
}

export async function unmarkFact(
  store: Store,
  publisher: Publisher | undefined,
  documentId: string,
  factId: string,
): Promise<boolean> {
  const [record] = await store.getDocuments([documentId]);
  if (!record?.wrong.some(({ fact }) => fact.id === factId)) return false;
  const arrival = randomUUID();
  await publisher?.publish([noticeRecord({ documentId, arrival, unmark: factId }, record.position)]);
  await unmarkWrong(store, documentId, factId, { arrival });
  return true;
}
