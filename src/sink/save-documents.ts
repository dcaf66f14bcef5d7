import { createHash, randomUUID } from "node:crypto";
import type { Document, Extraction } from "../records.js";
import { applyEdits, type Edit, type Revised, withNewFacts } from "./revise.js";
import type { Store } from "./store.js";
import { type DocumentRecord, offsetOf, type Position } from "./stored.js";

type Versions = DocumentRecord["versions"];

export type DocumentInput = ({ document: Document; extraction: Extraction } | { deleted: string }) & {
  /** The default is a new arrival. */
  position?: Position;
  /** Of the Kafka record, in milliseconds. The default is now. */
  timestamp?: number;
  /** Set for a retry, which is ordered by its first arrival. */
  firstOffset?: number;
  /** Of what made the extraction, where they may differ from those of the rest. */
  versions?: Versions;
};

export function newArrival(): Position {
  return { arrival: randomUUID() };
}

export function contentHashOf(document: Document | null): string {
  if (!document) return "deleted";
  const { text, title, url, source, publishedAt } = document;
  return createHash("sha256")
    .update(JSON.stringify([text, title, url, source, publishedAt]))
    .digest("base64url");
}

function isOlder(a: DocumentRecord["order"], b: DocumentRecord["order"]): boolean {
  const byVersion = a.version === undefined || b.version === undefined ? 0 : a.version - b.version;
  return (byVersion || a.timestamp - b.timestamp || a.offset - b.offset) < 0;
}

function toEdit(input: DocumentInput, usual: Versions): Edit {
  const { position = newArrival(), timestamp = Date.now(), firstOffset, versions = usual } = input;
  const [id, document, extraction] =
    "deleted" in input ? [input.deleted, null] : [input.document.id, input.document, input.extraction];
  const contentHash = contentHashOf(document);
  const offset = firstOffset ?? offsetOf(position);
  const revise = (stored: DocumentRecord | undefined) => {
    // A deletion inherits the version, so that a late copy of an earlier one can't bring the document back.
    const order = { version: document ? document.version : stored?.order.version, timestamp, offset };
    if (stored && isOlder(order, stored.order)) return undefined;
    // A retry loses a tie, since what is stored may have come after it.
    if (stored && firstOffset !== undefined && !isOlder(stored.order, order)) return undefined;
    // The same content still moves the order on, or a late older version would win over it.
    if (stored?.contentHash === contentHash) {
      return isOlder(stored.order, order) ? { ...stored, document, order, revision: stored.revision + 1 } : undefined;
    }
    const { entities = [], relations = [], events = [] } = extraction ?? {};
    const at = new Date(document?.publishedAt ?? timestamp).toISOString();
    const wrong = stored?.wrong ?? [];
    const next = { id, document, contentHash, at, position, order, versions, entities, relations, events, wrong };
    return withNewFacts(stored, next, position, document ? "corrected" : "deleted");
  };
  return { id, position, contentHash, revise };
}

/** Stores new documents, corrections and deletions. An older version, or the same content again, gives no change. */
export function saveDocuments(
  store: Store,
  inputs: DocumentInput[],
  versions: Versions = { model: "", rules: "" },
): Promise<Revised[]> {
  return applyEdits(
    store,
    inputs.map((input) => toEdit(input, versions)),
  );
}

/** Gives stored documents the findings of another model or other rules, unless their content changed meanwhile. */
export function replaceFindings(
  store: Store,
  found: { contentHash: string; extraction: Extraction; position: Position; versions?: Versions }[],
  usual: Versions,
): Promise<Revised[]> {
  const edits = found.map(
    ({ contentHash, position, versions = usual, extraction: { id, entities, relations, events } }): Edit => ({
      id,
      position,
      revise: (stored) =>
        stored?.contentHash === contentHash
          ? withNewFacts(stored, { ...stored, versions, entities, relations, events }, position, "reprocessed")
          : undefined,
    }),
  );
  return applyEdits(store, edits);
}
