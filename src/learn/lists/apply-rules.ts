import type { TaggedRange } from "../../ner/crf.js";
import { overlaps, type WordRange } from "../../parse/sentence.js";
import type { Span } from "../../records.js";
import type { EntityRule, EntityRules } from "./entity-rules.js";
import { NO_ENTITY } from "./entity-schema.js";
import type { NameMatch } from "./name-index.js";

type Match = NameMatch<EntityRule>;

const lengthOf = ({ first, last }: WordRange) => last - first + 1;

/** The winners, and those of the others that overlap none of them, in order. */
export function overlaid(winners: TaggedRange[], others: TaggedRange[]): TaggedRange[] {
  const kept = others.filter((other) => !winners.some((winner) => overlaps(winner, other)));
  return [...winners, ...kept].sort((a, b) => a.first - b.first);
}

function* patternMatches(rules: EntityRule[], text: string, tokens: readonly Span[]): Generator<Match> {
  const offset = tokens[0]!.start;
  const sentence = text.slice(offset, tokens.at(-1)!.end);
  for (const owner of rules) {
    for (const pattern of owner.patterns) {
      for (const { 0: found, index } of sentence.matchAll(pattern)) {
        if (!found.trim()) continue;
        const [from, to] = [offset + index + found.search(/\S/), offset + index + found.trimEnd().length];
        const first = tokens.findIndex(({ start }) => start === from);
        const last = tokens.findIndex(({ end, text: word }) => end === to || (end === to + 1 && /.\.$/.test(word)));
        if (first >= 0 && last >= first) yield { first, last, owner, isCommon: false };
      }
    }
  }
}

/** A listed "copper" must not break up "Norda Copper Ltd", though it does outrank a product such as "Copper ore". */
function isPartOfName(match: Match, entity: TaggedRange, tokens: readonly Span[]): boolean {
  const isInside = entity.first <= match.first && match.last <= entity.last && lengthOf(match) < lengthOf(entity);
  const isCapitalised = (word: number) => /^\p{Lu}/u.test(tokens[word]!.text);
  return match.isCommon && isInside && entity.type !== "PROD" && isCapitalised(match.first);
}

/** Lays the rules' matches over what the models tagged. Among matches the longest wins, and then the first rule. */
export function applyEntityRules(
  { rules, names }: EntityRules,
  text: string,
  tokens: readonly Span[],
  tagged: TaggedRange[],
): TaggedRange[] {
  const yields = (match: Match) =>
    tagged.some((entity) => (match.owner.overrides ? isPartOfName(match, entity, tokens) : overlaps(match, entity)));
  const matches = [...names.matches(text, tokens), ...patternMatches(rules, text, tokens)]
    .filter((match) => !yields(match))
    .sort((a, b) => lengthOf(b) - lengthOf(a) || a.owner.rank - b.owner.rank || a.first - b.first);
  const listed: TaggedRange[] = [];
  for (const match of matches) {
    const { first, last, owner } = match;
    if (!listed.some((other) => overlaps(other, match))) listed.push({ type: owner.type, first, last, confidence: 1 });
  }
  return overlaid(listed, tagged).filter(({ type }) => type !== NO_ENTITY);
}
