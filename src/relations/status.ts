import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { Status } from "../records.js";
import { childOf, hasDep, isInfinitive, isVerb, parentOf, prepositionOf } from "../simplify/tree.js";
import { ownStatus } from "./own-status.js";
import { CUTTING, type Effect, OF_ADJECTIVES, OVER_CLAUSES, OVER_NOUNS, STOPS_WITH_PARTICLE } from "./status-words.js";

/** Governors further up than this have no bearing, and the limit keeps long chains linear. */
const MAX_DEPTH = 8;
const GOVERNOR_REACH = 22;
const RANKS = new Set(["first", "last", "only", "latest"]);
const HEARSAY = /^(report|claim|allegation|suggestion|accusation|rumou?r)s?$/;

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
  return inherited !== "actual" ? inherited : own !== "actual" ? own : statusOfAdjectives(word);
}

function inheritedStatus(sentence: ParsedSentence, predicate: Word, depth: number): Status {
  const parent = parentOf(sentence, predicate);
  const hasSubject = childOf(predicate, "nsubj") !== undefined;
  // Headlines write the future as an infinitive: "Norda to supply Vell".
  if (isInfinitive(predicate) && (!parent || hasSubject)) return "planned";
  if (!parent) return "actual";
  if (predicate.dep === "conj" && !isInfinitive(predicate)) return sharedStatus(sentence, predicate, parent, depth);
  const above = () => statusAt(sentence, parent, depth + 1);
  const effect = effectOf(sentence, parent, OVER_CLAUSES);
  if (hasSubject && HEARSAY.test(parent.lower)) return above() === "denied" ? "denied" : "possible";
  if (predicate.dep === "ccomp" && hasSubject) {
    if (effect === "denied" || effect === "possible" || parent.lower.startsWith("expect")) return effect as Status;
    return predicate.xpos === "VB" && !childOf(predicate, "aux") ? unrealOnly(above()) : "actual";
  }
  if (effect && (predicate.dep === "xcomp" || isInfinitive(predicate) || isGerundOfPreposition(predicate))) {
    return apply(effect, above());
  }
  if (isInfinitive(predicate)) return statusOfInfinitive(sentence, predicate, parent, depth);
  if (predicate.dep === "xcomp") return unrealOnly(above());
  // A participle shares the fate of its noun or clause: "a proposed line carrying oil".
  if (predicate.dep === "acl" && !hasSubject) return above() === "denied" ? "actual" : above();
  if (predicate.dep === "advcl" && predicate.xpos === "VBG" && !childOf(predicate, "mark")) return unrealOnly(above());
  return "actual";
}

function unrealOnly(status: Status): Status {
  return status === "planned" || status === "possible" ? status : "actual";
}

function isGerundOfPreposition(word: Word): boolean {
  const mark = word.xpos === "VBG" ? childOf(word, "mark") : undefined;
  return mark !== undefined && ["from", "of", "on", "about", "in", "for"].includes(mark.lower);
}

/** Parsers often mishang an infinitive, as in "signed a deal with Vell to supply gas", so look back for its governor. */
function statusOfInfinitive(sentence: ParsedSentence, infinitive: Word, parent: Word, depth: number): Status {
  for (let index = infinitive.index - 1; index >= Math.max(0, infinitive.index - GOVERNOR_REACH); index--) {
    const word = sentence.words[index]!;
    const effect = word.entity || word.upos === "ADP" || word.upos === "ADV" ? undefined : OVER_CLAUSES.get(word.lower);
    if (effect === "planned" || effect === "possible") return apply(effect, statusAt(sentence, word, depth + 1));
    if (word.upos === "VERB" && word.dep !== "amod") break;
  }
  const outer = statusAt(sentence, parent, depth + 1);
  const isPurposeOfThing = infinitive.dep === "acl" && !parent.children.some(({ lower }) => RANKS.has(lower));
  if (isPurposeOfThing) return outer === "actual" ? "planned" : outer;
  return outer === "stopped" ? "actual" : outer;
}

