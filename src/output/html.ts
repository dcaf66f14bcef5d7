import { escapeUTF8 as escaped } from "entities/escape";
import { webAddress } from "../input/web-address.js";
import type { Extraction, Fact } from "../records.js";
import { EVENT_HEADER, eventCells, RELATION_HEADER, relationCells } from "./fact-cells.js";
import type { Result, Writer } from "./writer.js";

const START = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Offtake report</title>
<style>
:root { color-scheme: light dark; --line: #8886; --quiet: #555; }
@media (prefers-color-scheme: dark) { :root { --quiet: #bbb; } }
body { font: 16px/1.6 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
article { border-top: 1px solid var(--line); margin-top: 2rem; }
h2 { font-size: 1.2rem; margin-bottom: 0; overflow-wrap: anywhere; }
.about { color: var(--quiet); margin-top: 0; overflow-wrap: anywhere; }
.text { white-space: pre-wrap; line-height: 1.9; overflow-wrap: anywhere; }
mark { color: inherit; background: #8883; border-radius: 4px; padding: 1px 3px; }
mark::after { content: attr(title); font-size: .65em; font-weight: 600; margin-left: .4em; }
mark[title=PROD] { background: #e69f0055; }
mark[title=ORG] { background: #56b4e955; }
mark[title=LOC] { background: #009e7344; }
mark[title=REF], mark[title=PIPE], mark[title=TERM], mark[title=OFI] { background: #cc79a755; }
b { text-decoration: underline; }
.facts { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { border-bottom: 1px solid var(--line); padding: .3rem .6rem .3rem 0; text-align: left; vertical-align: top; }
td:last-child { color: var(--quiet); min-width: 16rem; }
</style>
</head>
<body>
<main>
<h1>Offtake report</h1>
<p class="about">Names are highlighted with their type. The word that signals each fact is underlined.</p>
`;

function highlighted(text: string, { entities, relations, events }: Extraction): string {
  const marks = [
    ...entities.map((span) => ({ span, open: `<mark title="${escaped(span.type)}">`, close: "</mark>" })),
    ...[...relations, ...events].map(({ trigger }) => ({ span: trigger, open: "<b>", close: "</b>" })),
  ].sort((a, b) => a.span.start - b.span.start);
  let html = "";
  let at = 0;
  for (const { span, open, close } of marks) {
    if (span.start < at) continue;
    html += escaped(text.slice(at, span.start)) + open + escaped(span.text) + close;
    at = span.end;
  }
  return html + escaped(text.slice(at));
}

function factTable<F extends Fact>(header: string[], facts: F[], cellsOf: (fact: F) => string[]): string {
  if (!facts.length) return "";
  const row = (tag: string, cells: string[]) =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join("")}</tr>\n`;
  const rows = facts.map((fact) => row("td", [...cellsOf(fact), fact.evidence.text]));
  return `<div class="facts" tabindex="0"><table>\n${row("th", [...header, "Evidence"])}${rows.join("")}</table></div>\n`;
}

function article({ document, extraction, file }: Result): string {
  const { relations, events } = extraction;
  const name = escaped(document.title ?? file ?? document.id);
  const link = webAddress(document.url);
  const about = [document.source, document.publishedAt?.slice(0, 10), document.id].filter(Boolean).join(" · ");
  const facts = factTable(RELATION_HEADER, relations, relationCells) + factTable(EVENT_HEADER, events, eventCells);
  return `<article>
<h2>${link ? `<a href="${escaped(link)}" rel="noreferrer">${name}</a>` : name}</h2>
<p class="about">${escaped(about)}</p>
<p class="text">${highlighted(document.text, extraction)}</p>
${facts || '<p class="about">No facts found.</p>\n'}</article>
`;
}

/** One file that needs no script and loads nothing. */
export const htmlWriter: Writer = { start: START, write: article, end: () => "</main>\n</body>\n</html>\n" };
