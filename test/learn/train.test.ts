import { expect, test } from "vitest";
import { NO_ENCODER } from "../../src/learn/encoders/word-encoder.js";
import { readTaggedSentences } from "../../src/learn/labelled/read-labelled.js";
import { typesIn } from "../../src/learn/labelled/tagged-sentence.js";
import { checkLimits, splitForValidation, train } from "../../src/learn/train.js";
import { packageFile } from "../../src/package-files.js";

const sentences = await readTaggedSentences(packageFile("examples/metals/train.conll"));
const single = (word, type?) => ({ line: 1, words: [word], labels: type ? [{ type, first: 0, last: 0 }] : [] });
const options = { seed: 1, epochs: 3, patience: 3 };

test("the split is seeded, and loses and repeats nothing", () => {
  const { training, validation } = splitForValidation(sentences, 0.2, 1);
  expect([training.length, validation.length]).toEqual([48, 12]);
  expect(new Set([...training, ...validation]).size).toBe(60);
  expect(splitForValidation(sentences, 0.2, 1).validation).toEqual(validation);
  expect(splitForValidation(sentences, 0.2, 2).validation).not.toEqual(validation);
});

test("every type stays in the training part", () => {
  const { training, validation } = splitForValidation(
    [..."ABCCC"].map((type) => single("x", type)),
    0.9,
    1,
  );
  expect([typesIn(training), validation.length]).toEqual([["A", "B", "C"], 2]);
});

test("one seed gives one model", async () => {
  const weightsBy = async (seed) =>
    (await train({ training: sentences, validation: [] }, NO_ENCODER, { ...options, seed })).weights.spelling.join();
  expect(await weightsBy(1)).toBe(await weightsBy(1));
  expect(await weightsBy(2)).not.toBe(await weightsBy(1));
});

test("stops early, and keeps the best epoch's weights", async () => {
  const data = {
    training: Array.from({ length: 20 }, () => [single("tin", "METAL"), single("oil")]).flat(),
    validation: [single("tin"), single("oil", "METAL")],
  };
  const seen = [];
  const result = await train(data, NO_ENCODER, { ...options, epochs: 50, onEpoch: ({ number }) => seen.push(number) });
  expect(seen).toEqual([1, 2, 3, 4]);
  expect(result).toEqual(await train(data, NO_ENCODER, { ...options, epochs: 1 }));
});

test("learns from the encoder what spelling can't tell", async () => {
  const isMetal = (word) => Number(word.slice(1, -4)) % 3 === 0;
  const all = Array.from({ length: 200 }, (_, at) => `w${at + 100}xxxx`).map((w) => single(w, isMetal(w) && "METAL"));
  const encoder = {
    ...NO_ENCODER,
    size: 1,
    wordSize: 1,
    encode: async ([word]) => Float32Array.of(Number(isMetal(word))),
  };
  const f1With = async (one) => (await train(splitForValidation(all, 0.2, 1), one, options)).epoch.validation.f1;
  expect(await f1With(encoder)).toBe(1);
  expect(await f1With(NO_ENCODER)).toBeLessThan(0.6);
});

test("refuses too many types or words", () => {
  const training = Array.from({ length: 201 }, (_, at) => single("x", `T${at}`));
  expect(() => checkLimits({ training, validation: [] })).toThrow("201 entity types, over the limit of 200");
  const long = { ...single("x", "T"), words: Array(1_000_001).fill("x") };
  expect(() => checkLimits({ training: [long], validation: [] })).toThrow("over the limit of 1,000,000");
});
