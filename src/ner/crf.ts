export interface TaggedRange {
  first: number;
  last: number;
  type: string;
  /** The probability of just this span with just this type. */
  confidence: number;
}

const WIDEST_GAP = -16;
const LEAST_SCORE = Math.exp(WIDEST_GAP);
/** Paths this much less likely than the rest are dropped, which spares most of the arithmetic. */
const NEGLIGIBLE = 1e-5;

/** Decodes a linear-chain CRF over BIO tags. The first tag is O, and a sentence starts as if after one. */
export class Crf {
  readonly #size: number;
  readonly #weights: Float64Array;

  constructor(
    private readonly tags: readonly string[],
    transitions: readonly (readonly number[])[],
  ) {
    this.#size = tags.length;
    this.#weights = Float64Array.from(transitions.flat(), Math.exp);
  }

  /** `emissions` has one row of tag scores for each word. */
  decode(emissions: Float32Array): TaggedRange[] {
    const scores = this.#exponentiate(emissions);
    const path = this.#bestPath(scores);
    const ranges: TaggedRange[] = [];
    for (let index = 0; index < path.length; index++) {
      const tag = this.tags[path[index]!]!;
      const open = ranges.at(-1);
      if (tag[0] === "I" && open?.last === index - 1) open.last = index;
      else if (tag !== "O") ranges.push({ type: tag.slice(2), first: index, last: index, confidence: 0 });
    }
    if (ranges.length) this.#setConfidences(ranges, path, scores);
    return ranges;
  }

  #exponentiate(emissions: Float32Array): Float64Array {
    const size = this.#size;
    const scores = new Float64Array(emissions.length);
    for (let row = 0; row < emissions.length; row += size) {
      let top = -Infinity;
      for (let tag = 0; tag < size; tag++) top = Math.max(top, emissions[row + tag]!);
      for (let tag = 0; tag < size; tag++) {
        const gap = emissions[row + tag]! - top;
        scores[row + tag] = gap > WIDEST_GAP ? Math.exp(gap) : LEAST_SCORE;
      }
    }
    return scores;
  }

  #bestPath(scores: Float64Array): number[] {
    const size = this.#size;
    const weights = this.#weights;
    const pointers = new Int32Array(scores.length);
    const best = new Float64Array(scores.length + size);
    best[0] = 1;
    for (let row = 0; row < scores.length; row += size) {
      for (let before = 0; before < size; before++) {
        const reach = best[row + before]!;
        if (reach < NEGLIGIBLE) continue;
        for (let tag = 0; tag < size; tag++) {
          const value = reach * weights[before * size + tag]! * scores[row + tag]!;
          if (value > best[row + size + tag]!) {
            best[row + size + tag] = value;
            pointers[row + tag] = before;
          }
        }
      }
      normalise(best, row + size, size);
    }
    const lastRow = best.subarray(scores.length);
    const path: number[] = [];
    for (let row = scores.length - size, tag = lastRow.indexOf(Math.max(...lastRow)); row >= 0; row -= size) {
      path.push(tag);
      tag = pointers[row + tag]!;
    }
    return path.reverse();
  }

  /** Forward-backward. Row r of each table is the state after r words. */
  #setConfidences(ranges: TaggedRange[], path: number[], scores: Float64Array): void {
    const size = this.#size;
    const weights = this.#weights;
    const forward = new Float64Array(scores.length + size);
    const backward = new Float64Array(scores.length + size).fill(1, scores.length);
    const scales: number[] = [];
    forward[0] = 1;
    for (let row = 0; row < scores.length; row += size) {
      for (let before = 0; before < size; before++) {
        const reach = forward[row + before]!;
        if (reach < NEGLIGIBLE) continue;
        for (let tag = 0; tag < size; tag++) {
          forward[row + size + tag]! += reach * weights[before * size + tag]! * scores[row + tag]!;
        }
      }
      scales.push(normalise(forward, row + size, size));
    }
    for (let row = scores.length - size; row >= 0; row -= size) {
      for (let tag = 0; tag < size; tag++) {
        const onward = (scores[row + tag]! * backward[row + size + tag]!) / scales[row / size]!;
        if (onward < NEGLIGIBLE) continue;
        for (let before = 0; before < size; before++) backward[row + before]! += weights[before * size + tag]! * onward;
      }
    }
    const step = (word: number, before: number, tag: number): number =>
      (weights[before * size + tag]! * scores[word * size + tag]!) / scales[word]!;
    for (const range of ranges) {
      const { first, last } = range;
      let inside = forward[(first + 1) * size + path[first]!]!;
      for (let word = first + 1; word <= last; word++) inside *= step(word, path[word - 1]!, path[word]!);
      const continuation = this.tags.indexOf(`I-${range.type}`);
      const goesOn = continuation >= 0 && last + 1 < path.length;
      const longer = goesOn
        ? step(last + 1, path[last]!, continuation) * backward[(last + 2) * size + continuation]!
        : 0;
      const probability = inside * (backward[(last + 1) * size + path[last]!]! - longer);
      range.confidence = Math.min(1, Math.max(0, Math.round(probability * 1000) / 1000));
    }
  }
}

function normalise(values: Float64Array, from: number, count: number): number {
  let total = 0;
  for (let index = from; index < from + count; index++) total += values[index]!;
  for (let index = from; index < from + count; index++) values[index]! /= total;
  return total;
}
