import { randomUUID } from "node:crypto";
import { messageOf, UnavailableError } from "../errors.js";
import type { Extractor } from "../pipeline/extractor.js";
import { replaceFindings } from "../sink/save-documents.js";
import { eachPage } from "../sink/shared-queries.js";
import type { Store } from "../sink/store.js";
import { type DocumentRecord, positionKey } from "../sink/stored.js";
import { noticeRecord } from "../stream/input-record.js";
import type { Publisher } from "../stream/kafka/publisher.js";
import { ANNOUNCED } from "../stream/notices.js";

export interface ReprocessOptions {
  /** Also those documents that already have this model and these rules. */
  all?: boolean;
  /** Carries the differences to the output topics. */
  publisher?: Publisher;
  onProgress?(tally: Tally): void;
  onFailure?(documentId: string, reason: string): void;
}

export type Tally = Record<"total" | "seen" | "reprocessed" | "added" | "retracted", number>;

const ARRIVAL_PREFIX = "reprocess-";

/** Looks at the records rather than at this run, so that a run that was cut short is made good by the next. */
async function announce(store: Store, publisher: Publisher, records: DocumentRecord[]): Promise<void> {
  const changes = records.flatMap((record) =>
    record.changes
      .filter(({ added, retracted }) => added.length + retracted.length > 0)
      .map(({ position }) => ({ record, arrival: positionKey(position) }))
      .filter(({ arrival }) => arrival.startsWith(ARRIVAL_PREFIX)),
  );
  const announced = await store.getState(
    ANNOUNCED,
    changes.map(({ arrival }) => arrival),
  );
  const unannounced = changes.filter((_, index) => !announced[index]);
  await publisher.publish(
    unannounced.map(({ record, arrival }) => noticeRecord({ documentId: record.id, arrival }, record.position)),
  );
}

/** Extracts stored documents again. It raises no alert, keeps marks, and is safe beside a running service. */
export async function reprocess(store: Store, extractor: Extractor, options: ReprocessOptions = {}): Promise<Tally> {
  const { model, rules } = extractor.versions;
  const isDue = ({ versions }: DocumentRecord) => options.all || versions.model !== model || versions.rules !== rules;
  const extract = async ({ id, document, contentHash }: DocumentRecord) => {
    try {
      const { extraction, versions } = await extractor.extractTimed(document!);
      return [{ contentHash, extraction, versions, position: { arrival: ARRIVAL_PREFIX + randomUUID() } }];
    } catch (error) {
      if (error instanceof UnavailableError) throw error;
      options.onFailure?.(id, messageOf(error));
      return [];
    }
  };
  const tally = {
    total: (await store.listDocuments({ limit: 0 })).total,
    seen: 0,
    reprocessed: 0,
    added: 0,
    retracted: 0,
  };
  for await (const records of eachPage((paging) => store.listDocuments(paging), 50)) {
    const current = records.filter((record) => !isDue(record));
    await store.repairDocuments(current);
    const found = (await Promise.all(records.filter(isDue).map(extract))).flat();
    for (const { record, change } of await replaceFindings(store, found, { model, rules })) {
      if (!record || !change) continue;
      current.push(record);
      tally.reprocessed++;
      tally.added += change.added.length;
      tally.retracted += change.retracted.length;
    }
    if (options.publisher) await announce(store, options.publisher, current);
    tally.seen += records.length;
    options.onProgress?.(tally);
  }
  return tally;
}
