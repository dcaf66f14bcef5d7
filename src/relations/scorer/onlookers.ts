import { wordSet } from "../../collections.js";
import { formsOf } from "../../simplify/inflections.js";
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

/**
 * In "Peru tells its allies to stop buying oil from Chile" it is the allies who buy. The networks know only named
 * parties, and so give the role to the nearest name.
 */
export function ruleOutOnlookers({ positions, parties }: SentenceView, scores: TieScores): TieScores {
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
  return scores;
}
