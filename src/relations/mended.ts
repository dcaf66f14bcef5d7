import { wordSet } from "../collections.js";
import { assembleSentence, type ParsedSentence, type SentenceEntity } from "../parse/sentence.js";
import { mendSentence } from "../simplify/mend.js";
import type { FrameRules, Trigger } from "../verbnet/frames.js";
import { withFirmsForSurnames } from "./clientele.js";

const LABEL = /^([A-HJ-Z]|\d{1,2})$/;
const CAPITALISED = /^\p{Lu}\p{Ll}/u;
const SITES = wordSet("REF PIPE TERM OFI");
const FOOD_OILS = wordSet(
  "palm olive soy soybean soya sunflower rapeseed canola coconut fish vegetable edible cooking",
);

/** Mentions, frames and clauses each read the mended sentence, and it is made once for all of them. */
const made = new WeakMap<ParsedSentence, { rules: FrameRules; mended: ParsedSentence }>();

/** The sentence with its tree mended by what the rules know of the trade's words. Word indices stay as they are. */
export function mendedSentence(sentence: ParsedSentence, rules: FrameRules): ParsedSentence {
  const known = made.get(sentence);
  if (known?.rules === rules) return known.mended;
  const isListedAs = (form: Trigger["form"]) => (spelling: string) =>
    rules.wordTriggers.get(spelling)?.some((trigger) => trigger.form === form) ?? false;
  const mended = mendSentence(withLabelledSites(withFoodOils(withFirmsForSurnames(sentence)), rules), {
    isNoun: isListedAs("noun"),
    isVerb: isListedAs("verb"),
    isProduct: (type) => rules.kindOf(type) === "product",
  });
  made.set(sentence, { rules, mended });
  return mended;
}

/** The tagger takes the "oil" of "palm oil" for petroleum. */
function withFoodOils(sentence: ParsedSentence): ParsedSentence {
  const kindBefore = ({ type, first }: SentenceEntity) => {
    const word = sentence.words[first - 1];
    return type === "PROD" && word && !word.entity && FOOD_OILS.has(word.lower) ? word : undefined;
  };
  if (!sentence.entities.some(kindBefore)) return sentence;
  const entities = sentence.entities.map((entity) => {
    const kind = kindBefore(entity);
    return kind ? { ...entity, text: `${kind.text} ${entity.text}`, start: kind.start, first: kind.index } : entity;
  });
  return assembleSentence(sentence.words, entities);
}

/**
 * "Plant B" and "Terminal 2" are names, though neither word is one, and so the tagger can miss them. It can also only
 * guess what "Site A" is, and would make it another node in each sentence.
 */
function withLabelledSites(sentence: ParsedSentence, rules: FrameRules): ParsedSentence {
  const found: Omit<SentenceEntity, "head">[] = [];
  for (const { entity, lower, text, start, index } of sentence.words) {
    const type = rules.anaphors.get(lower)?.[0];
    const label = sentence.words[index + 1];
    if (!type || !label || !LABEL.test(label.text)) continue;
    const isGuessed =
      entity?.first === index && entity.last === label.index && SITES.has(entity.type) && entity.type !== type;
    const isMisread = (other: SentenceEntity | undefined) =>
      !other || (other.first >= index && other.last <= label.index && rules.kindOf(other.type) === "product");
    if (!isGuessed && !(CAPITALISED.test(text) && isMisread(entity) && isMisread(label.entity))) continue;
    const name = `${text} ${label.text}`;
    found.push({ type, text: name, start, end: label.end, confidence: 1, first: index, last: label.index });
  }
  if (found.length === 0) return sentence;
  const others = sentence.entities.filter(
    ({ first }) => !found.some((site) => first >= site.first && first <= site.last),
  );
  return assembleSentence(
    sentence.words,
    [...others, ...found].sort((a, b) => a.first - b.first),
  );
}
