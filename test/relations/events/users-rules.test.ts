import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadEventRules } from "../../../src/relations/events/event-rules.js";
import { loadScales } from "../../../src/relations/events/scales.js";
import { handParse } from "../../support/hand-parse.js";
import { eventsIn } from "../../support/read-events.js";
import { tempFolder } from "../../support/temp-folder.js";

function folderWith(yaml: string) {
  const folder = tempFolder();
  writeFileSync(join(folder, "events.yaml"), yaml);
  return folder;
}

const recallRule = (rule: string, head = "") => `${head}events:
  - type: recall
    roles: { maker: parties, goods: text }
    rules:
      - name: recall
        triggers: { announce: recall~ }
        ${rule}
`;

const RECALL = handParse(`[ORG Norda/NNP/nsubj>recall] may/MD/aux>recall recall/VB/root its/PRP$/nmod:poss>heaters
  gas/NN/compound>heaters heaters/NNS/obj>recall .`);

test.each([
  ["words", `find: { maker: "{NAME} $helper* @", goods: "@ $det? {PARTY}" }`],
  ["paths", `find: { maker: "{[agent]} @", goods: "@ {[patient]}" }`],
])("a new type finds its roles by %s, and has a status", (_, rule) => {
  expect(eventsIn(RECALL, loadEventRules(folderWith(recallRule(rule))))).toEqual([
    { action: "announce", status: "possible", maker: "Norda", goods: "gas heaters" },
  ]);
});

test("a pattern that backtracks without end gives up", () => {
  const rule = `find: { maker: "@ (WORD? WORD? WORD?)* (WORD? WORD? WORD?)* (WORD?)* ((WORD?)*)* {nowhere}" }`;
  const parse = handParse(`recall/VB/root ${"word/NN/obj>recall ".repeat(100)}`);
  expect(eventsIn(parse, loadEventRules(folderWith(recallRule(rule))))).toEqual([]);
});

test("a list with a shipped name adds to it", () => {
  const parse = handParse("[ORG Norda/NNP/nsubj>trousers] trousers/VBZ/root contract/NN/obj>trousers");
  expect(eventsIn(parse)).toEqual([]);
  expect(eventsIn(parse, loadEventRules(folderWith("words: { win: trouser~ }")))).toEqual([
    { action: "award", status: "actual", supplier: "Norda" },
  ]);
});

test("a rule with a shipped name replaces it", () => {
  const parse = handParse("[ORG Norda/NNP/nsubj>wins] wins/VBZ/root contract/NN/obj>wins");
  const yaml = "events: [{ type: contract, rules: [{ name: contract-won, triggers: { award: clinches } }] }]";
  expect(eventsIn(parse, loadEventRules(folderWith(yaml)))).toEqual([]);
});

test.each([
  [recallRule(`match: "NAME"`), /events\.yaml:7:16: The pattern "NAME" needs one "@"/],
  [recallRule(`match: ["@", "@ (a|b"]`), /events\.yaml:7:22: .* has the end where "\)" should be/],
  [recallRule(`match: "@ $goods"`), /events\.yaml:7:16: .* uses \$goods, which is not under "words"/],
  [recallRule(`needs: [buyer]`), /events\.yaml:7:17: "buyer" is no role of recall events \(maker, goods\)/],
  [recallRule("confidence: 2"), /events\.yaml:7:21: "confidence"/],
  [recallRule("", `patterns: { loop: "a $loop" }\n`), /events\.yaml:1:19: .* uses \$loop inside itself/],
  [recallRule("").replace("recall~", "pull back"), /events\.yaml:6:31: The trigger "pull back" is more than one word/],
])("a fault names its place: %#", (yaml, message) => {
  expect(() => loadEventRules(folderWith(yaml))).toThrow(message);
});

test("grades have a rank, a direction and an investment-grade line", () => {
  const scales = loadScales(folderWith("scales: [{ name: medals, grades: [gold, silver] }]"));
  const isInvestmentGrade = (grade: string) => scales.rankOf(grade)?.isInvestmentGrade;
  expect(["BBB-", "Baa3", "BB+", "junk", "Buy"].map(isInvestmentGrade)).toEqual([true, true, false, false, undefined]);
  expect(scales.direction("BBB−", "Ba1")).toBe("down");
  expect(scales.direction("Equal-Weight", "strong buy")).toBe("up");
  expect(scales.direction("silver", "Gold")).toBe("up");
  expect(scales.direction("Hold", "Neutral")).toBeUndefined();
  expect(scales.direction("Buy", "AA")).toBeUndefined();
});
