import { describe, expect, it } from "vitest";
import { STATUSES } from "../../src/records.js";
import { findMentions } from "../../src/relations/mentions.js";
import { TIES, wordsOf } from "../../src/relations/scorer/inputs.js";
import { viewSentence } from "../../src/relations/scorer/positions.js";
import { readFlows } from "../../src/relations/scorer/readings.js";
import { TieScores } from "../../src/relations/scorer/tie-network.js";
import { loadFrameRules } from "../../src/verbnet/frames.js";
import { handParse } from "../support/hand-parse.js";

const document = handParse(
  `[ORG Norda Oil/NNP/nsubj>ships] ships=ship/VBZ/root [PROD crude/NN/obj>ships] to/IN/case>Peru [LOC Peru/NNP/obl>ships]
   via/IN/case>pipeline [PIPE Skarn pipeline/NN/obl>ships] .`,
);
const [sentence] = document.sentences;
const view = viewSentence(sentence, findMentions(document, loadFrameRules())[0]);
const at = (word) => view.positions.findIndex((position) => position.word.text === word);

/** Each tie is [word, role, word, role, log odds], and is scored alike from both its ends. */
function read(ties, { threshold = 0.5, status = {} } = {}) {
  const width = TIES.length + STATUSES.length;
  const values = new Float32Array(view.parties.length * view.positions.length * width).fill(-9);
  const set = (anchor, anchorRole, other, otherRole, odds) => {
    const party = view.parties.findIndex((places) => places.includes(at(anchor)));
    if (party < 0) return;
    const row = (party * view.positions.length + at(other)) * width;
    values[row + TIES.indexOf(`${anchorRole}>${otherRole}`)] = odds;
    values.set(
      STATUSES.map((name) => ({ actual: 3, ...status })[name] ?? 0),
      row + TIES.length,
    );
  };
  for (const [a, aRole, b, bRole, odds] of ties) {
    set(a, aRole, b, bRole, odds);
    set(b, bRole, a, aRole, odds);
  }
  const scores = new TieScores(values, view.positions.length, { links: [1, 0], goods: [1, 0] });
  return readFlows(view, scores, threshold).map(({ supplier, recipient, via, product, status }) =>
    [
      supplier?.party.text,
      via.map(({ party }) => party.text),
      recipient?.party.text,
      sentence.words[product?.first]?.text,
      status,
    ].join("|"),
  );
}

const link = ["Oil", "supplier", "Peru", "recipient", 4];
const sends = ["Oil", "supplier", "crude", "product", 4];
const gets = ["Peru", "recipient", "crude", "product", 4];
const enters = ["Oil", "supplier", "pipeline", "via", 4];
const exits = ["pipeline", "via", "Peru", "recipient", 4];

it("shows a name to the network as one position", () => {
  expect(wordsOf(view).join(" ")).toBe("Oil ships crude to Peru via pipeline .");
});

describe("joining pairwise scores", () => {
  it("makes one flow of a link, its via and its goods", () => {
    expect(read([link, sends, gets, enters, exits])).toEqual(["Norda Oil|Skarn pipeline|Peru|crude|actual"]);
  });

  it("keeps a via that is tied to one end only", () => {
    expect(read([exits, gets])).toEqual(["|Skarn pipeline|Peru|crude|actual"]);
  });

  it("keeps a lone end that has goods", () => {
    expect(read([sends])).toEqual(["Norda Oil|||crude|actual"]);
  });

  it("drops the less likely direction", () => {
    expect(read([link, ["Peru", "supplier", "Oil", "recipient", 1]])).toEqual(["Norda Oil||Peru||actual"]);
  });

  it("reports a doubtful link only under a lower threshold", () => {
    const doubtful = [["Oil", "supplier", "Peru", "recipient", -1]];
    expect([read(doubtful), read(doubtful, { threshold: 0.2 })]).toEqual([[], ["Norda Oil||Peru||actual"]]);
  });

  it("doesn't call a flow actual on a narrow lead", () => {
    expect(read([link], { status: { planned: 2.7 } })).toEqual(["Norda Oil||Peru||planned"]);
  });
});

it("averages two networks' odds and calibrations", () => {
  const scoresOf = (odds, links) =>
    new TieScores(new Float32Array(TIES.length + STATUSES.length).fill(odds), 1, { links, goods: [1, 0] });
  const mean = scoresOf(1, [1, 0]).averagedWith(scoresOf(-5, [0.5, 3]));
  expect(mean.odds(0, 0, "supplier>recipient")).toBe(-2);
  expect(mean.chance(-2, "links")).toBe(0.5);
});
