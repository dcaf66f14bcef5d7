import { createRequire } from "node:module";

const ESCAPE = /&#?\w{2,10};/g;

// Most text has no escapes, so their table loads on first use.
const require = createRequire(import.meta.url);
const decode = (escaped: string) => (require("entities") as typeof import("entities")).decodeHTMLStrict(escaped);

/** Decodes HTML's escapes, such as "&amp;" and "&#8217;". */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, decode);
}

/** For each offset in the decoded text, the offset in the text as given. */
function givenOffsets(text: string): number[] {
  const offsets: number[] = [];
  let at = 0;
  for (const { 0: escaped, index } of text.matchAll(ESCAPE)) {
    const decoded = decode(escaped);
    if (decoded === escaped) continue;
    while (at < index) offsets.push(at++);
    for (let units = decoded.length; units > 0; units--) offsets.push(index);
    at += escaped.length;
  }
  while (at <= text.length) offsets.push(at++);
  return offsets;
}

/** Copies a result found in `unescaped(text)`, with every span in it moved back to point into `text` itself. */
export function pointingInto<Result>(text: string, result: Result): Result {
  const offsets = givenOffsets(text);
  const moved = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(moved);
    if (typeof value !== "object" || value === null) return value;
    const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, moved(inner)]));
    if (typeof copy.start !== "number" || typeof copy.end !== "number") return copy;
    const [start, end] = [offsets[copy.start], offsets[copy.end]];
    return { ...copy, start, end, ...("text" in copy && { text: text.slice(start, end) }) };
  };
  return moved(result) as Result;
}
