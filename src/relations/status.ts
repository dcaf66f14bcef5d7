import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { Status } from "../records.js";
import { childOf, hasDep, isInfinitive, isVerb, parentOf, prepositionOf } from "../simplify/tree.js";
import {
  type Effect,
  OF_ADJECTIVES,
  OF_MODALS,
  OVER_CLAUSES,
  OVER_NOUNS,
  STOPS_WITH_PARTICLE,
} from "./status-words.js";

const NEGATIONS = new Set(["not", "n't", "never", "neither", "nor"]);
const NEGATIVE_DETERMINERS = new Set(["no", "neither", "zero"]);
const CONDITIONS = new Set(["if", "unless", "whether"]);
const HEDGES = new Set(["possibly", "potentially", "perhaps", "probably", "likely", "allegedly"]);
/** Governors further up than this have no bearing, and the limit keeps long chains linear. */
const MAX_DEPTH = 8;

/** Whether what a verb or noun names is done, planned, possible, stopped or denied, by the words that govern it. */
export function statusOf(sentence: ParsedSentence, trigger: number): Status {
  return statusAt(sentence, sentence.words[trigger]!, 0);
}

function statusAt(sentence: ParsedSentence, word: Word, depth: number): Status {
  if (depth > MAX_DEPTH) return "actual";
  if (!isVerb(word) && !childOf(word, "cop") && !childOf(word, "nsubj") && word.upos !== "ADJ") {
    return statusOfNoun(sentence, word, depth);
  }
  const own = ownStatus(sentence, word);
  if (own === "denied" || own === "stopped") return own;
  const inherited = inheritedStatus(sentence, word, depth);
  return inherited === "actual" ? own : inherited;
}

/** From the predicate's own negation, modals and conditions. */
function ownStatus(sentence: ParsedSentence, predicate: Word): Status {
  let status: Status = "actual";
  let isNegated = false;
  let isConditional = false;
  for (const child of predicate.children) {
    const next = sentence.words[child.index + 1]?.lower;
    if (child.lower === "longer" && sentence.words[child.index - 1]?.lower === "no") return "stopped";
    if (child.lower === "no" && next === "longer") return "stopped";
    if (child.lower === "formerly") return "stopped";
    if (NEGATIONS.has(child.lower)) isNegated ||= next !== "only" && next !== "just";
    else if (child.dep === "det") isNegated ||= child.lower === "no";
    else if (hasDep(child, "aux")) status = (OF_MODALS.get(child.lower) as Status | undefined) ?? status;
    else if (child.dep === "mark") {
      isNegated ||= child.lower === "without" || child.lower === "instead";
      isConditional ||= CONDITIONS.has(child.lower);
    } else if (child.dep === "advmod") isConditional ||= HEDGES.has(child.lower);
    else if (child.dep === "obj" || hasDep(child, "nsubj")) isNegated ||= isNegativePhrase(child);
  }
  if (isConditional) return "possible";
  if (isNegated) return predicate.children.some((child) => child.lower === "anymore") ? "stopped" : "denied";
  return status === "planned" && predicate.children.some(isCondition) ? "possible" : status;
}

function isNegativePhrase(head: Word): boolean {
  if (head.lower === "none" || head.lower === "nothing") return true;
  return head.children.some((child) => child.index < head.index && NEGATIVE_DETERMINERS.has(child.lower));
}

function isCondition(word: Word): boolean {
  return word.dep === "advcl" && word.children.some((child) => child.lower === "if" || child.lower === "unless");
}

