import { describe, expect, test } from "vitest";
import { handParse } from "../support/hand-parse.js";
import { inBrief, relationsOf } from "../support/read-flows.js";

const flowsIn = (...sentences: string[]) =>
  relationsOf(handParse(...sentences))
    .map(inBrief)
    .sort();
const norda = (verb: string) => `[ORG Norda/NNP/nsubj>${verb}]`;
const oil = (verb: string) => `[PROD oil/NN/obj>${verb}]`;
const phrase = (preposition: string, name: string, head: string, dep = "obl") =>
  `${preposition}/IN/case>${name} [LOC ${name}/NNP/${dep}>${head}]`;

describe("verbs", () => {
  test.each([
    ["sends", "to", "Norda > Peru: oil"],
    ["sells", "to", "Norda > Peru: oil"],
    ["obtained", "from", "Peru > Norda: oil"],
    ["buys", "from", "Peru > Norda: oil"],
  ])("%s ... %s", (verb, preposition, flow) => {
    expect(flowsIn(`${norda(verb)} ${verb}/VBZ/root ${oil(verb)} ${phrase(preposition, "Peru", verb)}`)).toEqual([
      flow,
    ]);
  });

  test("the object is the recipient where the goods follow 'with'", () => {
    const parse = `${norda("presents")} presents/VBZ/root [LOC Peru/NNP/obj>presents] with/IN/case>oil [PROD oil/NN/obl>presents]`;
    expect(flowsIn(parse)).toEqual(["Norda > Peru: oil"]);
  });

  test("a passive keeps its direction, and may have no agent", () => {
    const passive = (verb: string) => `[PROD Oil/NN/nsubj:pass>${verb}] was/VBD/aux:pass>${verb} ${verb}/VBN/root`;
    expect(flowsIn(`${passive("sold")} ${phrase("by", "Chile", "sold")} ${phrase("to", "Peru", "sold")}`)).toEqual([
      "Chile > Peru: Oil",
    ]);
    expect(
      flowsIn(`${passive("bought")} ${phrase("by", "Chile", "bought")} ${phrase("from", "Peru", "bought")}`),
    ).toEqual(["Peru > Chile: Oil"]);
    expect(flowsIn(`${passive("shipped")} ${phrase("to", "Peru", "shipped")}`)).toEqual(["? > Peru: Oil"]);
  });

  test("verbs share an object", () => {
    const parse = `${norda("refines")} refines/VBZ/root and/CC/cc>exports exports/VBZ/conj>refines ${oil("refines")} ${phrase("to", "Peru", "exports")}`;
    expect(flowsIn(parse)).toContain("Norda > Peru: oil");
  });

  test("a pipeline is on the way, also as the subject", () => {
    expect(flowsIn("[PIPE Vell Line/NNP/nsubj>supplies] supplies/VBZ/root [LOC Peru/NNP/obj>supplies]")).toEqual([
      "? > Vell Line > Peru",
    ]);
  });

  test("a chain of stops keeps its order", () => {
    const parse = `[PROD Gas/NN/nsubj>flows] flows/VBZ/root ${phrase("from", "Chile", "flows")} ${phrase("through", "Peru", "flows")} and/CC/cc>Ecuador [LOC Ecuador/NNP/conj>Peru] ${phrase("to", "Panama", "flows")}`;
    expect(flowsIn(parse)).toEqual(["Chile > Peru > Ecuador > Panama: Gas"]);
  });

  test.each(["stake", "refinery", "business"])("buying a %s is no supply", (thing) => {
    expect(
      flowsIn(
        `${norda("bought")} bought/VBD/root a/DT/det>${thing} ${thing}/NN/obj>bought ${phrase("from", "Peru", "bought")}`,
      ),
    ).toEqual([]);
  });
});

