import { addTo } from "../../src/collections.js";
import { post, remove } from "./api.js";
import { arrivals } from "./live.js";
import { notify } from "./notices.js";
import type { Fact, Party, Span, StoredFact } from "./types.js";

/** A stretch of text, with the class that colours it. */
export interface Mark extends Span {
  kind: string;
  label: string;
}

export const isParty = (span: Span): span is Party => "key" in span;

export function marksOf(fact: Fact): Mark[] {
  const mark = (span: Span | null, kind: string, label = kind) => (span ? [{ ...span, kind, label }] : []);
  const kindOf = (role: string, span: Span) =>
    !isParty(span) ? "product" : ["subject", "supplier"].includes(role) ? "supplier" : "recipient";
  const roles =
    "roles" in fact
      ? Object.entries(fact.roles).flatMap(([role, span]) => mark(span, kindOf(role, span), role))
      : [
          ...(["supplier", "recipient", "product"] as const).flatMap((role) => mark(fact[role], role)),
          ...fact.via.flatMap((via) => mark(via, "via")),
        ];
  return [...roles, ...mark(fact.trigger, "trigger")];
}

/** Facts from one sentence go together, where the first of them stands. */
export function bySentence<F extends StoredFact>(facts: F[]): [key: string, facts: F[]][] {
  const groups = new Map<string, F[]>();
  for (const fact of facts) addTo(groups, `${fact.evidence.start} ${fact.documentId}`, fact);
  return [...groups];
}

export const unmarkWrong = (documentId: string, factId: string) =>
  remove(`v1/documents/${encodeURIComponent(documentId)}/wrong/${encodeURIComponent(factId)}`);

export async function markWrong(fact: StoredFact): Promise<void> {
  const { id, documentId } = fact;
  await post(`v1/facts/${encodeURIComponent(id)}/wrong`);
  // The stream says so too, but later, and not at all while it is down.
  const kind = "roles" in fact ? "event" : "relation";
  arrivals.set({ type: "retraction", data: { id, kind, documentId, reason: "wrong" }, cursor: "" });
  notify({
    text: "Marked wrong. It has left the graph and the alerts.",
    action: { label: "Undo", run: () => unmarkWrong(documentId, id) },
  });
}
