import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Cell } from "../lib/cell.js";

export const pageTitle = new Cell("");

export function PageHead({
  title,
  about,
  children,
}: {
  title: string;
  about?: ComponentChildren;
  children?: ComponentChildren;
}) {
  useEffect(() => pageTitle.set(title), [title]);
  return (
    <div class="page-head">
      <h1>{title}</h1>
      <p class="muted">{about}</p>
      <div class="tools">{children}</div>
    </div>
  );
}
