import { typeInName } from "../../names/party-key.js";
import { placeNamed } from "../../names/places.js";
import type { WordRange } from "../../parse/sentence.js";
import { overlaps } from "../../parse/sentence.js";
import type { Money, Party, Span } from "../../records.js";
import { spanOf } from "../../simplify/tree.js";
import { readNumber } from "../../text/numbers.js";
import type { Mention } from "../flow.js";
import { partyAt } from "../mentions.js";
import type { EventRule } from "./event-rules.js";
import { matchesAround } from "./matcher.js";
import { coreOf } from "./party-core.js";
import type { SentencePhrases } from "./phrases.js";
import type { RoleKind } from "./schema.js";

/** What fills a role, and the words of this sentence that gave it. */
export interface Filler extends WordRange {
  value: Party | Money | Span;
}

export type Filled = Map<string, Filler[]>;

export const isParty = (value: Span): value is Party => "key" in value;

export function isSameFiller(a: Span, b: Span): boolean {
  return isParty(a) && isParty(b) ? a.key === b.key : a.text === b.text;
}

/** Fills the roles that the rule has patterns for, then the type's others. No party takes two roles. */
export function fillRoles(rule: EventRule, phrases: SentencePhrases, mentions: Mention[]): Filled {
  const filled: Filled = new Map();
  const taken: Filler[] = [];
  const isFree = (filler: Filler) =>
    !taken.some(
      (other) => overlaps(other, filler) || (isParty(other.value) && isSameFiller(other.value, filler.value)),
    );
  for (const [role, patterns] of [...rule.find, ...rule.type.find]) {
    if (filled.has(role)) continue;
    const kind = rule.type.roles.get(role)!;
    const accept = (captured: WordRange[]) => {
      const fillers = captured.flatMap((range) => fillerOf(kind, range, phrases, mentions) ?? []).filter(isFree);
      if (fillers.length > 0) filled.set(role, kind === "parties" ? fillers : fillers.slice(0, 1));
      return fillers.length > 0;
    };
    if (patterns.some((pattern) => matchesAround(pattern, phrases, accept))) taken.push(...filled.get(role)!);
  }
  return filled;
}

function fillerOf(kind: RoleKind, range: WordRange, phrases: SentencePhrases, mentions: Mention[]): Filler | undefined {
  if (kind === "party" || kind === "parties") return partyOf(range, phrases, mentions);
  const span = spanOf(phrases.text, phrases.sentence, range);
  if (kind === "text") return { ...range, value: span };
  for (let index = range.first; index <= range.last; index++) {
    const found = phrases.moneyAt(index);
    if (!found) continue;
    const { first, last, ...value } = found;
    return { first, last, value };
  }
  // A price target often has no currency.
  if (!/^\d[\d,]*(?:\.\d+)?$/.test(span.text)) return undefined;
  return { ...range, value: { ...span, amount: readNumber(span.text), currency: null } };
}

function partyOf(range: WordRange, phrases: SentencePhrases, mentions: Mention[]): Filler | undefined {
  const { text, sentence, trigger, lists } = phrases;
  if (range.first <= trigger && trigger <= range.last) return undefined;
  const { isNamed, first, last } = coreOf(phrases, range);
  const anaphor = mentions.find((mention) => mention.form === "anaphor" && mention.last === range.last);
  if (anaphor && (!isNamed || range.first === range.last)) return { ...range, value: anaphor.party };
  const head = sentence.words[last]!;
  if (!isNamed && ["PRON", "VERB", "NUM", "DET"].includes(head.upos)) return undefined;
  if (first === last && !head.entity && phrases.is(lists.standIns, last)) return undefined;
  if (!isNamed) return { first, last, value: partyAt(text, sentence, { first, last }, "OTHER") };
  const name = spanOf(text, sentence, { first, last }).text;
  const tagged = sentence.words.slice(first, last + 1).findLast((word) => word.entity)?.entity?.type;
  // In a headline, a lone word tagged as a person is nearly always a firm.
  const isMistagged = tagged === "PROD" || (tagged === "PER" && first === last && phrases.isHeadline);
  const type = typeInName(name) ?? (isMistagged ? undefined : tagged) ?? (placeNamed(name) ? "LOC" : "ORG");
  return { first, last, value: partyAt(text, sentence, { first, last }, type) };
}
