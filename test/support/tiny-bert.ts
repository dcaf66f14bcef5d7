/** A stand-in for a Hugging Face export, written byte by byte: each piece's state is a vector for it plus one for its position. */
import { seeded } from "../../src/learn/crf/random.js";
import { folderWith } from "./news.js";

export const TINY_POSITIONS = 32;
const SIZE = 8;
const [FLOAT, INT64] = [1, 7];

const varint = (value: number) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

/** A protobuf message from [field number, value] pairs. The numbers are those of onnx.proto. */
function message(...fields: [number, number | string | Uint8Array][]) {
  const encoded = fields.map(([field, value]) => {
    if (typeof value === "number") return Buffer.from([...varint(field << 3), ...varint(value)]);
    const bytes = Buffer.from(value);
    return Buffer.concat([Buffer.from([...varint((field << 3) | 2), ...varint(bytes.length)]), bytes]);
  });
  return Buffer.concat(encoded);
}

function tensor(name, type, dims, values) {
  return message(...dims.map((dim) => [1, dim]), [2, type], [8, name], [9, new Uint8Array(values.buffer)]);
}

function port(name, type, dims) {
  const shape = message(...dims.map((dim) => [1, message([typeof dim === "number" ? 1 : 2, dim])]));
  return message([1, name], [2, message([1, message([1, type], [2, shape])])]);
}

const node = (operator, inputs, output) => message(...inputs.map((input) => [1, input]), [2, output], [4, operator]);

function model(pieces: number, { seed = 1, output = "last_hidden_state", input = "token_type_ids" }) {
  const random = seeded(seed);
  const table = (rows, scale) => Float32Array.from({ length: rows * SIZE }, () => scale * (random() - 0.5));
  const graph = message(
    [1, node("Gather", ["pieces", "input_ids"], "ofPiece")],
    // Like the real thing, this fails on more pieces than it has positions.
    [1, node("CumSum", ["attention_mask", "axis"], "position")],
    [1, node("Gather", ["positions", "position"], "ofPosition")],
    [1, node("Add", ["ofPiece", "ofPosition"], output)],
    [2, "tiny"],
    [5, tensor("pieces", FLOAT, [pieces, SIZE], table(pieces, 2))],
    [5, tensor("positions", FLOAT, [TINY_POSITIONS + 1, SIZE], table(TINY_POSITIONS + 1, 0.01))],
    [5, tensor("axis", INT64, [], BigInt64Array.of(1n))],
    ...["input_ids", "attention_mask", input].map((name) => [11, port(name, INT64, ["batch", "pieces"])]),
    [12, port(output, FLOAT, ["batch", "pieces", SIZE])],
  );
  return message([1, 8], [7, graph], [8, message([2, 14])]);
}

/** A folder with model.onnx, tokenizer.json and config.json. Most words are cut into letters. */
export function tinyBert(options = {}, modelPath = "model.onnx") {
  const letters = [..."abcdefghijklmnopqrstuvwxyz0123456789"];
  const pieces = ["[UNK]", "[CLS]", "[SEP]", ".", ",", "the", "mine", "smelter", ...letters];
  const vocab = [...pieces, ...letters.map((letter) => `##${letter}`)];
  const tokenizer = {
    added_tokens: [],
    normalizer: { type: "BertNormalizer", clean_text: true, lowercase: true },
    pre_tokenizer: { type: "BertPreTokenizer" },
    post_processor: { type: "BertProcessing", cls: ["[CLS]", 1], sep: ["[SEP]", 2] },
    decoder: null,
    model: {
      type: "WordPiece",
      unk_token: "[UNK]",
      continuing_subword_prefix: "##",
      vocab: Object.fromEntries(vocab.map((piece, id) => [piece, id])),
    },
  };
  return folderWith({
    [modelPath]: model(vocab.length, options),
    "tokenizer.json": JSON.stringify(tokenizer),
    "config.json": JSON.stringify({ max_position_embeddings: TINY_POSITIONS }),
  });
}
