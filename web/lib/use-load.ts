import { useEffect, useRef, useState } from "preact/hooks";
import { type Params, withQuery } from "./address.js";
import { type ApiError, get } from "./api.js";
import { connection } from "./live.js";
import type { Page } from "./types.js";

export interface Loaded<T> {
  data?: T;
  error?: ApiError;
  /** Set while `data` is missing, or belongs to an earlier key. */
  isLoading: boolean;
  reload(): void;
}

/** Loads again when the key changes. A reload keeps the old data in view, and waits for the load in hand. */
export function useLoad<T>(key: string, load: () => Promise<T>): Loaded<T> {
  const [result, setResult] = useState<{ key?: string; data?: T; error?: ApiError }>({});
  const latest = useRef({ load, reload: () => {} }).current;
  latest.load = load;
  useEffect(() => {
    let [isCurrent, isBusy, isWanted, hasFailed] = [true, false, false, false];
    const run = async () => {
      isWanted = true;
      if (isBusy) return;
      for (isBusy = true; isWanted && isCurrent; ) {
        isWanted = false;
        const outcome = await latest.load().then(
          (data) => ({ data }),
          (error: ApiError) => ({ error }),
        );
        hasFailed = "error" in outcome;
        if (isCurrent) setResult((old) => ({ key, data: old.key === key ? old.data : undefined, ...outcome }));
      }
      isBusy = false;
    };
    latest.reload = run;
    void run();
    const unlisten = connection.listen(({ state }) => state === "live" && hasFailed && run());
    return () => {
      isCurrent = false;
      unlisten();
    };
  }, [key]);
  const isLoading = result.key !== key;
  return { data: result.data, error: isLoading ? undefined : result.error, isLoading, reload: () => latest.reload() };
}

export function useGet<T>(path: string, params?: Params): Loaded<T> {
  return useLoad(withQuery(path, params), () => get<T>(path, params));
}

export interface Paged<P> extends Loaded<P> {
  more(): void;
}

/** A list that grows by pages. A reload reads as many items as are shown. */
export function usePages<P extends Page<unknown>>(path: string, params: Params = {}, size = 50): Paged<P> {
  const key = withQuery(path, params);
  const wanted = useRef({ key, count: size });
  if (wanted.current.key !== key) wanted.current = { key, count: size };
  const loaded = useLoad(key, async () => {
    const { count } = wanted.current;
    let all: P | undefined;
    do {
      const items = all?.items ?? [];
      const page = await get<P>(path, { ...params, limit: Math.min(count - items.length, 1000), cursor: all?.next });
      all = { ...page, items: [...items, ...page.items] };
    } while (all.next && all.items.length < count);
    return all;
  });
  const more = () => {
    wanted.current.count += Math.max(size, 50);
    loaded.reload();
  };
  return { ...loaded, more };
}
