import { messageOf, OfftakeError } from "../errors.js";
import { LIMITS } from "./limits.js";

const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])\d{16,}(?![\d.eE])/g;

export function nestingError(): OfftakeError {
  return new OfftakeError(`The JSON is nested over the limit of ${LIMITS.jsonNesting} levels: flatten it.`);
}

function checkNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > LIMITS.jsonNesting) throw nestingError();
  }
}

function syntaxError(text: string, error: unknown): OfftakeError {
  const [, cause, position] = /^(.*?)(?: in JSON)?(?: at position (\d+).*|, (?:\.\.\.)?".*)?$/s.exec(messageOf(error))!;
  const lines = text.slice(0, Number(position)).split("\n");
  const line = text.trim().includes("\n") ? `line ${lines.length}, ` : "";
  const place = position ? ` at ${line}column ${lines.at(-1)!.length + 1}` : "";
  return new OfftakeError(`The JSON is malformed${place}: ${cause!.replace(/\s+/g, " ")}.`);
}

export function parseJson(text: string): unknown {
  checkNesting(text);
  try {
    const value = JSON.parse(text);
    if (!/:\s*\d{16}/.test(text)) return value;
    // As numbers, 64-bit ids would be rounded until different documents shared one.
    return JSON.parse(text.replace(STRING_OR_LONG_INTEGER, (token) => (token[0] === '"' ? token : `"${token}"`)));
  } catch (error) {
    throw syntaxError(text, error);
  }
}

/** JSON's value, or the text itself where it is prose, which may well begin with a quote or "[Update]". */
export function jsonOrText(text: string): unknown {
  if (/^\s*(\{|\[\s*(\{|\[\s*[[{]|$))/.test(text)) return parseJson(text.trim());
  if (!/^\s*["[]/.test(text)) return text;
  try {
    return parseJson(text.trim());
  } catch {
    return text;
  }
}
