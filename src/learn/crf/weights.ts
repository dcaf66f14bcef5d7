import { Crf } from "../../ner/crf.js";
import { spellingFeatures } from "./spelling.js";
import { isInside, mayFollow, tagNames, typeOfTag } from "./tags.js";

/**
 * A word gets one score for each type, one for beginning an entity and one for continuing it. B-METAL is the sum of
 * "METAL" and "begins", so a rare type learns where entities start from all the others. O scores 0.
 */
export interface Weights {
  types: string[];
  /** The hash of each spelling feature that has a row in `spelling`. */
  features: Int32Array;
  /** features × scores */
  spelling: Float32Array;
  /** Each of the encoder's values is standardised as (value - mean) × scale. */
  means: Float32Array;
  scales: Float32Array;
  /** scores × inputs */
  dense: Float32Array;
  /** tags × tags, by earlier tag and then later tag. */
  transitions: Float32Array;
}

/** A sentence as the CRF reads it. */
export interface Inputs {
  /** For each word, its rows in `spelling`. */
  rows: number[][];
  /** words × inputs */
  dense: Float32Array;
}

const FORBIDDEN = -100;

export const scoreCount = (types: readonly string[]) => types.length + 2;
export const tagCount = (types: readonly string[]) => 2 * types.length + 1;

/** Which score, beside its type's, counts towards a tag. */
export const placeScore = (types: readonly string[], tag: number) => types.length + Number(isInside(tag));

/** Each word's standardised values, and then the first of them pooled over the sentence, which tells its topic. */
export function denseInputs({ types, means, scales, dense }: Weights, vectors: Float32Array): Float32Array {
  const [size, width] = [means.length, dense.length / scoreCount(types)];
  const words = size && vectors.length / size;
  const inputs = new Float32Array(words * width);
  const pooled = new Float32Array(width - size);
  for (let word = 0; word < words; word++) {
    for (let at = 0; at < size; at++) {
      inputs[word * width + at] = (vectors[word * size + at]! - means[at]!) * scales[at]!;
    }
    for (let at = 0; at < pooled.length; at++) pooled[at]! += inputs[word * width + at]!;
  }
  // Spread like a word's own values, however long or repetitive the sentence.
  const spread = Math.sqrt(dot(pooled, 0, pooled, 0, pooled.length) / pooled.length) || 1;
  for (let at = 0; at < pooled.length; at++) pooled[at]! /= spread;
  for (let word = 0; word < words; word++) inputs.set(pooled, word * width + size);
  return inputs;
}

/** Returns a function that finds each word's rows. Features that training never saw have none. */
export function rowFinder(features: Int32Array): (words: readonly string[]) => number[][] {
  const rowOf = new Map(Array.from(features, (feature, row) => [feature, row]));
  return (words) =>
    spellingFeatures(words).map((hashes) => hashes.map((hash) => rowOf.get(hash) ?? -1).filter((row) => row >= 0));
}

function dot(a: Float32Array, from: number, b: Float32Array, to: number, length: number): number {
  let even = 0;
  let odd = 0;
  let at = 0;
  for (; at + 1 < length; at += 2) {
    even += a[from + at]! * b[to + at]!;
    odd += a[from + at + 1]! * b[to + at + 1]!;
  }
  return even + odd + (at < length ? a[from + at]! * b[to + at]! : 0);
}

/** words × tags */
export function emissionsOf({ types, spelling, dense }: Weights, inputs: Inputs): Float32Array {
  const [count, tags] = [scoreCount(types), tagCount(types)];
  const width = dense.length / count;
  const emissions = new Float32Array(inputs.rows.length * tags);
  const scores = new Float64Array(count);
  for (const [word, rows] of inputs.rows.entries()) {
    for (let score = 0; score < count; score++) {
      scores[score] = dot(dense, score * width, inputs.dense, word * width, width);
    }
    for (const row of rows)
      for (let score = 0; score < count; score++) scores[score]! += spelling[row * count + score]!;
    for (let tag = 1; tag < tags; tag++) {
      emissions[word * tags + tag] = scores[typeOfTag(tag)]! + scores[placeScore(types, tag)]!;
    }
  }
  return emissions;
}

export function decoderOf({ types, transitions }: Weights): Crf {
  const tags = tagNames(types);
  const rowAfter = (before: number) =>
    tags.map((_, tag) => (mayFollow(before, tag) ? transitions[before * tags.length + tag]! : FORBIDDEN));
  return new Crf(
    tags,
    tags.map((_, before) => rowAfter(before)),
  );
}
