import { createHash } from "node:crypto";
import type { Span } from "../records.js";

/**
 * The same fact in the same document always has the same id, whatever the model's confidence.
 * `kind` is "relation" or an event's type and action; `spans` are the fact's parts by role, empty roles left out or null.
 */
export function factId(documentId: string, kind: string, spans: Record<string, Span | null | undefined>): string {
  const parts = Object.keys(spans)
    .sort()
    .flatMap((role) => {
      const span = spans[role];
      return span ? [[role, span.start, span.end, span.text]] : [];
    });
  return createHash("sha256")
    .update(JSON.stringify([documentId, kind, parts]))
    .digest("hex")
    .slice(0, 24);
}
