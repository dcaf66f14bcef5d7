import { createHash } from "node:crypto";
import { createReadStream, existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, OfftakeError } from "../../errors.js";
import { fileError } from "../../input/file-error.js";
import { readTextFile } from "../../input/read-text-file.js";

/** The pieces that BERT-family models read at once, unless their own files say fewer. */
const USUAL_POSITIONS = 512;
/** RoBERTa counts positions from 2. */
const RESERVED_POSITIONS = 2;

export interface BertFiles {
  model: string;
  tokenizer: object;
  tokenizerConfig: object;
  /** The most pieces in one pass, marks included. */
  positions: number;
  version: string;
}

function listed(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch (error) {
    throw fileError(folder, error, "read the encoder's folder");
  }
}

function findModel(folder: string): string {
  const nested = join(folder, "onnx");
  const models = [...listed(folder), ...(existsSync(nested) ? listed(nested) : [])].filter((path) =>
    path.endsWith(".onnx"),
  );
  const model = models.length === 1 ? models[0] : models.find((path) => basename(path) === "model.onnx");
  if (model) return model;
  const remedy = models.length > 0 ? "give that name to the one to use" : "export the model to ONNX first";
  throw new OfftakeError(`The encoder's folder ${folder} has no model.onnx: ${remedy}.`);
}

function readJson(path: string): Record<string, unknown> {
  const text = readTextFile(path);
  try {
    return { ...JSON.parse(text) };
  } catch (error) {
    throw new OfftakeError(`${path} is not JSON (${messageOf(error).replace(/\s+/g, " ")}): export it again.`);
  }
}

async function hashFiles(paths: string[]): Promise<string> {
  const hash = createHash("sha256");
  for (const path of paths) for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex").slice(0, 12);
}

/** Finds the parts of a Hugging Face export. */
export async function readBertFiles(folder: string): Promise<BertFiles> {
  const model = findModel(folder);
  const pathOf = (name: string) => [join(dirname(model), name)].find(existsSync) ?? join(folder, name);
  const tokenizerPath = pathOf("tokenizer.json");
  const tokenizer = readJson(tokenizerPath);
  const optional = (name: string) => (existsSync(pathOf(name)) ? readJson(pathOf(name)) : {});
  const tokenizerConfig = optional("tokenizer_config.json");
  const limits = [
    Number(optional("config.json").max_position_embeddings) - RESERVED_POSITIONS,
    Number(tokenizerConfig.model_max_length),
  ];
  // Large exports keep their weights beside the graph, as model.onnx_data or model.onnx.data.
  const weights = listed(dirname(model)).filter((path) => /^([._]data(_\d+)?)?$/.test(path.replace(model, "")));
  return {
    model,
    tokenizer,
    tokenizerConfig,
    positions: Math.min(USUAL_POSITIONS, ...limits.filter((limit) => limit > 0)),
    version: await hashFiles([...weights, tokenizerPath]),
  };
}
