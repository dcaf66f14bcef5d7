/** What a view shows while it loads, when it fails, and when it has nothing. */
import type { ComponentChildren } from "preact";
import { withQuery } from "../lib/address.js";
import type { ApiError } from "../lib/api.js";
import { number } from "../lib/format.js";
import type { GraphNode, Page } from "../lib/types.js";
import type { Loaded, Paged } from "../lib/use-load.js";
import { NodeLink } from "./names.js";

export function Empty({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Loading() {
  return (
    <div class="empty loading" role="status">
      Loading…
    </div>
  );
}

export function Suggestions({ nodes }: { nodes: GraphNode[] }) {
  const isGraph = location.pathname.endsWith("/graph");
  return (
    <p class="chips">
      Did you mean
      {nodes.map((node) => (
        <NodeLink key={node.key} node={node} href={isGraph ? withQuery("graph", { of: node.key }) : undefined} />
      ))}
    </p>
  );
}

export function Failure({ error, retry }: { error: ApiError; retry?(): void }) {
  const isPassing = ![400, 404].includes(error.status);
  const { suggestions = [] } = error;
  return (
    <div class={isPassing ? "banner fault" : "banner"} role="alert">
      <p>{suggestions.length > 0 ? error.message.replace(/: did you mean .*/, ".") : error.message}</p>
      {suggestions.length > 0 && <Suggestions nodes={suggestions} />}
      {isPassing && retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Show<T>({ loaded, children }: { loaded: Loaded<T>; children(data: T): ComponentChildren }) {
  const { data, error, isLoading, reload } = loaded;
  return (
    <div aria-busy={isLoading}>
      {error && <Failure error={error} retry={reload} />}
      {data === undefined ? !error && <Loading /> : children(data)}
    </div>
  );
}

export function More({ paged: { data, more } }: { paged: Paged<Page<unknown>> }) {
  if (!data?.next) return null;
  return (
    <button type="button" class="more" onClick={more}>
      Show more of {number(data.total)}
    </button>
  );
}
