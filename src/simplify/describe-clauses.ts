import type { ParsedSentence, Word } from "../parse/sentence.js";
import type { ClauseDetail } from "../records.js";
import { type Agreement, finiteForm, formOfBe } from "./finite-verb.js";
import { formsOf } from "./inflections.js";
import { isPredicate, type Statement, statementsOf } from "./statement.js";
import { childOf, FINITE_TAGS, isNoun, isVerb, parentOf } from "./tree.js";
import { itemsOf, objectWords, reportedWords, triplesOf, verbWords } from "./triples.js";
import { itemWords, spell, wordsOf } from "./wording.js";

/** What "A and B" do together, they don't each do alone. */
const JOINT_VERBS = formsOf(
  "sign agree meet merge form share marry combine collaborate cooperate partner negotiate differ",
);
const JOINT_ADVERBS = new Set(["together", "jointly"]);

const POSSESSIVE_PRONOUNS: Record<string, string> = { its: "it", their: "they", his: "he", her: "she", our: "we" };
const MAX_CLAUSES = 100;

/** A sentence as simple clauses. Those of appositions and possessives have no verb in the text, and so no triples. */
export function describeClauses(sentence: ParsedSentence): ClauseDetail[] {
  const isPast = sentence.words.find(({ xpos }) => FINITE_TAGS.has(xpos))?.xpos === "VBD";
  const clauses: ClauseDetail[] = [];
  for (const word of sentence.words) {
    if (clauses.length >= MAX_CLAUSES) break;
    if (isPredicate(word)) {
      for (const statement of statementsOf(sentence, word)) clauses.push(...clausesOf(statement, isPast));
    }
    const implied = impliedClause(sentence, word);
    if (implied) clauses.push(implied);
  }
  return clauses.slice(0, MAX_CLAUSES);
}

function clausesOf(statement: Statement, isPast: boolean): ClauseDetail[] {
  const { type, subject, verb, indirectObject, object, reported, complement, adverbials } = statement;
  const isJoint =
    childOf(subject, "conj") !== undefined &&
    verb.some((word) => JOINT_VERBS.has(word.lower) || word.children.some(({ lower }) => JOINT_ADVERBS.has(lower)));
  // A participle or relative clause describes only the noun that it hangs on.
  const isDescribed = verb.some((word) => word.head === subject.index && word.dep.startsWith("acl"));
  const subjects = isJoint || isDescribed ? [subject] : itemsOf(subject);
  const objects = object ? itemsOf(object) : [object];
  return subjects.flatMap((head) => {
    const name = spell(isJoint ? wordsOf(head) : itemWords(head, (child) => child.dep === "obl"));
    const finite = finiteVerb(statement, { isPlural: isJoint || isPluralNoun(head), isPast });
    return objects.map((item) => {
      const parts = [
        indirectObject && itemWords(indirectObject),
        item && objectWords(item),
        complement && objectWords(complement),
        reported && reportedWords(reported),
        ...adverbials.map((adverbial) => adverbialWords(adverbial)),
      ];
      const text = [name, finite, ...parts.flatMap((words) => (words ? [spell(words)] : []))].join(" ");
      return { type, text, triples: triplesOf(statement, name, item) };
    });
  });
}

function adverbialWords(head: Word): Word[] {
  return wordsOf(head, (child) => /^(nsubj|cop|aux|mark|advcl|obl)/.test(child.dep));
}

function finiteVerb(statement: Statement, agreement: Agreement): string {
  const words = verbWords(statement);
  const [first, ...rest] = words as [Word, ...Word[]];
  if (words.some(({ xpos }) => FINITE_TAGS.has(xpos))) return spell(words);
  // An infinitive tells of an aim, not of a deed.
  if (first.lower === "to") return `${formOfBe(agreement)} ${spell(words)}`;
  if (!isVerb(first) || first.xpos === "VB") return spell(words);
  if (first.xpos === "VBN") return statement.isPassive ? `${formOfBe(agreement)} ${spell(words)}` : spell(words);

  return [finiteForm(first, agreement), spell(rest)].join(" ").trim();
}

function isPluralNoun(word: Word): boolean {
  return word.xpos === "NNS" || ["they", "we", "you"].includes(word.lower);
}

function impliedClause(sentence: ParsedSentence, word: Word): ClauseDetail | undefined {
  const parent = parentOf(sentence, word);
  if (!parent || !isNoun(parent) || (word.entity && word.entity === parent.entity)) return undefined;
  if (word.dep === "appos" && isNoun(word) && sentence.words[word.index - 1]?.text !== "(") {
    const be = formOfBe({ isPlural: isPluralNoun(parent), isPast: false });
    return { type: "SVC", text: `${spell(itemWords(parent))} ${be} ${spell(itemWords(word))}`, triples: [] };
  }
  const owner =
    word.xpos === "PRP$" ? POSSESSIVE_PRONOUNS[word.lower] : spell(itemWords(word, ({ xpos }) => xpos === "POS"));
  if (word.dep !== "nmod:poss" || word.xpos === "WP$" || !owner) return undefined;
  const have = word.xpos === "NNS" || owner === "they" || owner === "we" ? "have" : "has";
  return { type: "SVO", text: `${owner} ${have} ${spell(itemWords(parent, (child) => child === word))}`, triples: [] };
}
