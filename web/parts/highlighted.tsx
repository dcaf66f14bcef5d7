import type { ComponentChildren } from "preact";
import type { Mark } from "../lib/facts.js";
import type { Span } from "../lib/types.js";

/** Marks that overlap an earlier one are left out, as are those outside the text, such as a pronoun's antecedent. */
export function Highlighted({ span, marks, withLabels }: { span: Span; marks: Mark[]; withLabels?: boolean }) {
  const slice = (start: number, end: number) => span.text.slice(start - span.start, end - span.start);
  const pieces: ComponentChildren[] = [];
  let done = span.start;
  for (const { start, end, kind, label } of marks.toSorted((a, b) => a.start - b.start)) {
    if (start < done || end > span.end) continue;
    pieces.push(
      slice(done, start),
      <mark class={kind} title={label} data-label={withLabels ? label : undefined}>
        {slice(start, end)}
      </mark>,
    );
    done = end;
  }
  return <>{[...pieces, slice(done, span.end)]}</>;
}
