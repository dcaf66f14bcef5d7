import { findMentions } from "../../src/relations/mentions.js";
import { proposeFlows } from "../../src/relations/propose-flows.js";
import { toRelation } from "../../src/relations/to-relation.js";
import { loadFrameRules } from "../../src/verbnet/frames.js";

export const shippedFrames = loadFrameRules();

/** The relations that frames alone find in a parsed document. */
export function relationsOf(document, rules = shippedFrames) {
  const mentions = findMentions(document, rules);
  return document.sentences.flatMap((sentence, at) =>
    proposeFlows(sentence, mentions[at], rules).map((flow) => toRelation(document, sentence, flow, 1)),
  );
}

/** "Norda > Vell Line > Peru: oil (planned)", with "?" for an end that has no name. */
export function inBrief({ supplier, via, recipient, product, status }): string {
  const path = [supplier, ...via, recipient].map((party) => (party?.named ? party.text : "?")).join(" > ");
  return `${path}${product ? `: ${product.text}` : ""}${status === "actual" ? "" : ` (${status})`}`;
}
