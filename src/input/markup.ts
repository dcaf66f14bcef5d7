import { createRequire } from "node:module";
import { wordSet } from "../collections.js";
import { OfftakeError } from "../errors.js";
import { unescaped } from "./escapes.js";
import { LIMITS } from "./limits.js";

const HIDDEN = wordSet("script style noscript template svg head title iframe object button select figcaption");
const BLOCKS = wordSet(
  "p div section article main header footer aside nav h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table tr td th caption blockquote pre hr address",
);
const INLINE = wordSet("a b i u s em strong span font small big sub sup mark abbr cite code q time img br wbr");

/** A whole tag, so that "<a year ago" and "<press@example.com>" are none. */
const tagOf = (names: Iterable<string>) => String.raw`</?(?:${[...names].join("|")})(?:\s+[\w:-]+\s*=[^<>]*|\s*/?)>`;
const LAYOUT_TAG = new RegExp(tagOf([...BLOCKS, ...HIDDEN]), "i");
const LINE_BREAK_TAG = new RegExp(String.raw`${tagOf(["br"])}[ \t]*\r?\n?`, "gi");
const INLINE_TAG = new RegExp(`${tagOf(INLINE)}|<!--[^<>]*-->`, "gi");

// Plain text is the usual input, so the parser loads on first use.
const require = createRequire(import.meta.url);
const parserPackage = () => require("htmlparser2") as typeof import("htmlparser2");

export function hasMarkup(text: string): boolean {
  return /<\/(p|div|a|b|i|em|strong|span|li|h[1-6])>|<(p|br ?\/?)>/i.test(text);
}

export function markupTooDeep(): OfftakeError {
  return new OfftakeError(
    `The markup is nested over the limit of ${LIMITS.markupNesting} levels: save it as plain text.`,
  );
}

/** The text that a browser would show, with a blank line between blocks. Refuses markup nested too deeply. */
export function htmlToText(html: string, onElement?: (depth: number) => void): string {
  const parts: string[] = [];
  let depth = 0;
  let hiddenAt = 0;
  const parser = new (parserPackage().Parser)({
    onopentag(name, attributes) {
      if (++depth > LIMITS.markupNesting) throw markupTooDeep();
      onElement?.(depth);
      if (!hiddenAt && (HIDDEN.has(name) || "hidden" in attributes)) hiddenAt = depth;
      if (!hiddenAt) parts.push(name === "br" ? "\n" : BLOCKS.has(name) ? "\n\n" : "");
    },
    onclosetag(name) {
      if (depth-- === hiddenAt) hiddenAt = 0;
      if (!hiddenAt && BLOCKS.has(name)) parts.push("\n\n");
    },
    ontext(text) {
      if (!hiddenAt) parts.push(text.replace(/\s+/g, " "));
    },
  });
  parser.end(html);
  const spaced = parts
    .join("")
    .replace(/\s+/g, (gap) => (/\n.*\n/s.test(gap) ? "\n\n" : gap.includes("\n") ? "\n" : " "));
  return spaced.trim();
}

/** Text from a file or a cell without what a web page left in it: tags, or just entities such as "&amp;". */
export function withoutMarkup(text: string): string {
  if (!hasMarkup(text)) return unescaped(text);
  if (LAYOUT_TAG.test(text)) return htmlToText(text);
  // With no blocks, the text's own line breaks are all the layout that it has.
  return unescaped(text.replace(LINE_BREAK_TAG, "\n").replace(INLINE_TAG, "")).trim();
}
