import { wordSet } from "../../collections.js";
import { formsOf } from "../../simplify/inflections.js";
import { childOf } from "../../simplify/tree.js";
import type { SentenceView } from "./positions.js";
import type { TieScores } from "./tie-network.js";

const PRESSING = formsOf(
  `tell ask urge press push pressure call demand insist insistence want warn threaten force order persuade convince
  encourage help allow let grant waiver exemption exempt punish penalise penalize treat policy promise commitment`,
);
/** A country's own refiners and firms buy for it, so they are not listed. */
const OTHER_BUYERS = wordSet("countries nations allies governments buyers importers customers");
const PRESSING_REACH = 8;
const PARTY_REACH = 20;
/** A name before one of these tells whose it is, and nothing of trade. */
const POLITICAL = wordSet("sanction sanctions embargo pressure waiver waivers dollar dollars");
const IMPOSING = formsOf("impose reimpose reinstate tighten lift ease");
const PRESS = wordSet("reuters bloomberg afp cnbc bbc cnn");
const TELLING = formsOf("tell report");

/** "U.S. sanctions", "Peru imposed sanctions", "told Reuters" */
function isBystander({ positions }: SentenceView, at: number): boolean {
  const { word, parent } = positions[at]!;
  const [before, after] = [positions[at - 1]?.word.lower ?? "", positions[at + 1]?.word.lower ?? ""];
  if (PRESS.has(word.lower)) return TELLING.has(before) || TELLING.has(after) || before === "(" || before === "by";
  if (word.dep !== "nsubj") return POLITICAL.has(after);
  const governor = positions[parent]!.word;
  const verb = childOf(governor, "xcomp") ?? governor;
  return IMPOSING.has(verb.lower) && childOf(verb, "obj")?.lower === "sanctions";
}

/** Keeps from the networks' readings the parties that a sentence names only as bystanders, or as pressing others. */
export function ruleOutOnlookers(view: SentenceView, scores: TieScores): TieScores {
  for (const [party, mentions] of view.parties.entries()) {
    if (mentions.every((at) => isBystander(view, at))) scores.ruleOut(party);
  }
  ruleOutPressers(view, scores);
  return scores;
}

/**
 * In "Peru tells its allies to stop buying oil from Chile" it is the allies who buy. The networks know only named
 * parties, and so give the role to the nearest name.
 */
function ruleOutPressers({ positions, parties }: SentenceView, scores: TieScores): void {
  for (const [group, { word, kind }] of positions.entries()) {
    if (kind !== "word" || !OTHER_BUYERS.has(word.lower)) continue;
    const isPressing = (at: number) => positions[at]?.kind === "word" && PRESSING.has(positions[at].word.lower);
    let pressing = group - 1;
    while (pressing >= group - PRESSING_REACH && !isPressing(pressing)) pressing--;
    if (!isPressing(pressing)) continue;
    for (const [party, mentions] of parties.entries()) {
      const isNamedAmongThem = mentions.some((at) => at > pressing && at < group && positions[at]!.isName);
      if (isNamedAmongThem || !mentions.some((at) => at < pressing && at >= pressing - PARTY_REACH)) continue;
      scores.ruleOutRecipient(party, group, mentions.find((at) => at > group) ?? positions.length);
    }
  }
}
