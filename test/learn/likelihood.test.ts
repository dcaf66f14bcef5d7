import fc from "fast-check";
import { expect, test } from "vitest";
import { Likelihood } from "../../src/learn/crf/likelihood.js";
import { mayFollow } from "../../src/learn/crf/tags.js";

const SIZE = 5;
const TAGS = Int32Array.of(1, 2, 0, 3);
const scores = (length) =>
  fc
    .array(fc.integer({ min: -40, max: 40 }), { minLength: length, maxLength: length })
    .map((tenths) => Float32Array.from(tenths, (value) => value / 10));

function allPaths(length) {
  if (length === 0) return [[]];
  const tags = Array.from({ length: SIZE }, (_, tag) => tag);
  return allPaths(length - 1).flatMap((path) =>
    tags.filter((tag) => mayFollow(path.at(-1) ?? 0, tag)).map((tag) => [...path, tag]),
  );
}

test("the loss and its gradient are those of a sum over every path", () => {
  const property = fc.property(scores(TAGS.length * SIZE), scores(SIZE * SIZE), (emissions, transitions) => {
    const cells = (path) => path.map((tag, word) => [word * SIZE + tag, (path[word - 1] ?? 0) * SIZE + tag]);
    const weight = (path) => Math.exp(cells(path).reduce((sum, [e, t]) => sum + emissions[e] + transitions[t], 0));
    const paths = allPaths(TAGS.length);
    const total = paths.reduce((sum, path) => sum + weight(path), 0);
    const [byEmission, byTransition] = [emissions, transitions].map(({ length }) => Array(length).fill(0));
    for (const [path, share] of [...paths.map((one) => [one, weight(one) / total]), [[...TAGS], -1]]) {
      for (const [emission, transition] of cells(path)) {
        byEmission[emission] += share;
        byTransition[transition] += share;
      }
    }
    const found = new Likelihood(SIZE).lossOf(TAGS, emissions, transitions);
    expect(found.loss).toBeCloseTo(-Math.log(weight([...TAGS]) / total), 6);
    expect([...found.byEmission]).toEqual(byEmission.map((value) => expect.closeTo(value, 6)));
    expect([...found.byTransition]).toEqual(byTransition.map((value) => expect.closeTo(value, 6)));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("stays finite over a long sentence with extreme scores", () => {
  const emissions = Float32Array.from({ length: 150 * SIZE }, (_, at) => (at % 7 === 2 ? 900 : -900));
  const { loss, byEmission } = new Likelihood(SIZE).lossOf(new Int32Array(150), emissions, new Float32Array(SIZE ** 2));
  expect([loss, ...byEmission].every(Number.isFinite)).toBe(true);
});
