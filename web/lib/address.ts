/** Each view is one step below the console's root, so relative addresses also work behind a proxy's prefix. */
import { Cell, useCell } from "./cell.js";

export type Params = Record<string, string | number | boolean | readonly string[] | null | undefined>;

export function withQuery(path: string, params: Params = {}): string {
  const pairs = Object.entries(params).flatMap(([key, value]) =>
    [value ?? []].flat().flatMap((one) => (one === "" ? [] : [[key, String(one)]])),
  );
  return `./${path}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ""}`;
}

const current = new Cell(new URL(location.href));

export function go(href: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", href);
  current.set(new URL(location.href));
}

export function useView(): string {
  return useCell(current).pathname.split("/").at(-1)!;
}

/** A view's settings, which live in its address. Changing one leaves no step in the history unless asked. */
export function useSettings<Key extends string>(...keys: Key[]) {
  const { searchParams } = useCell(current);
  const values = Object.fromEntries(keys.map((key) => [key, searchParams.get(key) ?? ""])) as Record<Key, string>;
  const change = (changes: Partial<Record<Key, string>>, { replace = true } = {}) => {
    const { pathname, searchParams: now } = current.value;
    go(withQuery(pathname.split("/").at(-1)!, { ...Object.fromEntries(now), ...changes }), { replace });
  };
  return [values, change] as const;
}

addEventListener("popstate", () => current.set(new URL(location.href)));

addEventListener("click", (event) => {
  const href = (event.target as Element).closest("a:not([target], [download])")?.getAttribute("href");
  if (!href?.startsWith("./") || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(href);
  scrollTo(0, 0);
});
