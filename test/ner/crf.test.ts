import fc from "fast-check";
import { expect, it } from "vitest";
import { Crf } from "../../src/ner/crf.js";

const TAGS = ["O", "B-X", "I-X", "B-Y", "I-Y"];
const scores = (length) =>
  fc.array(
    fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000),
    { minLength: length, maxLength: length },
  );

function everyPath(length) {
  return length ? everyPath(length - 1).flatMap((path) => TAGS.map((_, tag) => [...path, tag])) : [[]];
}

function spansOf(path) {
  const letters = path.map((tag) => "OXxYy"[tag]).join("");
  return [...letters.matchAll(/Xx*|Yy*/g)].map(
    (match) => `${match[0][0]} ${match.index} ${match.index + match[0].length - 1}`,
  );
}

it("finds the best path, and gives each span its probability over all paths", () => {
  const property = fc.property(fc.noBias(scores(20)), fc.noBias(scores(25)), (emissions, learned) => {
    const transitions = TAGS.map((before, row) =>
      TAGS.map((after, column) => (after[0] === "I" && before[2] !== after[2] ? -30 : learned[row * 5 + column])),
    );
    const paths = everyPath(4).map((path) => ({
      spans: spansOf(path),
      weight: Math.exp(
        path.reduce((sum, tag, at) => sum + emissions[at * 5 + tag] + transitions[path[at - 1] ?? 0][tag], 0),
      ),
    }));
    const weightOf = (some) => some.reduce((sum, path) => sum + path.weight, 0);
    const found = new Crf(TAGS, transitions).decode(Float32Array.from(emissions));
    const names = found.map(({ type, first, last }) => `${type} ${first} ${last}`);

    expect(names).toEqual(paths.reduce((best, path) => (path.weight > best.weight ? path : best)).spans);
    names.forEach((name, index) => {
      const share = weightOf(paths.filter((path) => path.spans.includes(name))) / weightOf(paths);
      expect(found[index].confidence).toBeCloseTo(share, 2);
    });
  });
  fc.assert(property, { seed: 2, numRuns: 50 });
});
