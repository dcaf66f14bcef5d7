import type { ParsedSentence, Word } from "../parse/sentence.js";
import { formsOf } from "./inflections.js";
import { childOf, firstConjunct, hasDep, isInfinitive, isVerb, parentOf, prepositionOf } from "./tree.js";

/** A predicate with its arguments, those that the sentence leaves understood included. Each is its phrase's head. */
export interface Clause {
  /** The verb, or the noun or adjective after "be". */
  predicate: Word;
  /** The grammatical subject: in a passive, the thing acted on. */
  subject: Word | undefined;
  object: Word | undefined;
  indirectObject: Word | undefined;
  isPassive: boolean;
}

const RELATIVE_PRONOUNS = new Set(["which", "that", "who", "whom"]);
/** Nouns whose infinitive is done by their owner, not by themselves: "Norda's plan to ship". */
const CONTROL_NOUNS = formsOf(
  `plan deal agreement contract pact accord memorandum mou understanding decision effort attempt bid offer proposal
  right option commitment pledge promise intention ability permission licence license approval order tender talk
  negotiation discussion interest way need obligation capacity refusal failure threat move waiver year term`,
  "noun",
);
const SUBJECT_CONTROL_VERBS = formsOf("promise sign win agree reach strike have make");
/** Their infinitive is done by the noun after "on" or "to": "counts on Peru to buy". */
const RELYING_VERBS = formsOf("look count rely depend call lean bank prevail appeal");
const BE = formsOf("be");
const MAX_DEPTH = 8;

export function clauseOf(sentence: ParsedSentence, predicate: Word): Clause {
  const isPassive = isPassiveVerb(sentence, predicate);
  const object = objectOf(sentence, predicate, isPassive);
  return {
    predicate,
    subject: subjectOf(sentence, predicate),
    object,
    indirectObject: childOf(predicate, "iobj"),
    isPassive,
  };
}

/** Follows relative pronouns, participles, coordination and control verbs to the word that a predicate is about. */
export function subjectOf(sentence: ParsedSentence, predicate: Word, depth = 0): Word | undefined {
  const own = predicate.children.findLast((child) => hasDep(child, "nsubj") && child.upos !== "CCONJ");
  if (own) return antecedentOf(sentence, predicate, own);
  const parent = parentOf(sentence, predicate);
  if (!parent || depth > MAX_DEPTH) return undefined;
  if (hasDep(predicate, "acl")) {
    const isControlled = CONTROL_NOUNS.has(parent.lower) && childOf(predicate, "mark") !== undefined;
    return isControlled ? ownerOf(sentence, parent, depth + 1) : parent;
  }
  if (predicate.dep === "xcomp" && !SUBJECT_CONTROL_VERBS.has(parent.lower)) {
    const object = childOf(parent, "obj") ?? childOf(parent, "iobj");
    if (object && object.index < predicate.index) return object;
  }
  const reliedOn = RELYING_VERBS.has(parent.lower) && isInfinitive(predicate) ? childOf(parent, "obl") : undefined;
  if (
    reliedOn?.entity &&
    reliedOn.index < predicate.index &&
    ["on", "upon", "to"].includes(prepositionOf(reliedOn) ?? "")
  ) {
    return reliedOn;
  }
  const main = predicate.dep === "conj" ? mainClauseResumed(sentence, predicate) : undefined;
  if (main) return subjectOf(sentence, main, depth + 1);
  if (["xcomp", "conj", "ccomp", "csubj", "parataxis"].includes(predicate.dep) || hasDep(predicate, "advcl")) {
    return subjectOf(sentence, parent, depth + 1);
  }
  return undefined;
}

/** In "sells to Vell, which is in debt, and ships to Peru" the comma closes the inner clause. */
function mainClauseResumed(sentence: ParsedSentence, verb: Word): Word | undefined {
  const conjunction = childOf(verb, "cc");
  const first = firstConjunct(sentence, verb);
  const isInner = first.dep === "acl:relcl" || (first.dep === "advcl" && first.head < first.index);
  if (!isInner || !conjunction || sentence.words[conjunction.index - 1]?.text !== ",") return undefined;
  let above = parentOf(sentence, first);
  while (above && !isVerb(above)) above = parentOf(sentence, above);
  return above && above.index < first.index ? above : undefined;
}

/** Whose plan or deal a noun is: its possessor, or the subject of the clause that it stands in. */
export function ownerOf(sentence: ParsedSentence, noun: Word, depth = 0): Word | undefined {
  const possessor = childOf(noun, "nmod:poss");
  if (possessor) return possessor;
  if (childOf(noun, "nsubj")) return subjectOf(sentence, noun, depth + 1);
  const parent = parentOf(sentence, noun);
  if (!parent || depth > MAX_DEPTH || hasDep(noun, "nsubj")) return undefined;
  return isVerb(parent) || parent.upos === "ADJ"
    ? subjectOf(sentence, parent, depth + 1)
    : ownerOf(sentence, parent, depth + 1);
}

/** For a relative pronoun, the noun that its clause describes. Any other word stands for itself. */
export function antecedentOf(sentence: ParsedSentence, predicate: Word, word: Word): Word {
  if (!RELATIVE_PRONOUNS.has(word.lower)) return word;
  const clause = firstConjunct(sentence, predicate);
  const parent = parentOf(sentence, clause);
  if (parent && hasDep(clause, "acl")) return parent;
  const before = sentence.words[word.index - (sentence.words[word.index - 1]?.text === "," ? 2 : 1)];
  return before?.xpos.startsWith("NN") ? before : word;
}

function isPassiveVerb(sentence: ParsedSentence, verb: Word): boolean {
  if (verb.children.some((child) => child.dep === "aux:pass")) return true;
  if (verb.xpos !== "VBN") return false;
  const auxiliary = verb.children.findLast((child) => child.dep === "aux");
  if (auxiliary) return BE.has(auxiliary.lower);
  if (childOf(verb, "obj")) return false;
  if (verb.dep !== "conj") return verb.dep !== "root" || !childOf(verb, "nsubj") || !!childOf(verb, "nsubj:pass");
  const first = firstConjunct(sentence, verb);
  return first.xpos !== "VBN" || isPassiveVerb(sentence, first);
}

function objectOf(sentence: ParsedSentence, verb: Word, isPassive: boolean): Word | undefined {
  const own = verb.children.findLast((child) => child.dep === "obj");
  if (own) return antecedentOf(sentence, verb, own);
  if (isPassive || !isVerb(verb)) return undefined;
  const parent = parentOf(sentence, verb);
  // "buys and sells oil": the object hangs on either verb, and follows both.
  const partner = verb.dep === "conj" ? parent : childOf(verb, "conj");
  const shared = partner && childOf(partner, "obj");
  if (shared && shared.index > verb.index && Math.abs(partner.index - verb.index) <= 4) return shared;
  if (!parent) return undefined;
  // "the oil that Norda sells", "oil to sell"
  const subject = childOf(verb, "nsubj");
  if (verb.dep === "acl:relcl" && subject && !RELATIVE_PRONOUNS.has(subject.lower)) {
    return verb.children.some((child) => child.xpos === "WRB" || (child.lower === "which" && child.dep === "obl"))
      ? undefined
      : parent;
  }
  return verb.dep === "acl" && isInfinitive(verb) && parent.entity?.type === "PROD" ? parent : undefined;
}