describe("nouns", () => {
  test("a nationality sends an export and gets an import", () => {
    const flow = (noun: string) => `Chilean/JJ/amod>${noun} [PROD oil/NN/compound>${noun}] ${noun}/NNS/root`;
    expect(flowsIn(`${flow("exports")} ${phrase("to", "Peru", "exports", "nmod")}`)).toEqual(["Chilean > Peru: oil"]);
    expect(flowsIn(`${flow("imports")} ${phrase("from", "Peru", "imports", "nmod")}`)).toEqual(["Peru > Chilean: oil"]);
  });

  test("whoever cuts purchases is the buyer", () => {
    const parse = `${norda("cut")} cut/VBD/root purchases/NNS/obj>cut ${phrase("from", "Peru", "cut")}`;
    expect(flowsIn(parse)).toEqual(["Peru > Norda"]);
  });

  test("a supplier and a customer stand at opposite ends", () => {
    const described = (noun: string, preposition: string) =>
      `[ORG Norda/NNP/root] , a/DT/det>${noun} ${noun}/NN/appos>Norda ${preposition}/IN/case>Vell [ORG Vell/NNP/nmod>${noun}]`;
    expect(flowsIn(described("supplier", "to"))).toEqual(["Norda > Vell"]);
    expect(flowsIn(described("customer", "of"))).toEqual(["Vell > Norda"]);
  });

  test("a proposed pipeline's flow is planned", () => {
    const parse = `the/DT/det>pipeline proposed/VBN/amod>pipeline pipeline/NN/root ${phrase("from", "Chile", "pipeline", "nmod")} ${phrase("to", "Peru", "pipeline", "nmod")}`;
    expect(flowsIn(parse)).toEqual(["Chile > Peru (planned)"]);
  });
});

describe("a faulty tree", () => {
  test("'exports' tagged as a verb", () => {
    const parse = `${norda("halted")} halted/VBD/root [PROD gas/NN/nsubj>exports] exports/VBZ/obj>halted ${phrase("to", "Peru", "exports")}`;
    expect(flowsIn(parse)).toEqual(["Norda > Peru: gas (stopped)"]);
  });

  test("a product taken for an adjective", () => {
    const parse = `${norda("buys")} buys/VBZ/root [PROD crude/JJ/amod>Peru] ${phrase("from", "Peru", "buys")}`;
    expect(flowsIn(parse)).toEqual(["Peru > Norda: crude"]);
  });

  test("a labelled site that the tagger missed", () => {
    expect(flowsIn(`Plant/NN/obl>delivers C/DT/nsubj>delivers delivers/VBZ/root ${oil("delivers")}`)).toEqual([
      "Plant C > ?: oil",
    ]);
  });
});

describe("a relation's record", () => {
  const parse = `${norda("ships")} ships/VBZ/root 5,000/CD/nummod>tonnes tonnes/NNS/obj>ships of/IN/case>oil [PROD oil/NN/nmod>tonnes]
    to/IN/case>refiners local/JJ/amod>refiners refiners/NNS/obl>ships`;

  test("has its quantity, frame, evidence and an unnamed party", () => {
    const document = handParse(parse);
    expect(relationsOf(document)).toMatchObject([
      {
        recipient: { text: "local refiners", type: "OTHER", named: false },
        quantity: { text: "5,000 tonnes", value: 5000 },
        trigger: { text: "ships" },
        frame: "send-11.1",
        rule: "ship",
        evidence: { text: document.text },
      },
    ]);
  });

  test("has an id that follows the document's", () => {
    const idIn = (id: string) => relationsOf({ ...handParse(parse), id })[0].id;
    expect(idIn("a")).toBe(idIn("a"));
    expect(idIn("a")).not.toBe(idIn("b"));
  });
});

test("a list of 500 names gives a bounded number of relations", () => {
  const names = (prefix: string, dep: string) =>
    Array.from({ length: 250 }, (_, n) => `[ORG ${prefix}${n}/NNP/${n ? `conj>${prefix}0` : `${dep}>sell`}]`);
  const listed = (items: string[]) => `${items.slice(0, -1).join(" , ")} and/CC/cc>sell ${items.at(-1)}`;
  const flows = flowsIn(
    `${listed(names("A", "nsubj"))} sell/VBP/root ${oil("sell")} to/IN/case>B0 ${listed(names("B", "obl"))}`,
  );
  expect(flows).toHaveLength(100);
  expect(flows).toContain("A0 > B0: oil");
});
