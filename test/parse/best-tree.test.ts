import fc from "fast-check";
import { expect, it } from "vitest";
import { bestTree } from "../../src/parse/best-tree.js";

const N = 5;

function everyChoice(length) {
  return length
    ? everyChoice(length - 1).flatMap((heads) => [-1, 0, 1, 2, 3, 4].map((head) => [...heads, head]))
    : [[]];
}

function isProjectiveTree(heads) {
  const reaches = (word, top, steps = 0) =>
    word === top || (word >= 0 && steps < N && reaches(heads[word], top, steps + 1));
  const spansOwnWords = (head, word) =>
    heads.every((_, between) => (between - head) * (between - word) >= 0 || reaches(between, head));
  return (
    heads.filter((head) => head < 0).length === 1 &&
    heads.every((head, word) => reaches(word, -1) && spansOwnWords(head, word))
  );
}

it("finds the best of all projective trees with one root", () => {
  const trees = everyChoice(N).filter(isProjectiveTree);
  const arcScores = fc.array(fc.integer({ min: -50, max: 0 }), { minLength: N * (N + 1), maxLength: N * (N + 1) });
  const property = fc.property(arcScores, (arcs) => {
    const score = (heads) => heads.reduce((sum, head, word) => sum + arcs[word * (N + 1) + head + 1], 0);
    const found = [...bestTree(Float32Array.from(arcs), N)];
    expect(isProjectiveTree(found)).toBe(true);
    expect(score(found)).toBe(Math.max(...trees.map(score)));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it("keeps the likeliest heads where they already make a tree", () => {
  const heads = [1, -1, 3, 1, 1];
  const arcs = heads.flatMap((head) => [-1, 0, 1, 2, 3, 4].map((other) => (other === head ? 0 : -5)));
  expect([...bestTree(Float32Array.from(arcs), N)]).toEqual(heads);
});
