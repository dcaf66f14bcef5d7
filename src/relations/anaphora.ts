import { placeNamed, placeOfNationality } from "../names/places.js";
import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { Party } from "../records.js";
import { subjectOf } from "../simplify/clause.js";
import { modifiersOf } from "../simplify/noun-phrase.js";
import { childOf, hasDep, isNoun, isVerb, parentOf, prepositionOf } from "../simplify/tree.js";
import type { FrameRules } from "../verbnet/frames.js";
import type { Mention } from "./flow.js";

interface Candidate {
  party: Party;
  sentence: number;
  salience: number;
}

const PRONOUNS = new Set(["it", "its", "itself", "their", "they"]);
const DEFINITE = new Set(["the", "this", "that"]);
const OTHERNESS = new Set(["other", "new", "same", "first", "second", "third", "only", "next", "top", "main"]);
/** "The country" is no city, and "the region" is no country, so countries are remembered apart from other places. */
const COUNTRY = "LOC country";
const COUNTRY_NOUNS = new Set(["country", "nation", "kingdom", "republic", "emirate", "island", "producer"]);
const SUBJECT = 3;
const POSSESSOR = 2;
const OTHER = 1;
/** How many sentences back a name is still in the reader's mind. */
const PRONOUN_REACH = 1;
const NOUN_REACH = 4;
const MAX_DEPTH = 10;

/** Reads a document's sentences in order, and resolves "it" and "the refinery" to the names met so far. */
export class Antecedents {
  private readonly bestByType = new Map<string, Candidate>();
  /** The last two, in order. */
  private subjects: Candidate[] = [];
  private sentenceNumber = 0;

  constructor(private readonly rules: FrameRules) {}

  withAnaphors(sentence: ParsedSentence, names: Mention[]): Mention[] {
    this.sentenceNumber++;
    const mentions: Mention[] = [];
    const met = new Map<number, Mention>();
    let next = 0;
    for (let index = 0; index < sentence.words.length; index++) {
      const mention = names[next]?.first === index ? names[next++] : this.anaphorAt(sentence, index, met);
      if (!mention) continue;
      mentions.push(mention);
      for (let inside = mention.first; inside <= mention.last; inside++) met.set(inside, mention);
      this.remember(sentence, mention);
      index = mention.last;
    }
    return mentions;
  }

  private remember(sentence: ParsedSentence, mention: Mention): void {
    const salience = salienceOf(sentence, mention);
    if (salience === 0) return;
    const candidate = { party: mention.party, sentence: this.sentenceNumber, salience };
    const outranks = (other: Candidate | undefined) =>
      !other || other.sentence < candidate.sentence || other.salience < salience;
    const { type, text } = mention.party;
    const isCountry = type === "LOC" && (placeNamed(text) ?? placeOfNationality(text))?.isCountry;
    const sort = isCountry ? COUNTRY : type;
    if (outranks(this.bestByType.get(sort))) this.bestByType.set(sort, candidate);
    if (salience === SUBJECT || (salience === POSSESSOR && outranks(this.subjects.at(-1)))) {
      this.subjects = [...this.subjects.slice(-1), candidate];
    }
  }

  private anaphorAt(sentence: ParsedSentence, index: number, met: Map<number, Mention>): Mention | undefined {
    const word = sentence.words[index]!;
    if (word.entity) return undefined;
    const party = PRONOUNS.has(word.lower) ? this.ofPronoun(sentence, word, met) : this.ofNoun(sentence, word, met);
    return party && { first: index, last: index, head: index, form: "anaphor", party };
  }

