import { expect, test } from "vitest";
import { describeClauses } from "../../src/simplify/describe-clauses.js";
import { handParse } from "../support/hand-parse.js";

const clausesIn = (parse: string) => describeClauses(handParse(parse).sentences[0]);
const textsIn = (parse: string) => clausesIn(parse).map(({ text }) => text);

test.each([
  ["SV", "Prices/NNS/nsubj>rose rose/VBD/root"],
  ["SVA", "Norda/NNP/nsubj>Peru is/VBZ/cop>Peru in/IN/case>Peru Peru/NNP/root"],
  ["SVC", "Norda/NNP/nsubj>large is/VBZ/cop>large large/JJ/root"],
  ["SVO", "Norda/NNP/nsubj>buys buys/VBZ/root oil/NN/obj>buys"],
  ["SVOO", "Norda/NNP/nsubj>sold sold/VBD/root Vell/NNP/iobj>sold oil/NN/obj>sold"],
  ["SVOA", "Norda/NNP/nsubj>put put/VBD/root oil/NN/obj>put in/IN/case>tanks tanks/NNS/obl>put"],
  ["SVOC", "Norda/NNP/nsubj>made made/VBD/root oil/NN/obj>made cheap/JJ/xcomp>made"],
])("%s", (type, parse) => {
  expect(clausesIn(parse)).toMatchObject([{ type, text: handParse(parse).text }]);
});

test("a relative clause gets its noun", () => {
  const parse = `Norda/NNP/nsubj>grew , which/WDT/nsubj>buys buys/VBZ/acl:relcl>Norda oil/NN/obj>buys , grew/VBD/root`;
  expect(textsIn(parse)).toEqual(["Norda buys oil", "Norda grew"]);
});

test("participles become finite verbs that agree", () => {
  const carrying = `Norda/NNP/nsubj>owns owns/VBZ/root a/DT/det>line line/NN/obj>owns carrying/VBG/acl>line gas/NN/obj>carrying`;
  expect(textsIn(carrying)).toEqual(["Norda owns a line", "a line carries gas"]);
  const built = `Norda/NNP/nsubj>sold sold/VBD/root ships/NNS/obj>sold built/VBN/acl>ships in/IN/case>Peru Peru/NNP/obl>built`;
  expect(textsIn(built)).toEqual(["Norda sold ships", "ships were built in Peru"]);
});

test("appositions and possessives are clauses without triples", () => {
  const parse = `Norda/NNP/nmod:poss>owner 's/POS/case>Norda owner/NN/root , Vell/NNP/appos>owner`;
  expect(clausesIn(parse)).toEqual([
    { type: "SVO", text: "Norda has owner", triples: [] },
    { type: "SVC", text: "Norda 's owner is Vell", triples: [] },
  ]);
});

test("lists are split, but not those who act jointly", () => {
  const both = (verb: string) =>
    `Norda/NNP/nsubj>${verb} and/CC/cc>Vell Vell/NNP/conj>Norda ${verb}/VBD/root contracts/NNS/obj>${verb}`;
  expect(textsIn(both("won"))).toEqual(["Norda won contracts", "Vell won contracts"]);
  expect(textsIn(both("signed"))).toEqual(["Norda and Vell signed contracts"]);
});

test("joined verbs share their object and negation", () => {
  const parse = `Norda/NNP/nsubj>buy will/MD/aux>buy not/RB/advmod>buy buy/VB/root or/CC/cc>sell sell/VB/conj>buy oil/NN/obj>buy`;
  expect(textsIn(parse)).toEqual(["Norda will not buy oil", "Norda will not sell oil"]);
});

test("a controlled verb stays under its governor, and each phrase adds a triple", () => {
  const parse = `Norda/NNP/nsubj>agreed agreed/VBD/root to/TO/mark>ship ship/VB/xcomp>agreed oil/NN/obj>ship
    to/IN/case>Peru Peru/NNP/obl>ship`;
  expect(clausesIn(parse)[0].triples).toEqual([
    ["Norda", "agreed to ship", "oil"],
    ["Norda", "agreed to ship oil to", "Peru"],
  ]);
});
