import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { ClauseDetail } from "../records.js";
import { antecedentOf, clauseOf } from "./clause.js";
import { formsOf } from "./inflections.js";
import { childOf, conjunctsOf, firstConjunct, hasDep, isVerb, prepositionOf } from "./tree.js";

/** A clause in ClausIE's terms, with verbs that govern each other ("agreed to ship") read as one. */
export interface Statement {
  type: ClauseDetail["type"];
  subject: Word;
  /** Auxiliaries, negation, verbs and particles, and the object of a verb that governs another. */
  verb: Word[];
  isPassive: boolean;
  indirectObject: Word | undefined;
  /** The direct object, or what follows "be" or "become". */
  object: Word | undefined;
  /** A whole clause as the object: "said that it ships oil". */
  reported?: Word | undefined;
  /** What the object is said to be: "called it a success". */
  complement: Word | undefined;
  adverbials: Word[];
}

const NEGATIONS = new Set(["not", "n't", "never", "neither", "nor"]);
/** ClausIE's verbs that are incomplete without a place or direction. */
const NEED_ADVERBIAL = formsOf("be live lie stay stand remain come go get run flow put place send bring take keep lay");
const MAX_CHAIN = 4;

export function isPredicate(word: Word): boolean {
  if (word.dep === "xcomp" || word.entity?.head === word.index) return word.dep !== "xcomp" && !!childOf(word, "cop");
  if (childOf(word, "cop")) return true;
  return (
    isVerb(word) && !word.entity && !["amod", "compound", "case", "cop", "aux", "aux:pass", "fixed"].includes(word.dep)
  );
}

/** One statement for each verb that the predicate governs, or its own if it governs none. */
export function statementsOf(sentence: ParsedSentence, predicate: Word): Statement[] {
  const first = firstConjunct(sentence, predicate);
  if (first.dep === "xcomp" && isOpenClause(first) && !childOf(predicate, "nsubj") && predicate.xpos === first.xpos)
    return [];
  const { subject, isPassive } = clauseOf(sentence, predicate);
  if (!subject) return [];
  const sharesAuxiliaries =
    first !== predicate && predicate.xpos === first.xpos && !childOf(predicate, "nsubj") && !childOf(predicate, "aux");
  const sharesNegation = childOf(predicate, "cc")?.lower === "or";
  const isShared = (word: Word) => hasDep(word, "aux") || (sharesNegation && NEGATIONS.has(word.lower));
  const shared = sharesAuxiliaries ? first.children.filter(isShared) : [];
  return chainsFrom(sentence, predicate, shared, [], 0).map((rest) => ({ subject, isPassive, ...rest }));
}

function isOpenClause(word: Word): boolean {
  return isVerb(word) || childOf(word, "cop") !== undefined;
}

function chainsFrom(
  sentence: ParsedSentence,
  predicate: Word,
  before: Word[],
  outerAdverbials: Word[],
  depth: number,
): Omit<Statement, "subject" | "isPassive">[] {
  const isCopular = childOf(predicate, "cop") !== undefined;
  const own = predicate.children.filter(
    (child) =>
      ["aux", "aux:pass", "cop", "compound:prt"].includes(child.dep) ||
      NEGATIONS.has(child.lower) ||
      (child.dep === "mark" && child.lower === "to"),
  );
  const adverbials = [
    ...outerAdverbials,
    ...predicate.children.filter((child) => hasDep(child, "obl") && antecedentOf(sentence, predicate, child) === child),
  ];
  const { object, indirectObject } = clauseOf(sentence, predicate);
  const open = childOf(predicate, "xcomp");
  if (open && isOpenClause(open) && depth < MAX_CHAIN) {
    const controller = predicate.children.filter((child) => hasDep(child, "obj") || child.dep === "iobj");
    const chain = [...before, ...own, predicate, ...controller];
    const joined = conjunctsOf(open).filter(
      (verb) => verb === open || (verb.xpos === open.xpos && !childOf(verb, "nsubj")),
    );
    const marks = open.children.filter((child) => child.dep === "mark");
    return joined.flatMap((verb) =>
      chainsFrom(
        sentence,
        verb,
        verb === open || childOf(verb, "mark") ? chain : [...chain, ...marks],
        adverbials,
        depth + 1,
      ),
    );
  }
  const verb = [...before, ...own, ...(isCopular ? [] : [predicate])].sort((a, b) => a.index - b.index);
  if (isCopular && prepositionOf(predicate)) {
    return [
      {
        type: "SVA",
        verb,
        indirectObject,
        object: undefined,
        complement: undefined,
        adverbials: [predicate, ...adverbials],
      },
    ];
  }
  const direct = isCopular ? predicate : (object ?? open);
  const reported = direct ? undefined : childOf(predicate, "ccomp");
  const complement = object && open;
  const needsAdverbial = adverbials.length > 0 && NEED_ADVERBIAL.has(predicate.lower);
  let type: Statement["type"] = needsAdverbial ? "SVOA" : "SVO";
  if (!direct && !reported) type = needsAdverbial ? "SVA" : "SV";
  else if (isCopular || (open && !object)) type = "SVC";
  else if (indirectObject) type = "SVOO";
  else if (complement) type = "SVOC";
  return [{ type, verb, indirectObject, object: direct, reported, complement, adverbials }];
}
