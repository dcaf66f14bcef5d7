import { afterAll, expect, test } from "vitest";
import { createExtractor } from "../../src/index.js";

const extractor = await createExtractor();
afterAll(() => extractor.close());

const TEXT =
  "Kårstø Refining sends crude oil to Smith & Sons Terminal. Norvik’s plant supplies diesel to Marrow Chemicals.";
const links = ({ relations }) =>
  relations.map(({ supplier, recipient, status }) => [supplier?.key, recipient?.key, status]);

function spansIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [...("text" in value && "start" in value ? [value] : []), ...Object.values(value).flatMap(spansIn)];
}

test.each([
  ["no-break spaces", TEXT.replaceAll(" ", "\u00a0")],
  ["soft hyphens", TEXT.replace("Chemicals", "Chem\u00adicals").replace("supplies", "sup\u00adplies")],
  ["straight quotes", TEXT.replace("’", "'")],
  ["decomposed accents", TEXT.normalize("NFD")],
  ["hard-wrapped lines with CRLF", TEXT.replace(/(.{45,}?) /g, "$1\r\n")],
  [
    "HTML entities",
    TEXT.replace("&", "&amp;").replace("’", "&#8217;").replace("å", "&aring;").replaceAll(" to", "&nbsp;to"),
  ],
  ["escaped emoji, and what only looks like an entity", `${TEXT}\n\n&#x1F6E2; R&Dept; &nosuch; &fjlig;`],
])("a text with %s gives the same links, and spans that point into it", async (_, text) => {
  const expected = links(await extractor.extract(TEXT));
  const extraction = await extractor.extract(text, { detail: true });
  expect(expected).toHaveLength(2);
  expect(links(extraction)).toEqual(expected);
  for (const span of spansIn(extraction)) expect(text.slice(span.start, span.end)).toBe(span.text);
});
