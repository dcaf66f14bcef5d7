import type { WordEncoder } from "../encoders/word-encoder.js";
import { type TaggedSentence, typesIn } from "../labelled/tagged-sentence.js";
import { spellingFeatures } from "./spelling.js";
import { scoreCount, tagCount, type Weights } from "./weights.js";

/** Those seen twice, or in an entity. The rest are most of all features, and say nothing. */
function usefulFeatures(sentences: readonly TaggedSentence[]): Int32Array {
  const [seen, useful] = [new Set<number>(), new Set<number>()];
  for (const { words, labels } of sentences) {
    for (const [word, features] of spellingFeatures(words).entries()) {
      const isLabelled = labels.some(({ first, last }) => first <= word && word <= last);
      for (const feature of features) (isLabelled || seen.has(feature) ? useful : seen).add(feature);
    }
  }
  return Int32Array.from(useful);
}

function standardisation(vectors: readonly Float32Array[], size: number): Pick<Weights, "means" | "scales"> {
  const [sums, squares] = [new Float64Array(size), new Float64Array(size)];
  let count = 0;
  for (const values of vectors) {
    for (let row = 0; row < values.length; row += size, count++) {
      for (let at = 0; at < size; at++) {
        sums[at]! += values[row + at]!;
        squares[at]! += values[row + at]! ** 2;
      }
    }
  }
  const means = Float32Array.from(sums, (sum) => sum / count);
  const variances = squares.map((sum, at) => Math.max(0, sum / count - means[at]! ** 2));
  // A value that hardly varies in a small sample may vary a lot in other text, and must not be blown up.
  const floor = (0.1 * variances.reduce((sum, variance) => sum + variance, 0)) / size || 1;
  return { means, scales: Float32Array.from(variances, (variance) => 1 / Math.sqrt(variance + floor)) };
}

/** Weights of zero, shaped for the training sentences and their encoder's values. */
export function blankWeights(
  sentences: readonly TaggedSentence[],
  vectors: readonly Float32Array[],
  { size, wordSize }: WordEncoder,
): Weights {
  const types = typesIn(sentences);
  const features = usefulFeatures(sentences);
  return {
    types,
    features,
    spelling: new Float32Array(features.length * scoreCount(types)),
    ...standardisation(vectors, size),
    dense: new Float32Array(scoreCount(types) * (size + wordSize)),
    transitions: new Float32Array(tagCount(types) ** 2),
  };
}