function inheritedStatus(sentence: ParsedSentence, predicate: Word, depth: number): Status {
  const parent = parentOf(sentence, predicate);
  const hasSubject = childOf(predicate, "nsubj") !== undefined;
  // Headlines write the future as an infinitive: "Norda to supply Vell".
  if (isInfinitive(predicate) && (!parent || (hasSubject && predicate.dep !== "advcl"))) return "planned";
  if (!parent) return "actual";
  if (predicate.dep === "conj") return sharedStatus(sentence, predicate, parent, depth);
  const effect = stoppingEffect(parent) ?? OVER_CLAUSES.get(parent.lower);
  if (predicate.dep === "ccomp") {
    if (effect === "denied" || effect === "possible" || parent.lower.startsWith("expect")) return effect as Status;
    return "actual";
  }
  const isOpen = predicate.dep === "xcomp" || isInfinitive(predicate) || isGerundOfPreposition(predicate);
  if (!isOpen) return "actual";
  if (parent.lower === "used" && predicate.dep === "xcomp" && !childOf(parent, "aux")) return "stopped";
  if (effect) return apply(effect, statusAt(sentence, parent, depth + 1));
  if (!isInfinitive(predicate)) return "actual";
  // "signed a deal with Vell to supply gas", wherever the parser hung the infinitive.
  const noun = nounBefore(sentence, predicate);
  if (noun) return apply(OVER_CLAUSES.get(noun.lower)!, statusAt(sentence, noun, depth + 1));
  const outer = statusAt(sentence, parent, depth + 1);
  return outer === "stopped" ? "actual" : outer;
}

function isGerundOfPreposition(word: Word): boolean {
  const mark = word.xpos === "VBG" ? childOf(word, "mark") : undefined;
  return mark !== undefined && ["from", "of", "on", "about", "in", "for"].includes(mark.lower);
}

function nounBefore(sentence: ParsedSentence, infinitive: Word): Word | undefined {
  for (let index = infinitive.index - 1; index >= Math.max(0, infinitive.index - 15); index--) {
    const word = sentence.words[index]!;
    if (word.upos === "VERB") return undefined;
    if (word.upos === "NOUN" && OVER_CLAUSES.has(word.lower)) return word;
  }
  return undefined;
}

/** A verb joined to another shares its auxiliaries, unless it has a subject or a tense of its own. */
function sharedStatus(sentence: ParsedSentence, predicate: Word, first: Word, depth: number): Status {
  if (childOf(predicate, "nsubj") || childOf(predicate, "aux")) return "actual";
  if (predicate.xpos !== first.xpos) return "actual";
  const status = statusAt(sentence, first, depth + 1);
  if (status !== "denied") return status;
  const isTensed = ["VBD", "VBZ", "VBP"].includes(predicate.xpos);
  const conjunction = childOf(predicate, "cc")?.lower;
  return conjunction === "but" || (isTensed && conjunction !== "or") ? "actual" : "denied";
}

function statusOfNoun(sentence: ParsedSentence, noun: Word, depth: number): Status {
  for (const child of noun.children) {
    const status = child.index < noun.index ? OF_ADJECTIVES.get(child.lower) : undefined;
    if (status) return status as Status;
  }
  const parent = parentOf(sentence, noun);
  if (!parent) return "actual";
  if (noun.dep === "conj") return isVerb(parent) ? "actual" : statusAt(sentence, parent, depth + 1);
  if (noun.dep === "appos" || noun.dep === "nmod:poss") return "actual";
  const effect = stoppingEffect(parent) ?? OVER_NOUNS.get(parent.lower);
  if (hasDep(noun, "obl") && !["on", "for", "of"].includes(prepositionOf(noun) ?? "")) return "actual";
  if (effect) return apply(effect, statusAt(sentence, parent, depth + 1));
  if (hasDep(noun, "nsubj") && OVER_CLAUSES.get(parent.lower) === "planned") {
    const complement = childOf(parent, "xcomp");
    if (complement && OVER_NOUNS.get(complement.lower) === "passes") return "planned";
  }
  // "halted all of its exports"
  const isPart = noun.dep === "nmod" && parent.upos !== "NOUN" && prepositionOf(noun) === "of";
  return isPart ? statusAt(sentence, parent, depth + 1) : "actual";
}

function stoppingEffect(verb: Word): Effect | undefined {
  return verb.children.some((child) => STOPS_WITH_PARTICLE.get(child.lower)?.has(verb.lower)) ? "stopped" : undefined;
}

/** The status under a governor that has a status of its own: "will not stop", "may agree", "cancelled a plan". */
function apply(effect: Effect, governor: Status): Status {
  switch (effect) {
    case "passes":
      return governor;
    case "presupposes":
      return governor === "denied" ? "stopped" : governor === "possible" ? "possible" : "actual";
    case "stopped":
      return governor === "denied" || governor === "stopped" ? "actual" : governor === "possible" ? governor : effect;
    case "denied":
      return governor === "denied" ? "possible" : effect;
    default:
      return governor === "actual" || governor === "planned" ? effect : governor;
  }
}
