// Shows training text to the scorer just as the product does. Reads one JSON string a line, and writes the scorer's
// inputs for each of its sentences that names a party.
import { createInterface } from "node:readline";
import { createParser } from "../dist/parse/parser.js";
import { mendedSentence } from "../dist/relations/mended.js";
import { findMentions } from "../dist/relations/mentions.js";
import { proposeFlows } from "../dist/relations/propose-flows.js";
import { anchorFeatures, classesOf, wordsOf } from "../dist/relations/scorer/inputs.js";
import { cuesOf, viewSentence } from "../dist/relations/scorer/positions.js";
import { loadFrameRules } from "../dist/verbnet/frames.js";

/**
 * @import { ParsedSentence } from "../dist/parse/sentence.js"
 * @import { Mention } from "../dist/relations/flow.js"
 */

const parser = await createParser();
const rules = loadFrameRules();

/**
 * @param {string} text
 * @param {ParsedSentence} sentence
 * @param {Mention[]} mentions
 */
function describe(text, sentence, mentions) {
  const view = viewSentence(mendedSentence(sentence, rules), mentions);
  const { positions } = view;
  const flows = proposeFlows(sentence, mentions, rules);
  const spans = positions.map(({ first, last }) => [sentence.words[first].start, sentence.words[last].end]);
  /** @param {number} at A position that holds a party. */
  const partyAt = (at) => /** @type {Mention} */ (positions[at].mention).party;
  return {
    words: wordsOf(view),
    syntax: classesOf(view).map((names, at) => [...names, positions[at].parent]),
    anchors: [...anchorFeatures(view, flows)],
    cues: cuesOf(view),
    hasProposals: flows.length > 0,
    spans,
    products: positions.flatMap(({ kind }, at) =>
      kind === "PROD" ? [[at, text.slice(...spans[at]).toLowerCase()]] : [],
    ),
    parties: view.parties.map((places) => ({
      key: partyAt(places[0]).key,
      names: places.map((at) => partyAt(at).text),
      positions: places,
    })),
  };
}

for await (const line of createInterface({ input: process.stdin })) {
  const document = await parser.parse({ id: "", text: JSON.parse(line) });
  const views = findMentions(document, rules).map((mentions, at) =>
    describe(document.text, document.sentences[at], mentions),
  );
  console.log(JSON.stringify(views.filter(({ parties }) => parties.length > 0)));
}
