import { OfftakeError } from "../errors.js";
import { parseDate } from "../input/dates.js";
import type { Period } from "../sink/store.js";
import type { GraphFilters } from "./answers.js";

/** A day with no time of day runs to its end. */
function endOf(date: string): string {
  const time = parseDate(date);
  return /\d:\d\d/.test(date) ? time : time.replace("T00:00:00.000Z", "T23:59:59.999Z");
}

export function periodOf({ since, until, asOf }: GraphFilters): Period {
  const [end] = [until, asOf].flatMap((date) => (date === undefined ? [] : endOf(date))).sort();
  const start = since === undefined ? undefined : parseDate(since);
  if (start && end && start > end) {
    throw new OfftakeError(`The period starts at ${start}, after its end at ${end}: swap the two dates.`);
  }
  return { since: start, until: end };
}
