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

/** Each word's input vector, and then its final state. */
export function shippedEncoder(encoder: Encoder): WordEncoder {
  const { version, vectorSize, stateSize } = encoder.description;
  const size = vectorSize + stateSize;
  return {
    identity: { kind: "shipped", version },
    size,
    wordSize: vectorSize,
    async encode(words, encoding) {
      const { vectors, states } = encoding ?? (await encoder.encode(words, true));
      const values = new Float32Array(words.length * size);
      for (let word = 0; word < words.length; word++) {
        values.set(vectors!.subarray(word * vectorSize, (word + 1) * vectorSize), word * size);
        values.set(states!.subarray(word * stateSize, (word + 1) * stateSize), word * size + vectorSize);
      }
      return values;
    },
  };
}
