import { afterAll, describe, expect, test } from "vitest";
import { createPipeline } from "../../src/pipeline/pipeline.js";
import { inBrief } from "../support/read-flows.js";

describe.each([
  ["the frames alone", { framesOnly: true }],
  ["frames and scorer", {}],
])("%s", async (_, options) => {
  const pipeline = await createPipeline(options);
  afterAll(() => pipeline.close());

  const read = (text: string) => pipeline.extract({ id: "test", text }, { detail: true });
  const flowsIn = async (text: string) => (await read(text)).relations.map(inBrief).sort();

  describe.each([
    ["Arzew refinery", "Saharan Crude Oil", "Haoudh El Hamra-Arzew Oil Pipeline"],
    ["Skikda refinery", "crude oil", "Marren-Tolvik Oil Pipeline"],
  ])("%s", (refinery, crude, line) => {
    test.each(["along", "by"])("processes crude piped to it %s a pipeline", async (preposition) => {
      const piped = `piped to it ${preposition} the ${line}`;
      const { relations, sentences } = await read(`${refinery} processes ${crude} ${piped}.`);
      expect(relations.map(inBrief)).toEqual([`? > ${line} > ${refinery}: ${crude}`]);
      const clauses = sentences[0].clauses.map(({ text }) => text);
      expect(clauses).toEqual([`${refinery} processes ${crude}`, `${crude} is ${piped}`]);
    });
  });

  test.each([
    [
      "Crude oil can be supplied from the Mediterranean Sea by the Janaf Crude Oil Pipeline.",
      ["Mediterranean Sea > Janaf Crude Oil Pipeline > ?: Crude oil (possible)"],
    ],
    ["Refinery K sends diesel to Terminal M.", ["Refinery K > Terminal M: diesel"]],
    ["The Tolvik refinery presents the Marren terminal with oil.", ["Tolvik refinery > Marren terminal: oil"]],
    ["The Marren terminal obtained oil from the Tolvik refinery.", ["Tolvik refinery > Marren terminal: oil"]],
    ["Diesel is available from the Tolvik refinery.", ["Tolvik refinery > ?: Diesel"]],
    ["Japan is supplied with LNG by Qatar.", ["Qatar > Japan: LNG"]],
    ["Kenya imports palm oil from Malaysia.", ["Malaysia > Kenya: palm oil"]],
    ["Oman exports liquefied natural gas (LNG) to Japan.", ["Oman > Japan: liquefied natural gas"]],
    ["Crude was shipped to India.", ["? > India: Crude"]],
    ["Petrobras produces, refines and exports diesel to Argentina.", ["Petrobras > Argentina: diesel"]],
    ["Nigeria sells crude to buyers such as India and Spain.", ["Nigeria > India: crude", "Nigeria > Spain: crude"]],
    ["Nigeria sells crude to India, Spain and other countries.", ["Nigeria > India: crude", "Nigeria > Spain: crude"]],
    [
      "Qatar exports LNG to several countries, including Japan and India.",
      ["Qatar > India: LNG", "Qatar > Japan: LNG"],
    ],
    ["Qatar and Oman supply LNG to Japan and China, respectively.", ["Oman > China: LNG", "Qatar > Japan: LNG"]],
    ["Turkey buys oil from Iraq and gas from Iran.", ["Iran > Turkey: gas", "Iraq > Turkey: oil"]],
    ["The Leuna refinery is in Germany. It receives crude from Kazakhstan.", ["Kazakhstan > Leuna refinery: crude"]],
    ["Equinor reported a profit. The company sells gas to Centrica.", ["Equinor > Centrica: gas"]],
    ["Norway supplies a third of Britain's gas needs.", ["Norway > Britain: gas"]],
    ["Peru is counting on Spain to buy its gas.", ["Peru > Spain: gas"]],
    ["Norda Energy has signed a sale and purchase agreement with Vell Corp.", []],
    [
      "Norda Energy has signed a sale and purchase agreement to buy LNG from Vell Corp.",
      ["Vell Corp. > Norda Energy: LNG (planned)"],
    ],
    ["BP bought a 20% stake in Rosneft from Rosneftegaz.", []],
  ])("%s", async (text, flows) => {
    expect(await flowsIn(text)).toEqual(flows);
  });

  describe("scope", () => {
    test.each([
      [
        "Gazprom did not supply Poland with gas but delivered oil to Hungary.",
        ["Gazprom > Hungary: oil", "Gazprom > Poland: gas (denied)"],
      ],
      [
        "Gazprom sells oil to Hungary but does not ship gas to Latvia.",
        ["Gazprom > Hungary: oil", "Gazprom > Latvia: gas (denied)"],
      ],
      ["Equinor, which does not own the pipeline, supplies gas to Germany.", ["Equinor > Germany: gas"]],
      ["Shell did not comment on its LNG exports to Japan.", ["Shell > Japan: LNG"]],
      ["If sanctions are lifted, Iran will export oil to Japan.", ["Iran > Japan: oil (possible)"]],
      ["Bolivia stopped sending gas to Argentina.", ["Bolivia > Argentina: gas (stopped)"]],
    ])("%s", async (text, flows) => {
      expect(await flowsIn(text)).toEqual(flows);
    });
  });

  test("two subjects with three objects give six relations", async () => {
    const pairs = ["Iraq", "Russia"].flatMap((from) =>
      ["China", "India", "Turkey"].map((to) => `${from} > ${to}: crude`),
    );
    expect(await flowsIn("Russia and Iraq sell crude to India, China and Turkey.")).toEqual(pairs);
  });

  test("the end of a long sentence is read", async () => {
    const opening = "Although prices fell in the spring, and although the talks went on for many weeks, ".repeat(6);
    expect(await flowsIn(`${opening}Algeria exports gas to Italy.`)).toEqual(["Algeria > Italy: gas"]);
  });

  test.each([
    ["Refinery A sends oil to Terminal B", "Refinery A > Terminal B: oil"],
    ["Refinery A presents Terminal B with oil", "Refinery A > Terminal B: oil"],
    ["Terminal B obtained oil from Refinery A", "Refinery A > Terminal B: oil"],
    ["Refinery A delivers oil", "Refinery A > ?: oil"],
    ["Gas is available from Refinery A", "Refinery A > ?: Gas"],
    ["Terminal B obtained oil", "? > Terminal B: oil"],
    ["Site A exports crude oil.", "Site A > ?: crude oil"],
    ["Site B receives crude oil from site A.", "site A > Site B: crude oil"],
    ["Japan exports LNG to Qatar.", "Japan > Qatar: LNG"],
    ["Saudi Arabia imports crude from South Korea.", "South Korea > Saudi Arabia: crude"],
  ])("the wording decides the direction: %s", async (text, flow) => {
    expect(await flowsIn(text)).toEqual([flow]);
  });
});