/** A verb joined to another shares its auxiliaries, unless it has a subject or a tense of its own. */
function sharedStatus(sentence: ParsedSentence, predicate: Word, first: Word, depth: number): Status {
  if (childOf(predicate, "nsubj") || childOf(predicate, "aux")) return "actual";
  if (predicate.xpos !== first.xpos) return "actual";
  const status = statusAt(sentence, first, depth + 1);
  if (status !== "denied" && status !== "stopped") return status;
  const isTensed = ["VBD", "VBZ", "VBP"].includes(predicate.xpos);
  const conjunction = childOf(predicate, "cc")?.lower;
  return conjunction === "but" || (isTensed && conjunction !== "or") ? "actual" : status;
}

function statusOfAdjectives(noun: Word): Status {
  const adjective = noun.children.find((child) => child.index < noun.index && OF_ADJECTIVES.has(child.lower));
  return adjective && !isVerb(noun) ? (OF_ADJECTIVES.get(adjective.lower) as Status) : "actual";
}

function statusOfNoun(sentence: ParsedSentence, noun: Word, depth: number): Status {
  const own = statusOfAdjectives(noun);
  const parent = parentOf(sentence, noun);
  if (own !== "actual" || !parent) return own;
  const above = () => statusAt(sentence, parent, depth + 1);
  if (noun.dep === "conj") return isVerb(parent) ? "actual" : above();
  if (noun.dep === "appos") return statusOfAdjectives(parent);
  if (noun.dep === "nmod:poss") return "actual";
  const preposition = prepositionOf(noun);
  const effect = isCutOff(parent, noun) ? "stopped" : effectOf(sentence, parent, OVER_NOUNS);
  const isAdverbial = hasDep(noun, "obl") && !["on", "for", "of", "to", "at", "as"].includes(preposition ?? "");
  if (isAdverbial || (effect === "stopped" && ["to", "at", "as", "after"].includes(preposition ?? ""))) return "actual";
  if (effect) return apply(effect, above());
  if (hasDep(noun, "nsubj") && OVER_CLAUSES.get(parent.lower) === "planned") {
    const complement = childOf(parent, "xcomp");
    if (complement && OVER_NOUNS.has(complement.lower)) return statusAt(sentence, complement, depth + 1);
  }
  // "halted all of its exports", "will add a million tonnes of gas"
  if (noun.dep === "nmod" && preposition === "of") return above();
  // Goods have no time of their own, as an act has: they are as real as the clause that they are in.
  return noun.entity && (noun.dep === "obj" || hasDep(noun, "nsubj")) ? unrealOnly(above()) : "actual";
}

/** "cut supplies" ends them, unless it says by how much. */
function isCutOff(verb: Word, noun: Word): boolean {
  if (!CUTTING.has(verb.lower) || !isVerb(verb) || !/^suppl(y|ies)$/.test(noun.lower)) return false;
  return ![...verb.children, ...noun.children].some((child) => prepositionOf(child) === "by" || child.lower === "back");
}

function effectOf({ words }: ParsedSentence, governor: Word, effects: ReadonlyMap<string, Effect>): Effect | undefined {
  const near = [...governor.children, ...words.slice(governor.index + 1, governor.index + 2)];
  return near.some(({ lower }) => STOPS_WITH_PARTICLE.get(lower)?.has(governor.lower))
    ? "stopped"
    : effects.get(governor.lower);
}

/** The status under a governor that has a status of its own: "will not stop", "may agree", "cancelled a plan". */
function apply(effect: Effect, governor: Status): Status {
  switch (effect) {
    case "passes":
      return governor;
    case "prolongs":
      return governor === "denied" ? "stopped" : governor;
    case "changes":
      return unrealOnly(governor);
    case "stopped":
      return governor === "denied" || governor === "stopped" ? "actual" : governor === "possible" ? governor : effect;
    case "denied":
      return governor === "denied" ? "possible" : effect;
    default:
      return governor === "actual" || governor === "planned" ? effect : governor;
  }
}
