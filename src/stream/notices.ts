import { visibleFacts } from "../sink/facts.js";
import { markWrong, unmarkWrong } from "../sink/marks.js";
import { changeAt, type Revised } from "../sink/revise.js";
import { claim } from "../sink/state.js";
import type { Store } from "../sink/store.js";
import { type Position, positionKey } from "../sink/stored.js";
import type { Notice } from "./input-record.js";

/** By arrival: the position of the notice that put a change in the output. */
export const ANNOUNCED = "announced";

/** Makes the notice's change unless its sender already has, and gives what the output has yet to hear of it. */
export async function applyNotice(store: Store, notice: Notice, position: Position): Promise<Revised> {
  const { documentId, arrival, mark, unmark } = notice;
  if (mark) await markWrong(store, documentId, mark, { arrival });
  if (unmark) await unmarkWrong(store, documentId, unmark, { arrival });
  const [record] = await store.getDocuments([documentId]);
  const change = changeAt(record, { arrival });
  if (!record || !change) return { record };
  // A sender who got no acknowledgement publishes the notice again.
  if ((await claim(store, ANNOUNCED, arrival, positionKey(position), record.at)) !== positionKey(position))
    return { record };
  // A correction may have overtaken the notice.
  const visible = new Set(visibleFacts(record).map((fact) => fact.id));
  const added = change.added.filter((fact) => visible.has(fact.id));
  return { record, change: { ...change, added, retracted: change.retracted.filter((fact) => !visible.has(fact.id)) } };
}
