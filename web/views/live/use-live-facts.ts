/** The stored facts that match, with those that have arrived since on top. */
import { useEffect, useMemo, useReducer } from "preact/hooks";
import { type Params, withQuery } from "../../lib/address.js";
import { get } from "../../lib/api.js";
import { useArrivals, useChanges } from "../../lib/live.js";
import type { Page, StoredFact } from "../../lib/types.js";
import { useGet, usePages } from "../../lib/use-load.js";

/** Past this many arrivals the list is read afresh, so that a page left open all day stays light. */
const MOST_ARRIVALS = 300;
const IDS_PER_CHECK = 100;
const GATHER_FOR = 150;

class Arrivals {
  /** Not yet checked against the filters. */
  readonly unchecked = new Map<string, StoredFact>();
  /** Matching, and held back by a pause. */
  readonly waiting = new Map<string, StoredFact>();
  readonly shown = new Map<string, StoredFact>();
  readonly retracted = new Set<string>();
  /** Matching, but dropped for lack of room. */
  overflow = 0;

  add(fact: StoredFact): void {
    this.retracted.delete(fact.id);
    this.unchecked.set(fact.id, fact);
  }

  retract(id: string): void {
    for (const facts of [this.unchecked, this.waiting, this.shown]) facts.delete(id);
    this.retracted.add(id);
  }

  /** The service judges what matches, since it knows the aliases and the kinds of products. */
  async check(filters: Params): Promise<void> {
    const isFiltered = Object.values(filters).some(Boolean);
    const batch = [...this.unchecked.values()].slice(0, isFiltered ? IDS_PER_CHECK : undefined);
    const ids = batch.map(({ id }) => id);
    const found = isFiltered
      ? await get<Page<StoredFact>>("v1/facts", { ...filters, id: ids, limit: ids.length })
      : undefined;
    for (const fact of batch) {
      const isMatch = found?.items.some(({ id }) => id === fact.id) ?? true;
      if (this.unchecked.get(fact.id) !== fact || !this.unchecked.delete(fact.id) || !isMatch) continue;
      if (this.waiting.size < MOST_ARRIVALS) this.waiting.set(fact.id, fact);
      else this.overflow++;
    }
  }

  /** Says whether there was room for all that waited. */
  show(): boolean {
    const fits = this.overflow === 0 && this.shown.size + this.waiting.size <= MOST_ARRIVALS;
    if (fits) for (const [id, fact] of this.waiting) this.shown.set(id, fact);
    else this.shown.clear();
    this.waiting.clear();
    this.overflow = 0;
    return fits;
  }
}

export function useLiveFacts(filters: Params, isPaused: boolean) {
  const key = withQuery("", filters);
  const paged = usePages<Page<StoredFact>>("v1/facts", filters);
  const counted = useGet<Page<StoredFact>>("v1/facts", { ...filters, limit: 0 });
  const arrivals = useMemo(() => new Arrivals(), [key]);
  const [, redraw] = useReducer((count: number, _: unknown) => count + 1, 0);

  useChanges(["relation", "event", "retraction"], counted.reload);
  useArrivals((item) => {
    if (item.type === "retraction") redraw(arrivals.retract(item.data.id));
    else if (item.type !== "alert") arrivals.add(item.data);
  });
  useEffect(() => {
    let isCurrent = true;
    void (async () => {
      for (let wait = 0; isCurrent; await new Promise((resolve) => setTimeout(resolve, wait))) {
        const hasNews = arrivals.unchecked.size > 0;
        // After a failed check the facts stay unchecked, and are tried again.
        wait = hasNews
          ? await arrivals.check(filters).then(
              () => GATHER_FOR,
              () => 5000,
            )
          : GATHER_FOR;
        const isDue = isCurrent && !isPaused && arrivals.waiting.size > 0;
        if (isDue && !arrivals.show()) paged.reload();
        if (hasNews || isDue) redraw(undefined);
      }
    })();
    return () => {
      isCurrent = false;
    };
  }, [arrivals, isPaused]);

  const { shown, retracted, waiting, overflow } = arrivals;
  const stored = (paged.data?.items ?? []).filter(({ id }) => !shown.has(id) && !retracted.has(id) && !waiting.has(id));
  return {
    paged,
    facts: [...[...shown.values()].reverse(), ...stored],
    fresh: new Set(shown.keys()),
    waiting: waiting.size + overflow,
    total: counted.data?.total,
  };
}
