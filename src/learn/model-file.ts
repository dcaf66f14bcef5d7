/** A .ner file is one JSON object. Its tables are little-endian 32-bit values in base64, and it holds no code. */
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { z } from "zod";
import { OfftakeError } from "../errors.js";
import { fileError } from "../input/file-error.js";
import type { Weights } from "./crf/weights.js";
import type { EncoderIdentity } from "./encoders/word-encoder.js";

const FORMAT = "offtake-ner";
const FORMAT_VERSION = 1;

export interface EntityModel {
  encoder: EncoderIdentity;
  weights: Weights;
}

const TABLES = ["features", "spelling", "means", "scales", "dense", "transitions"] as const;

const headSchema = z.object({ format: z.literal(FORMAT), version: z.number() });
const bodySchema = z.object({
  encoder: z.object({ kind: z.enum(["shipped", "bert", "none"]), version: z.string(), folder: z.string().optional() }),
  types: z.array(z.string()).min(1),
  checksum: z.string(),
  tables: z.record(z.enum(TABLES), z.string()),
});

/** Also the model's version. */
function checksumOf(types: string[], tables: Record<string, string>): string {
  const hash = createHash("sha256").update(JSON.stringify(types));
  for (const name of TABLES) hash.update(` ${tables[name]}`);
  return hash.digest("hex").slice(0, 12);
}

/** Replaces the file in one step, as a running service may be about to read it. */
export function saveModel(file: string, { encoder, weights }: EntityModel): void {
  const { types } = weights;
  const tables = Object.fromEntries(TABLES.map((name) => [name, Buffer.from(weights[name].buffer).toString("base64")]));
  const folder = encoder.folder && (relative(dirname(file), encoder.folder).replaceAll(sep, "/") || ".");
  const checksum = checksumOf(types, tables);
  const content = { format: FORMAT, version: FORMAT_VERSION, encoder: { ...encoder, folder }, types, checksum, tables };
  const draft = `${file}.${process.pid}.part`;
  try {
    writeFileSync(draft, `${JSON.stringify(content, null, 2)}\n`);
    renameSync(draft, file);
  } catch (error) {
    throw fileError(file, error, "write");
  }
}

function readContent(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw fileError(file, error);
  }
}

export function loadModel(file: string): EntityModel & { version: string } {
  const content = readContent(file);
  const unfit = new OfftakeError(`${file} is damaged or is no entity model: make one with \`offtake train\`.`);
  const version = headSchema.safeParse(content).data?.version;
  if (version === undefined) throw unfit;
  if (version !== FORMAT_VERSION) {
    throw new OfftakeError(
      `${file} is in model format ${version}, and this Offtake reads format ${FORMAT_VERSION}: upgrade Offtake, or train again.`,
    );
  }
  const body = bodySchema.safeParse(content).data;
  if (!body) throw unfit;
  const { encoder, types, checksum, tables } = body;
  if (checksum !== checksumOf(types, tables)) throw unfit;

  const bytes = (name: (typeof TABLES)[number]) => new Uint8Array(Buffer.from(tables[name], "base64")).buffer;
  const floats = (name: (typeof TABLES)[number]) => new Float32Array(bytes(name));
  const weights: Weights = {
    types,
    features: new Int32Array(bytes("features")),
    spelling: floats("spelling"),
    means: floats("means"),
    scales: floats("scales"),
    dense: floats("dense"),
    transitions: floats("transitions"),
  };
  const folder = encoder.folder && resolve(dirname(file), encoder.folder);
  return { encoder: { ...encoder, folder }, weights, version: checksum };
}
