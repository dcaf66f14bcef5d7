import { extname } from "node:path";
import { isFieldName } from "./fields.js";
import { LIMITS } from "./limits.js";
import type { InputOptions } from "./options.js";

export const INPUT_FORMATS = ["text", "markdown", "json", "jsonl", "csv", "tsv", "html", "feed"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

const BY_EXTENSION: Record<string, InputFormat> = {
  ...{ ".md": "markdown", ".markdown": "markdown", ".json": "json", ".jsonl": "jsonl", ".ndjson": "jsonl" },
  ...{ ".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".html": "html", ".htm": "html", ".xhtml": "html" },
  ...{ ".rss": "feed", ".atom": "feed", ".rdf": "feed" },
};

/** Excel's "Unicode text" is a table called .txt. Prose doesn't have two known column names on a line of short cells. */
function hasHeader(head: string, options: InputOptions): boolean {
  return head.split(/[\r\n]+/, 4).some((line) => {
    const cells = line.slice(0, 2000).split(/[,;\t|]/);
    const known = cells.filter((cell) => isFieldName(cell, options)).length;
    return known >= 2 && cells.every((cell) => cell.length < 40 && !/[.:]\s*$/.test(cell));
  });
}

/** By the file's extension, where that is a known one, and otherwise by how the text begins. */
export function detectFormat(name: string, head: string, options: InputOptions): InputFormat {
  const named = BY_EXTENSION[extname(name.toLowerCase().replace(/\.gz(ip)?$/, ""))];
  const start = head.trimStart().slice(0, 8192);
  if (/^\{/.test(start) && /"version"\s*:\s*"https?:\\?\/\\?\/jsonfeed\.org/.test(start)) return "feed";
  if (named === "jsonl" && /^(\{|\[)[ \t]*[\r\n]/.test(start)) return "json";
  if (named) return named;
  if (/^\s*\{[^\r\n]*\}[ \t]*[\r\n]/.test(head.slice(0, LIMITS.recordBytes))) return "jsonl";
  if (/^(\{\s*"|\[\s*(\{\s*)?"|\[\s*\]\s*$)/.test(start) || /^\{.*[\r\n]+\{"/.test(start)) return "json";
  if (start.startsWith("<")) {
    if (/<(rss|feed|rdf:RDF)[\s>]/i.test(start)) return "feed";
    if (/<(!doctype html|html|head|body|article|div|h1|p)[\s>]/i.test(start)) return "html";
    if (start.startsWith("<?xml")) return "feed";
  }
  return hasHeader(start, options) ? "csv" : "text";
}
