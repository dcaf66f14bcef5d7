import { expect, test } from "vitest";
import { findMentions } from "../../src/relations/mentions.js";
import { handParse } from "../support/hand-parse.js";
import { shippedFrames } from "../support/read-flows.js";

/** The last sentence's mentions, an anaphor as "word=antecedent". */
function mentionsIn(...sentences: string[]): string[] {
  const document = handParse(...sentences);
  const { words } = document.sentences.at(-1);
  return findMentions(document, shippedFrames)
    .at(-1)
    .map(({ form, head, party }) => (form === "anaphor" ? `${words[head].text}=${party.text}` : party.text));
}

const OPENING = `[ORG Norda/NNP/nsubj>runs] runs/VBZ/root the/DT/det>refinery [REF Vell refinery/NN/obj>runs]
  in/IN/case>Peru [LOC Peru/NNP/obl>runs]`;

test("names and nationalities are mentions, but products and people are not", () => {
  const parse = `[PER Ada/NNP/nsubj>sold] sold/VBD/root South/JJ/amod>Korean Korean/JJ/amod>oil [PROD oil/NN/obj>sold]
    to/IN/case>Norda [ORG Norda/NNP/obl>sold]`;
  expect(mentionsIn(parse)).toEqual(["South Korean", "Norda"]);
});

test.each([
  ["refinery", "Vell refinery"],
  ["company", "Norda"],
  ["country", "Peru"],
])("'the %s' goes back to a name of its kind", (noun, name) => {
  const parse = `The/DT/det>${noun} ${noun}/NN/nsubj>grew grew/VBD/root`;
  expect(mentionsIn(OPENING, parse)).toEqual([`${noun}=${name}`]);
});

test("a noun with no fitting name, or that means another one, stays unresolved", () => {
  expect(mentionsIn(OPENING, "The/DT/det>pipeline pipeline/NN/nsubj>leaks leaks/VBZ/root")).toEqual([]);
  const other = "The/DT/det>refinery other/JJ/amod>refinery refinery/NN/nsubj>grew grew/VBD/root";
  expect(mentionsIn(OPENING, other)).toEqual([]);
});

test("'it' is the subject before, for one sentence only", () => {
  const [grew, filler] = ["It/PRP/nsubj>grew grew/VBD/root", "Prices/NNS/nsubj>rose rose/VBD/root"];
  expect(mentionsIn(OPENING, grew)).toEqual(["It=Norda"]);
  expect(mentionsIn(OPENING, filler, grew)).toEqual([]);
});

test("nobody is its own supplier", () => {
  const parse = "[ORG Orsa/NNP/nsubj>remains] remains/VBZ/root its/PRP$/nmod:poss>supplier supplier/NN/xcomp>remains";
  expect(mentionsIn(OPENING, parse)).toEqual(["Orsa", "its=Norda"]);
});

test("a dateline's agency is not 'the company'", () => {
  const dateline = "[LOC LIMA/NNP/root] ( [ORG Newswire/NNP/appos>LIMA] )";
  expect(mentionsIn(dateline, "The/DT/det>company company/NN/nsubj>grew grew/VBD/root")).toEqual([]);
});

test("'the region' is not a country", () => {
  expect(mentionsIn(OPENING, "The/DT/det>region region/NN/nsubj>grew grew/VBD/root")).toEqual([]);
});
