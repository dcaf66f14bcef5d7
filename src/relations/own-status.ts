import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { Status } from "../records.js";
import { formsOf } from "../simplify/inflections.js";
import { childOf, hasDep } from "../simplify/tree.js";
import { OF_MODALS, OVER_CLAUSES } from "./status-words.js";

const NEGATIONS = new Set(["not", "n't", "never", "neither", "nor"]);
const NEGATIVE_DETERMINERS = new Set(["no", "neither", "zero"]);
const CONDITIONS = new Set(["if", "unless", "whether"]);
const HEDGES = new Set(["possibly", "potentially", "perhaps", "probably", "likely", "allegedly"]);
const BYGONE = new Set(["formerly", "once", "previously"]);
const BE = formsOf("be");
const CLAUSE_REACH = 20;

/** A predicate's status by its own negation, modals, conditions and adverbs, whatever governs it. */
export function ownStatus(sentence: ParsedSentence, predicate: Word): Status {
  if (isBygone(sentence, predicate)) return "stopped";
  let status: Status = "actual";
  let isNegated = false;
  let isConditional = false;
  for (const child of predicate.children) {
    if (NEGATIONS.has(child.lower))
      isNegated ||= !["only", "just"].includes(sentence.words[child.index + 1]?.lower ?? "");
    else if (child.dep === "det") isNegated ||= child.lower === "no";
    else if (hasDep(child, "aux")) status = (OF_MODALS.get(child.lower) as Status | undefined) ?? status;
    else if (child.dep === "mark") {
      isNegated ||= ["without", "instead", "rather"].includes(child.lower);
      isConditional ||= CONDITIONS.has(child.lower);
      // "until supplies resume"
      if (child.lower === "until" && OVER_CLAUSES.get(predicate.lower) === "prolongs") return "stopped";
    } else if (child.dep === "advmod") isConditional ||= HEDGES.has(child.lower);
    else if (child.dep === "obj" || hasDep(child, "nsubj")) isNegated ||= isNegativePhrase(child);
  }
  if (isConditional) return "possible";
  if (isNegated) return isFollowedBy(sentence, predicate, ["since", "anymore"]) ? "stopped" : "denied";
  if (status === "planned") return predicate.children.some(isCondition) ? "possible" : status;
  const isPast = predicate.xpos === "VBD" || ["was", "were", "had"].includes(childOf(predicate, "aux")?.lower ?? "");
  const isEnding = OVER_CLAUSES.get(predicate.lower) === "stopped";
  return status === "actual" && isPast && !isEnding && isFollowedBy(sentence, predicate, ["until"])
    ? "stopped"
    : status;
}

/** "no longer ships", "once shipped", "used to ship" */
function isBygone({ words }: ParsedSentence, predicate: Word): boolean {
  const [third, second, first] = [3, 2, 1].map((back) => words[predicate.index - back]?.lower ?? "");
  if (second === "no" && first === "longer") return true;
  if (second === "used" && first === "to") return !BE.has(third!) && words[predicate.index - 2]!.dep !== "acl";
  return predicate.children.some(
    ({ lower, index, dep }) =>
      (lower === "longer" && words[index - 1]?.lower === "no") ||
      (BYGONE.has(lower) && dep === "advmod" && index > 0 && words[index + 1]?.lower !== "again"),
  );
}

function isFollowedBy({ words }: ParsedSentence, predicate: Word, cues: string[]): boolean {
  const rest = words.slice(predicate.index + 1, predicate.index + CLAUSE_REACH);
  const next = rest.find(
    ({ lower, upos, dep }) => cues.includes(lower) || (upos === "VERB" && dep !== "amod") || lower === ",",
  );
  return next !== undefined && cues.includes(next.lower);
}

function isNegativePhrase(head: Word): boolean {
  if (head.lower === "none" || head.lower === "nothing") return true;
  return head.children.some((child) => child.index < head.index && NEGATIVE_DETERMINERS.has(child.lower));
}

function isCondition(word: Word): boolean {
  return word.dep === "advcl" && word.children.some((child) => child.lower === "if" || child.lower === "unless");
}
