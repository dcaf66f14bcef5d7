import { expect, test } from "vitest";
import { sameName } from "../../src/evaluate/same-name.js";
import { PassageScorer } from "../../src/evaluate/score-passages.js";

const span = (text) => text && { text };
const flow = (from, to, rest = {}) => ({ supplier: span(from), recipient: span(to), ...rest });
const rating = (action, to, rest = {}) => ({ type: "rating", action, roles: { to: span(to) }, ...rest });

function scored(labels, findings) {
  const passage = { line: 7, text: "Norda sells tin", ...labels };
  const scorer = new PassageScorer([passage]);
  scorer.add(passage, findings);
  return { ...scorer.scores(), mistakes: scorer.mistakes.map(({ outcome, item }) => `${outcome} ${item.join(">")}`) };
}

test.each([
  ["Arzew", "the Arzew refinery", true],
  ["Iranian", "Iran's", true],
  ["U.S.", "US", true],
  ["refinery", "Arzew refinery", false],
  ["Norda", "Norda Oil and Gas Trading", false],
  ["BB+", "BB", false],
])("%s is %s: %s", (a, b, expected) => {
  expect([sameName(a, b), sameName(b, a)]).toEqual([expected, expected]);
});

test("a route gives three links, and a reversed link is missed, wrong and reversed", () => {
  const labels = { relations: [flow("Norda", "Vell", { via: [span("Tovik pipeline")] })] };
  expect(scored(labels, { relations: [flow("Vell", "Norda"), flow("Norda", "Tovik")] })).toMatchObject({
    links: { precision: 0.5, recall: 1 / 3, f1: 0.4, support: 3 },
    reversed: 0.5,
    mistakes: ["missed Norda>Vell", "missed Tovik pipeline>Vell", "wrong Vell>Norda"],
  });
});

test("optional facts, unnamed parties and repeats count for nothing", () => {
  const product = span("tin");
  const labels = { relations: [flow("Norda", null, { product }), flow("Peru", "Vell", { maybe: true })] };
  const unnamed = flow("Norda", null, { product, recipient: { text: "buyers", named: false } });
  const scores = scored(labels, { relations: [unnamed, unnamed, flow("Peru", "Vell")] });
  expect(scores).toMatchObject({ goods: { f1: 1, support: 1 }, mistakes: [] });
  expect(scores).not.toHaveProperty("links");
});

test("counts what is only planned but reported as done", () => {
  const labels = {
    relations: [flow("Norda", "Vell", { status: "planned" }), flow("Peru", "Chad")],
    events: [rating("upgrade", "Strong Buy", { status: "possible" })],
  };
  const findings = { relations: [flow("Norda", "Vell"), flow("Peru", "Chad")], events: [rating("upgrade", "Buy")] };
  expect(scored(labels, findings)).toMatchObject({
    status: 0.5,
    unreal: 1,
    unrealEvents: 1,
    "events.rating": { f1: 1 },
    roles: { f1: 0 },
  });
});

test("scores the shipped types, or just the file's where it has its own, and only the parts that are labelled", () => {
  const [norda, tin] = [(type) => ({ type, start: 0, end: 5 }), (type) => ({ type, start: 12, end: 15 })];
  const findings = { entities: [norda("REF"), tin("METAL")], relations: [flow("Norda", "Vell")] };
  expect(scored({ entities: [tin("METAL")] }, findings)).toEqual({
    entities: { precision: 1, recall: 1, f1: 1, support: 1 },
    "entities.METAL": { precision: 1, recall: 1, f1: 1, support: 1 },
    mistakes: [],
  });
  expect(scored({ entities: [norda("ORG"), tin("PER")] }, findings)).toMatchObject({
    "entities.sites": { support: 0 },
    mistakes: ["missed ORG>Norda", "wrong REF>Norda"],
  });
});
