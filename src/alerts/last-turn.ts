/** A second halt soon after the first is news where a restart came between them, and so is a second restart. */
import type { Fact } from "../records.js";
import { isRelation } from "../sink/facts.js";
import { timingOf } from "../sink/flow-timing.js";
import type { Alert, StoredFact } from "../sink/store.js";
import { STORY_MS } from "./claims.js";
import { type MatchContext, subjectsOf } from "./match.js";

const REPORTS_READ = 200;

/** A plain mention of a flow is no turn, since news of a halt is full of them. */
function turnOf(fact: Fact, at: string): "halt" | "resume" | undefined {
  if (!isRelation(fact)) return fact.type !== "disruption" ? undefined : fact.action === "halt" ? "halt" : "resume";
  if (fact.status === "stopped") return "halt";
  return timingOf(fact, at).resumes ? "resume" : undefined;
}

/** When the alert's subject last turned the other way. */
export async function lastTurn({ fact, at, path }: Alert, { graph, aliases }: MatchContext): Promise<number> {
  const turn = turnOf(fact, at);
  const keysOf = (key: string) => aliases.keysOf(aliases.nodeOf(key));
  const [from, to] = subjectsOf(fact).map(({ key }) => keysOf(key));
  if (!turn || !from) return Number.NEGATIVE_INFINITY;
  const opposite = turn === "halt" ? "resume" : "halt";
  const until = new Date(Date.parse(at) - 1).toISOString();
  let last: StoredFact | undefined;
  if (isRelation(fact)) {
    const { items } = await graph.store.findRelations({
      ...(to ? { link: { from, to } } : { parties: from }),
      statuses: [opposite === "halt" ? "stopped" : "actual"],
      ...{ since: new Date(Date.parse(at) - STORY_MS).toISOString(), until, limit: REPORTS_READ },
    });
    const product = fact.product?.text ?? "";
    last = items.find(
      (other) => turnOf(other, other.at) === opposite && graph.products.overlap(other.product?.text ?? "", product),
    );
  } else {
    const parties = path ? [...from, ...keysOf(path[0]!.key)] : from;
    const query = { parties, types: [fact.type], actions: [opposite], until, limit: 1 };
    [last] = (await graph.store.findEvents({ ...query, statuses: ["actual"] })).items;
  }
  // Where a halt and a restart bear one date, the restart came second.
  return last ? Date.parse(last.at) + (turn === "halt" ? 1 : 0) : Number.NEGATIVE_INFINITY;
}