describe("one who presses others", async () => {
  const pipeline = await createPipeline();
  afterAll(() => pipeline.close());
  const recipientsIn = async (text: string) =>
    (await pipeline.extract({ id: "test", text })).relations.flatMap(({ recipient }) =>
      recipient?.named ? [recipient.text] : [],
    );

  test.each([
    "Canada is urging its allies to halt imports of Venezuelan crude.",
    "France may grant waivers to importers of Libyan oil.",
    "Britain has told other countries that they must end purchases of Russian diesel.",
  ])("is not the buyer: %s", async (text) => {
    expect(await recipientsIn(text)).toEqual([]);
  });

  test("is still the buyer in its own clause", async () => {
    expect(await recipientsIn("Spain told its allies that it imports gas from Algeria.")).toEqual(["Spain"]);
  });
});

describe("a bystander", async () => {
  const pipeline = await createPipeline({ minConfidence: 0.01 });
  afterAll(() => pipeline.close());
  const partiesIn = async (text: string) =>
    (await pipeline.extract({ id: "test", text })).relations.flatMap(({ supplier, recipient }) => [
      supplier?.text,
      recipient?.text,
    ]);

  test.each([
    ["Traders shipped diesel to Sudan in breach of Canadian sanctions.", "Sudan", "Canadian"],
    ["Canada is about to impose sanctions on Libyan crude exports.", "Libyan", "Canada"],
    ["Norda Energy told Bloomberg that it sells diesel.", "Norda Energy", "Bloomberg"],
  ])("is no party at any confidence: %s", async (text, party, bystander) => {
    const parties = await partiesIn(text);
    expect(parties).toContain(party);
    expect(parties).not.toContain(bystander);
  });

  test("is a party where the sentence also says so", async () => {
    expect(await partiesIn("Canada buys crude from Libya despite Canadian sanctions.")).toContain("Canada");
  });
});
