import type { Encoder, Encoding } from "../../network/encoder.js";

/** What a model file says of the encoder that it was trained on. */
export interface EncoderIdentity {
  kind: "shipped" | "bert" | "none";
  /** A hash of its weights. */
  version: string;
  /** Where a BERT-family encoder lies. */
  folder?: string;
}

/** Gives each word of a sentence the values that a user's CRF reads. */
export interface WordEncoder {
  readonly identity: EncoderIdentity;
  readonly size: number;
  /** How many of a word's values, from the first on, hold its meaning. These are also pooled over the sentence. */
  readonly wordSize: number;
  /** words × size. `encoding` is the shipped network's pass over the same words, where one was made already. */
  encode(words: readonly string[], encoding?: Encoding): Promise<Float32Array>;
  /** Releases what this encoder loaded itself. */
  close?(): Promise<void>;
}

export const NO_ENCODER: WordEncoder = {
  identity: { kind: "none", version: "" },
  size: 0,
  wordSize: 0,
  encode: async () => new Float32Array(),
};

/** Leaves out names, numbers and most function words. */
const COMMON_WORD = /^\p{Ll}{4}/u;

/** What a sentence is about, which the shipped network's states hardly hold: its common words' mean vector. */
function topicOf(words: readonly string[], vectors: Float32Array, size: number): Float32Array {
  const common = [...words.keys()].filter((word) => COMMON_WORD.test(words[word]!));
  const topic = new Float32Array(size);
  for (const word of common) {
    for (let at = 0; at < size; at++) topic[at]! += vectors[word * size + at]! / (common.length + 1);
  }
  return topic;
}

/** Each word's input vector, its final state, and the sentence's topic. */
export function shippedEncoder(encoder: Encoder): WordEncoder {
  const { version, vectorSize, stateSize } = encoder.description;
  const size = 2 * vectorSize + stateSize;
  return {
    identity: { kind: "shipped", version },
    size,
    wordSize: vectorSize,
    async encode(words, encoding) {
      const { vectors, states } = encoding ?? (await encoder.encode(words, true));
      const topic = topicOf(words, vectors!, vectorSize);
      const values = new Float32Array(words.length * size);
      for (let word = 0; word < words.length; word++) {
        values.set(vectors!.subarray(word * vectorSize, (word + 1) * vectorSize), word * size);
        values.set(states!.subarray(word * stateSize, (word + 1) * stateSize), word * size + vectorSize);
        values.set(topic, word * size + vectorSize + stateSize);
      }
      return values;
    },
  };
}
