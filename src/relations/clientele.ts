import { assembleSentence, type ParsedSentence, type Word } from "../parse/sentence.js";
import { subjectOf } from "../simplify/clause.js";
import { formsOf } from "../simplify/inflections.js";
import { EXAMPLE_PREPOSITIONS, examplesOf, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, firstConjunct, isVerb, parentOf } from "../simplify/tree.js";

export const CLIENTS = formsOf("client customer clientele", "noun");
/** Nouns for a class of firms, which are no goods when the names of firms spell them out. */
const FIRMS = formsOf(
  `client customer clientele user brand company firm business corporation organisation organization institution agency
  broadcaster publisher retailer supermarket chain airline bank university manufacturer automaker carmaker operator`,
  "noun",
);
const HAVING = formsOf("have serve boast attract gain win count support advise represent");
const WORKING = formsOf("work");
const INCLUDING = formsOf("include");
const PERSONAL = new Set(["he", "she", "his", "her", "him", "who"]);
const LIST_REACH = 12;

/** The heads of the lists that name a class of firms: "brands in 30 countries, including A", "clients that include A". */
export function firmsListed(sentence: ParsedSentence, noun: Word): Word[] {
  if (!FIRMS.has(noun.lower) || noun.entity) return [];
  const own = examplesOf(sentence, noun);
  if (own.length > 0) return own;
  const clause = noun.children.find(({ dep, lower }) => dep === "acl:relcl" && INCLUDING.has(lower));
  if (clause) return clause.children.filter(({ dep }) => dep === "obj");
  // The list may hang on a phrase that only says where the firms are.
  for (const word of sentence.words.slice(noun.index + 1, noun.index + LIST_REACH)) {
    const preposition = prepositionBefore(sentence, word);
    if (preposition && EXAMPLE_PREPOSITIONS.has(preposition)) return word.entity?.type === "ORG" ? [word] : [];
    const isElsewhere = preposition && !["in", "across", "around", "throughout", "over"].includes(preposition);
    if (isElsewhere || (isVerb(word) && word.dep !== "case") || word.upos === "CCONJ") break;
  }
  return [];
}

/** The one whose clients they are, by the verb above: "Norda has clients", "Norda prints for a range of clients". */
export function keeperOf(sentence: ParsedSentence, noun: Word): Word | undefined {
  let word = firstConjunct(sentence, noun);
  if (prepositionBefore(sentence, word) === "of") word = parentOf(sentence, word) ?? word;
  const verb = parentOf(sentence, word);
  if (!verb || !isVerb(verb) || childOf(verb, "aux:pass")) return undefined;
  const preposition = prepositionBefore(sentence, word);
  const isKept =
    word.dep === "obj"
      ? HAVING.has(verb.lower)
      : (preposition === "for" && childOf(verb, "obj")) ||
        ((preposition === "for" || preposition === "with") && WORKING.has(verb.lower));
  return isKept ? subjectOf(sentence, verb) : undefined;
}

/** The tagger takes a firm with a surname for a person, though it has other firms as its clients. */
export function withFirmsForSurnames(sentence: ParsedSentence): ParsedSentence {
  const { words, entities } = sentence;
  const surnames = entities.filter(({ type, first, last }) => type === "PER" && first === last);
  if (surnames.length === 0 || words.some(({ lower }) => PERSONAL.has(lower))) return sentence;
  if (!entities.some(({ type }) => type === "ORG")) return sentence;
  const keepers = words
    .filter(({ lower }) => CLIENTS.has(lower))
    .map((noun) => (childOf(noun, "nmod:poss") ?? keeperOf(sentence, noun))?.entity);
  const firms = new Set(surnames.filter((surname) => keepers.includes(surname)));
  if (firms.size === 0) return sentence;
  return assembleSentence(
    words,
    entities.map((entity) => (firms.has(entity) ? { ...entity, type: "ORG" } : entity)),
  );
}
