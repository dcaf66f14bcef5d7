const DASH = "(?:--?|[–—])";
const CITY = String.raw`\p{Lu}{2,20}(?:[ /.-]{1,2}\p{Lu}{2,20}){0,4}`;
const PLACE_OR_DATE = String.raw`, [\p{L}. ]{2,25}\d{0,2}(?:, \d{4})?`;
const LINE_START = "(?<![^\\r\\n])";

const DATELINE = new RegExp(
  [
    // An agency's name marks one anywhere, since bylines and summaries are often run into the story's first line.
    String.raw`(?<!\S)(?:${CITY}(?:${PLACE_OR_DATE}){0,2} |\p{Lu}\p{Ll}{2,8}\.? \d{1,2} )?\((?:Reuters|AP|AFP|Bloomberg)\) ?${DASH}`,
    String.raw`${LINE_START}${CITY}(?:${PLACE_OR_DATE}){0,2} (?:\(\p{Lu}[\p{L} ]{1,30}\)|/\p{L}{2,20}/) ?${DASH}`,
    `${LINE_START}${CITY}(?:${PLACE_OR_DATE}){1,2} ${DASH}(?= )`,
    String.raw`${LINE_START}\p{Lu}{5,20}(?: \p{Lu}{2,20})? (?:--|[–—])(?= )`,
    String.raw`${LINE_START}(?:(?:UPDATE|WRAPUP) \d{1,2}|RPT|REFILE|CORRECTED|EXCLUSIVE|BRIEF|COLUMN|ANALYSIS)-`,
  ].join("|"),
  "gu",
);

/** Where each dateline ("OSLO, May 3 (Reuters) -") or wire tag ("UPDATE 2-") starts and ends. */
export function findDatelines(text: string): { start: number; end: number }[] {
  return Array.from(text.matchAll(DATELINE), (match) => ({ start: match.index, end: match.index + match[0].length }));
}