  private ofPronoun(sentence: ParsedSentence, pronoun: Word, met: Map<number, Mention>): Party | undefined {
    if (pronoun.dep === "expl") return undefined;
    // As a bare object, "it" is the goods far more often than a party.
    if (pronoun.dep === "obj" && sentence.words[pronoun.index + 1]?.lower !== "with") return undefined;
    const isPlural = pronoun.lower.startsWith("the");
    let clause = parentOf(sentence, pronoun);
    // In "Vell remains its supplier" the pronoun is anyone but Vell.
    const isPredicative =
      pronoun.xpos === "PRP$" && clause && (clause.dep === "xcomp" || childOf(clause, "cop")) && isNoun(clause);
    const barred = isPredicative ? subjectOf(sentence, clause!) : undefined;
    for (let depth = 0; clause && depth < MAX_DEPTH; depth++, clause = parentOf(sentence, clause)) {
      const subject = isVerb(clause) || childOf(clause, "nsubj") ? subjectOf(sentence, clause) : undefined;
      if (!subject || subject === barred || subject.index >= pronoun.index) continue;
      if (pronoun.xpos === "PRP$" && this.isAskedToBuy(clause, subject)) continue;
      const isFacility = this.rules.words.holders.has(subject.lower);
      const mention =
        met.get(subject.index) ?? met.get(childOf(subject, "appos")?.index ?? (isFacility ? subject.index - 1 : -1));
      if (mention)
        return isPlural && (mention.party.type !== "ORG" || childOf(subject, "conj")) ? undefined : mention.party;
      if (isPlural) return undefined;
      if (subject.entity?.type === "PROD" && pronoun.dep === "nsubj:pass") return undefined;
    }
    const latest = this.subjects.findLast(({ party }) => party !== met.get(barred?.index ?? -1)?.party);
    return isPlural ? undefined : this.within(latest, PRONOUN_REACH)?.party;
  }

  /** In "Peru wants Spain to buy its gas" the gas is Peru's, unless another source is named. */
  private isAskedToBuy(verb: Word, subject: Word): boolean {
    if (!hasDep(subject, "obj") && !hasDep(subject, "obl")) return false;
    const isBuying = this.rules.wordTriggers.get(verb.lower)?.some(({ frame }) => frame.subject === "recipient");
    return isBuying === true && !verb.children.some((child) => prepositionOf(child) === "from");
  }

  private ofNoun(sentence: ParsedSentence, noun: Word, met: Map<number, Mention>): Party | undefined {
    const types = this.rules.anaphors.get(noun.lower);
    if (!types || !DEFINITE.has(childOf(noun, "det")?.lower ?? "")) return undefined;
    if (noun.dep === "appos" || childOf(noun, "cop") || childOf(noun, "appos")?.entity) return undefined;
    if (noun.children.some((child) => child.entity && child.dep === "nmod" && prepositionOf(child) === "of")) {
      return undefined;
    }
    const isDescribed = modifiersOf(sentence, noun).words.some(
      (word) => OTHERNESS.has(word.lower) || word.xpos === "JJS" || met.get(word.index)?.party.type === "ORG",
    );
    if (isDescribed) return undefined;
    const sorts = types.map((type) => (type === "LOC" && COUNTRY_NOUNS.has(noun.lower) ? COUNTRY : type));
    const candidates = sorts.flatMap((sort) => this.within(this.bestByType.get(sort), NOUN_REACH) ?? []);
    return candidates.sort((a, b) => b.sentence - a.sentence || b.salience - a.salience)[0]?.party;
  }

  private within(candidate: Candidate | undefined, reach: number): Candidate | undefined {
    return candidate && this.sentenceNumber - candidate.sentence <= reach ? candidate : undefined;
  }
}

function salienceOf(sentence: ParsedSentence, mention: Mention): number {
  const { words } = sentence;
  const head = words[mention.head]!;
  const parent = parentOf(sentence, head);
  const after = words[mention.last + 1]?.text;
  // A dateline's city and agency, and a ticker, are not what a story is about.
  if (after === "(" && mention.first === 0 && head.text === head.text.toUpperCase()) return 0;
  if (after === ")" && words[mention.first - 1]?.text === "(") return 0;
  if (mention.form === "nationality") return parent && hasDep(parent, "nsubj") ? OTHER : 0;
  if (hasDep(head, "nsubj")) return SUBJECT;
  if (!parent || !hasDep(parent, "nsubj")) return OTHER;
  return head.dep === "appos" ? SUBJECT : head.dep === "nmod:poss" && !parent.entity ? POSSESSOR : OTHER;
}
