/** What a sentence says of when its flow ran, beyond the relation's status. */
import type { Fact } from "../records.js";
import { isRelation, partiesOf } from "./facts.js";
import type { Link } from "./queries.js";

/** The most that `yearsBack` counts. It stands for any time before a halt. */
export const LONG_AGO = 7;

const RESUMING = /\b(resum|re-?start|restor|re-?open|reviv)/i;
const STILL_SHUT =
  /\b(remain(s|ed)?|stay(s|ed)?|(is|are|was|were) still) (shut|closed|offline|halted|suspended|idled?|out of service)\b/;
/** Ends the words before "remains shut" where they point back to the flow or its site. */
const SAME_SITE = /\b(it|but|and|the [a-z]+|flows|supplies|deliveries|shipments|exports)$/;

const PAST_VERB = /(?<!-)\b([a-z]+ed|began|bought|brought|got|sent|sold|took)\b/;
const DATE = String.raw`\b(?:(?:in|during|until|between \d{4} and|from \d{4} to) (?:[a-z]+ )?((?:19|20)\d\d)|last year)\b`;
const OPENING_DATE = new RegExp(`^(?:back )?${DATE}`, "i");
const LATER_DATE = new RegExp(DATE, "i");
/** Past one of these, a date belongs to something else: "under a deal signed in 2019", "more than in 2019". */
const OTHER_CLAUSE = /[,;:] |\b(after|as|before|but|since|than|that|under|when|which|while|now|this)\b/;

const lastWords = (text: string) => text.split(" ").slice(-4).join(" ");

function yearsBackOf(before: string, trigger: string, after: string, year: number): number {
  if (!PAST_VERB.test(lastWords(before) + trigger)) return 0;
  const later = LATER_DATE.exec(after);
  const between = after.slice(0, later?.index);
  const isOwn = !OTHER_CLAUSE.test(between) && !/\b([a-z]+ed|built) $/.test(between);
  const date = (isOwn && later) || (OTHER_CLAUSE.test(before.replace(", ", " ")) ? null : OPENING_DATE.exec(before));
  return date ? Math.min(Math.max(date[1] ? year - Number(date[1]) : 1, 0), LONG_AGO) : 0;
}

function saysStillShut(fact: Fact): boolean {
  const found = STILL_SHUT.exec(fact.evidence.text);
  if (!found) return false;
  const before = fact.evidence.text.slice(0, found.index).replace(/(, which)? $/, "");
  // In "The field, which supplies the refinery, remains shut" the subject comes before the aside.
  const subject = before.endsWith(",") ? before.slice(0, before.indexOf(", ")) : before;
  return SAME_SITE.test(subject) || partiesOf(fact).some(({ party }) => subject.endsWith(party.text));
}

/** `at` is the news' own time. */
export function timingOf(fact: Fact, at: string): Pick<Link, "resumes" | "yearsBack"> {
  if (!isRelation(fact) || fact.status !== "actual") return { resumes: false, yearsBack: 0 };
  const { evidence, trigger } = fact;
  const before = evidence.text.slice(0, trigger.start - evidence.start);
  const after = evidence.text.slice(trigger.end - evidence.start);
  const isShut = saysStillShut(fact) && !RESUMING.test(lastWords(before) + trigger.text);
  const yearsBack = isShut ? LONG_AGO : yearsBackOf(before, trigger.text, after, new Date(at).getUTCFullYear());
  return { resumes: yearsBack === 0 && RESUMING.test(evidence.text), yearsBack };
}
