import { readFile } from "node:fs/promises";
import type { InferenceSession } from "onnxruntime-common";
import { packageFile } from "../package-files.js";
import type { Runtime } from "./runtime.js";
import { FEATURES_PER_WORD, WordFeatures } from "./word-features.js";

/** models/encoder.json */
export interface EncoderDescription {
  /** A hash of the weights. */
  version: string;
  vectorSize: number;
  stateSize: number;
  entityTags: string[];
  /** The CRF's score for each pair of entity tags, by earlier tag and then later tag. */
  transitions: number[][];
  /** "UPOS|XPOS" */
  tags: string[];
  /** "2|y" drops two letters and adds a y. */
  lemmas: string[];
  labels: string[];
}

/** The network's output for a sentence of n words. Rows are words. */
export interface Encoding {
  /** n × entity tags */
  emissions: Float32Array;
  tags: Int32Array;
  lemmas: Int32Array;
  /** n × (n + 1) log probabilities of each head, where head 0 is the root. */
  arcs: Float32Array;
  /** n × 3: the likeliest heads, and the label that an arc to each would have. */
  likelyHeads: Int32Array;
  labels: Int32Array;
  /** n × vectorSize and n × stateSize, only when asked for. */
  vectors?: Float32Array;
  states?: Float32Array;
}

const OUTPUTS = ["emissions", "tags", "lemmas", "arcs", "likelyHeads", "labels"];
const OUTPUTS_WITH_STATES = [...OUTPUTS, "vectors", "states"];

async function readLines(file: string): Promise<string[]> {
  return (await readFile(packageFile(file), "utf8")).split(/\r?\n/);
}

/** The shipped BiLSTM. */
export class Encoder {
  private constructor(
    readonly runtime: Runtime,
    readonly description: EncoderDescription,
    readonly features: WordFeatures,
    private readonly session: InferenceSession,
  ) {}

  static async load(runtime: Runtime): Promise<Encoder> {
    const [description, pieces, hints, session] = await Promise.all([
      readFile(packageFile("models/encoder.json"), "utf8"),
      readLines("models/pieces.txt"),
      readLines("models/name-hints.txt"),
      runtime.open(packageFile("models/encoder.onnx")),
    ]);
    return new Encoder(runtime, JSON.parse(description), new WordFeatures(pieces, hints), session);
  }

  /**
   * One sentence a call, of at most MAX_SENTENCE_TOKENS. int8 scales come from the whole input, so neighbours in a batch
   * would change the result.
   */
  async encode(words: readonly string[], withStates = false): Promise<Encoding> {
    const input = new this.runtime.Tensor(this.features.ofSentence(words), [words.length + 2, FEATURES_PER_WORD]);
    const outputs = await this.session.run({ words: input }, withStates ? OUTPUTS_WITH_STATES : OUTPUTS);
    const encoding: Record<string, unknown> = {};
    for (const name in outputs) {
      const data = outputs[name]!.data as Float32Array | Int32Array;
      // Only the arcs come without rows for the start and end marks.
      const mark = name === "arcs" ? 0 : data.length / (words.length + 2);
      encoding[name] = data.subarray(mark, data.length - mark);
    }
    return encoding as unknown as Encoding;
  }

  close(): Promise<void> {
    return this.session.release();
  }
}
