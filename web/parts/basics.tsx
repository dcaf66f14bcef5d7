import type { ComponentChildren } from "preact";
import { moment, number } from "../lib/format.js";

const TONES = new Map(
  Object.entries({
    good: ["actual", "delivered", "ok", "upgrade", "resume", "award", "extend"],
    info: ["planned", "pending", "info", "low"],
    warn: ["possible", "medium", "impose", "replaying"],
    bad: ["stopped", "failed", "failing", "high", "critical", "downgrade", "halt", "terminate"],
  }).flatMap(([tone, words]) => words.map((word) => [word, tone])),
);

/** A status, a severity or a state, in the colour that its word implies. */
export function Badge({ of, children = of }: { of: string; children?: ComponentChildren }) {
  return <span class={`badge ${TONES.get(of) ?? ""}`}>{children}</span>;
}

export function Time({ at }: { at: string | undefined }) {
  if (!at) return <span class="muted">never</span>;
  return (
    <time dateTime={at} title={`UTC. Your time: ${new Date(at).toLocaleString()}`}>
      {moment(at)}
    </time>
  );
}

/** An address from the news is live only if it is http or https. */
export function OutsideLink({ url, children }: { url: string | undefined; children: ComponentChildren }) {
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return <span>{children}</span>;
  return (
    <a href={url} target="_blank" rel="noopener noreferrer" title={url}>
      {children} <span aria-hidden="true">↗</span>
    </a>
  );
}

interface PanelProps {
  title: string;
  total?: number;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Panel({ title, total, tools, children }: PanelProps) {
  return (
    <section class="panel" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {total !== undefined && <span class="total">{number(total)}</span>}
        <div class="tools">{tools}</div>
      </header>
      {children}
    </section>
  );
}

/** Scrolls sideways where it must, also by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must take the focus
    <figure class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </figure>
  );
}

export function Table({ label, columns, children }: { label: string; columns: string[]; children: ComponentChildren }) {
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </Scroller>
  );
}
