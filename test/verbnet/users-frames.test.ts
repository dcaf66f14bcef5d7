import { expect, test } from "vitest";
import { loadFrameRules } from "../../src/verbnet/frames.js";
import { handParse } from "../support/hand-parse.js";
import { folderWith } from "../support/news.js";
import { inBrief, relationsOf } from "../support/read-flows.js";

const rulesOf = (yaml: string) => loadFrameRules(folderWith({ "frames.yaml": yaml }));
const sentence = (verb: string, product = "PROD") =>
  handParse(`[MINE Vell/NNP/nsubj>${verb}] ${verb}/VBD/root [${product} spodumene/NN/obj>${verb}]
    to/IN/case>Norda [ORG Norda/NNP/obl>${verb}]`);

test("a user's verb works like the frame that it names, in all its forms", () => {
  const rules = rulesOf("frames: [{ name: airlift, like: send, verbs: [airlift] }]");
  expect(relationsOf(sentence("airlifted"))).toMatchObject([{ supplier: null }]);
  expect(relationsOf(sentence("airlifted"), rules)).toMatchObject([
    { supplier: { text: "Vell", type: "MINE" }, recipient: { text: "Norda" }, rule: "airlift", frame: "send-11.1" },
  ]);
});

test("a user's frame goes before a shipped one for the same verb", () => {
  const rules = rulesOf(
    "frames: [{ name: mine, class: c-1, verbs: [send], subject: recipient, prepositions: { to: supplier } }]",
  );
  expect(relationsOf(sentence("sent"), rules).map(inBrief)).toEqual(["Norda > Vell: spodumene"]);
});

test("a shipped frame's name with no triggers turns it off", () => {
  const rules = rulesOf("frames: [{ name: sell }, { name: goods-in-transit }]");
  expect(relationsOf(sentence("sold"))).toHaveLength(1);
  expect(relationsOf(sentence("sold"), rules)).toEqual([]);
});

test("rules make a new entity type a product, or no party at all", () => {
  const flowsWith = (types: string) =>
    relationsOf(sentence("sent", "ORE"), rulesOf(`entityTypes: ${types}`)).map(inBrief);
  expect(flowsWith("{ ORE: product }")).toEqual(["Vell > Norda: spodumene"]);
  expect(flowsWith("{ ORE: product, MINE: ignored }")).toEqual(["? > Norda: spodumene"]);
});

test.each([
  ["frames:\n  - name: a\n    like: snd", /frames\.yaml:3:11: No earlier frame is named "snd"/],
  ["frames:\n  - name: a\n    verb: [x]", /frames\.yaml:3:5: Unknown key "verb"/],
  ["frames:\n  - name: a\n    verbs: [x]", /frames\.yaml:2:11: The frame "a" gives no roles/],
  ["frames:\n  - { name: a, like: send, nouns: [air lift] }", /"air lift" has too many words/],
  ["frames:\n  - name: a\n  - name: a", /frames\.yaml:3:11: The frame "a" is already defined at .*:2:5/],
])("refuses %j", (yaml, message) => {
  expect(() => rulesOf(yaml)).toThrow(message);
});
