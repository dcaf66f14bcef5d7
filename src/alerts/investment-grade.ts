import type { NewsEvent } from "../records.js";
import type { Scales } from "../relations/events/scales.js";

const BELOW_THE_LINE = "(below|sub|non)[ -]investment[ -]grade";
const WAS_JUNK = new RegExp(
  String.raw`\b(keep(s|ing)?|kept|remain\w*|stay\w*|still|already)( (?!to |into )\S+){0,4} \W?(junk|speculative|${BELOW_THE_LINE})`,
  "i",
);
/** The size of a cut, and not the distance in "two notches below investment grade". */
const NOTCHES =
  /\b(a|one|single|two|three|four|five|[1-9])[ -]notch(?:es)?\b(?! (?:below|above|under|into|short|away))/i;
const COUNTS: Record<string, number> = { a: 1, one: 1, single: 1, two: 2, three: 3, four: 4, five: 5 };

export function losesInvestmentGrade({ action, roles, evidence: { text } }: NewsEvent, scales: Scales): boolean {
  const [from, to] = [roles.from, roles.to].map((grade) => grade && scales.rankOf(grade.text));
  if (action !== "downgrade" || to?.isInvestmentGrade || (to && to.isInvestmentGrade === undefined)) return false;
  if (from && to) return from.isInvestmentGrade === true;
  if (from?.isInvestmentGrade === false) return false;
  // The news often leaves out the old grade. Then the size of the cut, the words or the nearness of the line must tell.
  const crossesIn = (notches: number) =>
    scales.grades.some((grade) => {
      const other = scales.rankOf(grade)!;
      return other.isInvestmentGrade && other.scale === to?.scale && to.rank - other.rank <= notches;
    });
  if (crossesIn(1)) return true;
  if (/\b(deeper|further)\b/i.test(text)) return false;
  const size = NOTCHES.exec(text)?.[1]?.toLowerCase();
  if (to && size) return crossesIn(COUNTS[size] ?? Number(size));
  if (/\b(to|into) \W?junk\b/i.test(text)) return true;
  return !WAS_JUNK.test(text) && (new RegExp(`\\b${BELOW_THE_LINE}`, "i").test(text) || crossesIn(2));
}
