import { marked } from "marked";
import { parseDocument } from "yaml";
import type { Document } from "../../records.js";
import { headlineFirst, makeDocument } from "../document.js";
import { type Field, findFields, isFieldName } from "../fields.js";
import { htmlToText, markupTooDeep } from "../markup.js";
import type { InputOptions } from "../options.js";

const BETWEEN_RULES = /^---\n(.{0,10000}?)\n---(?:\n|$)/s;
const KEY = /^["']?([\p{L}\d_][\p{L}\d_ .:-]{0,40}?)["']?:(?:\s|$)/u;

/** Keys and their values, and not a section between two rules, even one that opens with "Update:". */
function isFrontMatter(yaml: string, options: InputOptions): boolean {
  const keys = yaml
    .split("\n")
    .filter((line) => /^[^\s#\]}-]/.test(line))
    .map((line) => KEY.exec(line)?.[1]);
  return keys.every(Boolean) && keys.some((key) => /^\p{Ll}\S*$/u.test(key!) || isFieldName(key!, options));
}

function frontMatterFields(yaml: string, options: InputOptions): Partial<Record<Field, string>> {
  const matter = parseDocument(yaml, { schema: "failsafe", logLevel: "silent" });
  const keys = Array.from(yaml.matchAll(/^([\w-]+):/gm), ([, key]) => key!);
  const names = Object.entries(findFields(keys, { ...options, textField: "text" }, "field"));
  return Object.fromEntries(
    names.flatMap(([field, name]) => (name && typeof matter.get(name) === "string" ? [[field, matter.get(name)]] : [])),
  );
}

function toHtml(markdown: string): string {
  try {
    return marked.parse(markdown, { async: false });
  } catch (error) {
    // The parser recurses, and runs out of stack long past the limit.
    throw error instanceof RangeError ? markupTooDeep() : error;
  }
}

/** The words of a Markdown file without its marks. Front matter may give the id, title, date and source. */
export function readMarkdown(source: string, options: InputOptions): Document {
  const markdown = makeDocument({ text: source.replace(/\r\n?/g, "\n") }).text;
  const opening = BETWEEN_RULES.exec(markdown);
  const [matter = "", yaml = ""] = opening && isFrontMatter(opening[1]!, options) ? opening : [];
  const fields = frontMatterFields(yaml, options);
  const html = toHtml(markdown.slice(matter.length));
  const text = headlineFirst(fields.title, htmlToText(html));
  const title = fields.title ?? (html.startsWith("<h1") ? text.split("\n", 1)[0] : undefined);
  return makeDocument({ ...fields, title, text }, options.dateOrder);
}
