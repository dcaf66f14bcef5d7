import { Tokenizer } from "@huggingface/tokenizers";
import type { InferenceSession, Tensor } from "onnxruntime-common";
import { messageOf, OfftakeError } from "../../errors.js";
import type { Runtime } from "../../network/runtime.js";
import { plain } from "../../text/plain.js";
import { type BertFiles, readBertFiles } from "./bert-files.js";
import type { WordEncoder } from "./word-encoder.js";

const LONGEST_WORD = 100;
const MOST_PIECES = 12;
const STATE_OUTPUTS = ["last_hidden_state", "token_embeddings"];

/** The value of each input at one position. */
const INPUTS: Record<string, (id: number, position: number) => number> = {
  input_ids: (id) => id,
  attention_mask: () => 1,
  token_type_ids: () => 0,
  position_ids: (_, position) => position,
};

/** Runs a BERT-family model on word pieces. */
class Bert {
  readonly #tokenizer: { encode(text: string, options: { add_special_tokens: boolean }): { ids: number[] } };
  readonly #opening: number[];
  readonly #closing: number[];
  readonly #output: string;
  /** The most pieces in one pass, without the marks around them. */
  readonly room: number;

  constructor(
    private readonly runtime: Runtime,
    private readonly session: InferenceSession,
    files: BertFiles,
  ) {
    this.#tokenizer = new Tokenizer(files.tokenizer, files.tokenizerConfig);
    const bare = this.piecesOf("a");
    const marked = this.#tokenizer.encode(" a", { add_special_tokens: true }).ids;
    this.#opening = marked.slice(0, marked.indexOf(bare[0]!));
    this.#closing = marked.slice(this.#opening.length + bare.length);
    this.room = Math.max(1, files.positions - this.#opening.length - this.#closing.length);

    const { inputNames, outputNames } = session;
    const strange = inputNames.find((name) => !Object.hasOwn(INPUTS, name));
    if (strange) throw new Error(`it needs the input "${strange}"`);
    this.#output = STATE_OUTPUTS.find((name) => outputNames.includes(name)) ?? outputNames[0]!;
  }

  /** The space makes byte-level vocabularies, such as RoBERTa's, give the pieces that start a word. */
  piecesOf(word: string): number[] {
    const { ids } = this.#tokenizer.encode(` ${plain(word.slice(0, LONGEST_WORD))}`, { add_special_tokens: false });
    return ids.slice(0, MOST_PIECES);
  }

  /** pieces × size */
  async statesOf(pieces: number[]): Promise<Float32Array> {
    const ids = [...this.#opening, ...pieces, ...this.#closing];
    const feeds = this.session.inputMetadata.map((input): [string, Tensor] => {
      const values = ids.map(INPUTS[input.name]!);
      const isNarrow = input.isTensor && input.type === "int32";
      const data = isNarrow ? Int32Array.from(values) : BigInt64Array.from(values, BigInt);
      return [input.name, new this.runtime.Tensor(data, [1, ids.length])];
    });
    const { data, dims, type } = (await this.session.run(Object.fromEntries(feeds), [this.#output]))[this.#output]!;
    if (type !== "float32" || dims.length !== 3 || dims[1] !== ids.length || this.#output === "logits") {
      throw new Error(`its output "${this.#output}" is not a float32 hidden state for each piece`);
    }
    const from = this.#opening.length;
    return (data as Float32Array).subarray(from * dims[2]!, (from + pieces.length) * dims[2]!);
  }
}

/** Reads more pieces than fit in overlapping windows, and keeps of each window the part with context on both sides. */
async function statesInWindows(bert: Bert, pieces: number[], size: number): Promise<Float32Array> {
  const states = new Float32Array(pieces.length * size);
  const margin = Math.floor(bert.room / 4);
  for (let done = 0; done < pieces.length; ) {
    const from = Math.max(0, Math.min(done - margin, pieces.length - bert.room));
    const to = Math.min(pieces.length, from + bert.room);
    const kept = to === pieces.length ? to : to - margin;
    const window = await bert.statesOf(pieces.slice(from, to));
    states.set(window.subarray((done - from) * size, (kept - from) * size), done * size);
    done = kept;
  }
  return states;
}

/** A word's values are the mean of its pieces' last hidden states. */
async function encodeWords(bert: Bert, words: readonly string[], size: number): Promise<Float32Array> {
  const pieces = words.map((word) => bert.piecesOf(word));
  const states = await statesInWindows(bert, pieces.flat(), size);
  const values = new Float32Array(words.length * size);
  let row = 0;
  for (const [word, { length }] of pieces.entries()) {
    for (let piece = 0; piece < length; piece++, row += size) {
      for (let at = 0; at < size; at++) values[word * size + at]! += states[row + at]! / length;
    }
  }
  return values;
}

/** Loads a folder with an ONNX model and tokenizer.json, and tries it, so that an unfit export fails at once. */
export async function loadBertEncoder(folder: string, runtime: Runtime): Promise<WordEncoder> {
  const files = await readBertFiles(folder);
  const session = await runtime.open(files.model);
  try {
    const bert = new Bert(runtime, session, files);
    const [piece] = bert.piecesOf("a");
    const size = (await bert.statesOf([piece!])).length;
    await bert.statesOf([piece!, piece!]);
    return {
      identity: { kind: "bert", version: files.version, folder },
      size,
      wordSize: size,
      encode: (words) => encodeWords(bert, words, size),
      close: () => session.release(),
    };
  } catch (error) {
    await session.release();
    const cause = messageOf(error).replace(/\s+/g, " ").trim();
    throw new OfftakeError(
      `Can't use ${folder} as an encoder (${cause}): export a BERT-family model for feature extraction, with its tokenizer.json.`,
    );
  }
}
