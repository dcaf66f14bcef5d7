import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { createPipeline } from "../../src/pipeline/pipeline.js";

const STORY = `OSLO (Reuters) - Norda Energy will ship 40,000 bpd of crude to the Vell refinery via the Skarn pipeline.
Peru, once a top buyer of Angolan crude, has turned to Brazil for its diesel, while Chile halted gas imports from Bolivia.
Traders at Vell said that talks with Tarn Holdings over Oman and its fuel had left Kenya, a rival of Ghana, short of cargoes.
Kestrel Capital upgraded Norda Energy to Buy from Hold.`;

const pipeline = await createPipeline();
afterAll(() => pipeline.close());

async function extractWith(options, text) {
  const other = await createPipeline(options);
  return other.extract({ id: "a", text }).finally(() => other.close());
}

function* spansIn(value) {
  if (typeof value !== "object" || value === null) return;
  if ("text" in value && "start" in value) yield value;
  for (const part of Object.values(value)) yield* spansIn(part);
}

function expectTree(tokens) {
  expect(tokens.filter(({ head }) => head < 0).map(({ dep }) => dep)).toEqual(["root"]);
  const depths = tokens.map((_, word) => {
    let depth = 0;
    for (let above = word; above >= 0 && depth <= tokens.length; above = tokens[above].head) depth++;
    return depth;
  });
  expect(Math.max(...depths)).toBeLessThanOrEqual(tokens.length);
}

async function expectWellFormed(text) {
  const extraction = await pipeline.extract({ id: "a", text }, { detail: true });
  expect(
    [...spansIn(extraction)].filter((span) => !span.text || span.text !== text.slice(span.start, span.end)),
  ).toEqual([]);
  for (const { tokens } of extraction.sentences) expectTree(tokens);
  const facts = [...extraction.relations, ...extraction.events];
  expect(new Set(facts.map(({ id }) => id)).size).toBe(facts.length);
  expect([...facts, ...extraction.entities].every(({ confidence }) => confidence >= 0 && confidence <= 1)).toBe(true);
  return extraction;
}

describe("on any text, spans are slices, parses are trees and nothing throws", () => {
  it("for any string", async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => void (await expectWellFormed(text))),
      { seed: 4, numRuns: 100 },
    );
  });

  it("for news with its words shuffled among awkward ones", async () => {
    const awkward = [
      "  ",
      "🛢️",
      "\ud83d",
      "\r\n",
      "\u00a0",
      "\u0000",
      "constructor",
      "__proto__",
      "it",
      "'s",
      "and",
      "not",
      "(",
    ];
    const word = fc.oneof({ arbitrary: fc.constantFrom(...STORY.split(" ")), weight: 4 }, fc.constantFrom(...awkward));
    const text = fc.array(word, { maxLength: 40, size: "max" }).map((words) => words.join(" "));
    await fc.assert(
      fc.asyncProperty(text, async (words) => void (await expectWellFormed(words))),
      { seed: 5, numRuns: 200 },
    );
  });

  it.each([
    ["a 15,000-character sentence", "Norda ships crude to Peru and ".repeat(500)],
    ["thousands of full stops", `${".".repeat(5000)} ${". ".repeat(500)}`],
    [
      "500 names joined by commas",
      `Norda ships crude to ${Array.from({ length: 500 }, (_, n) => `Vell${n} Corp`).join(", ")}.`,
    ],
    ["one 50,000-character word", "a".repeat(50_000)],
  ])("for %s", async (_, text) => {
    expect((await expectWellFormed(text)).sentences.at(-1).end).toBe(text.trimEnd().length);
  });
});

it("gives an empty result for an empty document", async () => {
  expect(await pipeline.extract({ id: "a", text: " \n" })).toEqual({
    id: "a",
    entities: [],
    relations: [],
    events: [],
  });
});

it("gives the same result alone, again, and among other documents", async () => {
  const alone = await extractWith({}, STORY);
  const together = await Promise.all(
    [STORY.toUpperCase(), STORY, "Oil rose.", STORY].map((text) => pipeline.extract({ id: "a", text })),
  );
  expect(alone.relations.length).toBeGreaterThan(2);
  expect([together[1], together[3]]).toEqual([alone, alone]);
});

it("trades recall for precision by the least confidence", async () => {
  const [loose, strict] = [
    await extractWith({ minConfidence: 0.01 }, STORY),
    await extractWith({ minConfidence: 0.9 }, STORY),
  ];
  expect(loose.relations.some(({ confidence }) => confidence < 0.5)).toBe(true);
  expect(strict.relations.length).toBeGreaterThan(0);
  expect(strict.relations.every(({ confidence }) => confidence >= 0.9)).toBe(true);
});

it("finds the same flow on WebAssembly", async () => {
  const { relations } = await extractWith({ executionProvider: "wasm" }, "Norda Energy ships crude oil to Peru.");
  expect(relations).toMatchObject([{ supplier: { text: "Norda Energy" }, recipient: { text: "Peru" } }]);
});

it("names the execution providers on offer when one is missing", async () => {
  await expect(createPipeline({ executionProvider: "abacus" })).rejects.toThrow(
    /"abacus" is missing here: choose one of cpu/,
  );
});
