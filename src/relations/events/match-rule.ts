import type { ParsedSentence } from "../../parse/sentence.js";
import type { Status } from "../../records.js";
import type { Mention } from "../flow.js";
import { statusOf } from "../status.js";
import type { EventRule, EventRules } from "./event-rules.js";
import { matchesAround } from "./matcher.js";
import type { AnchoredPattern } from "./pattern.js";
import { SentencePhrases } from "./phrases.js";
import { type Filled, fillRoles } from "./roles.js";

/** A sentence, with all that a rule may look at. */
export interface Reading {
  text: string;
  sentence: ParsedSentence;
  mentions: Mention[];
  rules: EventRules;
}

export interface RuleMatch {
  rule: EventRule;
  trigger: number;
  action: string;
  status: Status;
  roles: Filled;
  confidence: number;
}

/** Tries a rule on one of its trigger words. A string says why it did not match. */
export function matchRule(
  { text, sentence, mentions, rules }: Reading,
  rule: EventRule,
  trigger: number,
): RuleMatch | string {
  const { type, written } = rule;
  const phrases = new SentencePhrases(text, sentence, trigger, type.phraseWords);
  const matches = (pattern: AnchoredPattern) => matchesAround(pattern, phrases);
  if (rule.match.length > 0 && !rule.match.some(matches)) return 'no pattern under "match" fits';
  const bar = rule.unless.find(matches) ?? type.unless.find(matches);
  if (bar) return `it is barred by "${bar.source}"`;

  const roles = fillRoles(rule, phrases, mentions);
  const missing = written.needs?.find((role) => !roles.has(role));
  if (missing) return `nothing fills the role "${missing}"`;
  if (roles.size === 0 && type.roles.size > 0) return "none of its roles is filled";

  let action = rule.actions.get(sentence.words[trigger]!.lower)!;
  if (written.direction) {
    const [from = "", to = ""] = ["from", "to"].map((role) => roles.get(role)?.[0]?.value.text);
    const direction = rules.scales.direction(from, to);
    if (!direction) return `"${from}" and "${to}" are not two ranks of one scale`;
    action = written.direction[direction];
  }
  const stated = [...rule.statuses, ...type.statuses, ...rules.statuses].find(([, pattern]) => matches(pattern))?.[0];
  // The tree is a poor guide in headlines, and "stopped" above a trigger belongs to a flow, not to the event.
  const governed = stated ?? (phrases.isHeadline ? "actual" : statusOf(sentence, trigger));
  const status = governed === "stopped" && !stated ? "actual" : governed;
  const sure = written.confidence;
  const confidence = typeof sure === "number" ? sure : sure[phrases.isHeadline ? "headline" : "prose"];
  return { rule, trigger, action, status, roles, confidence };
}
