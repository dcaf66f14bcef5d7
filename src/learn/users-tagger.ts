import { existsSync } from "node:fs";
import { OfftakeError } from "../errors.js";
import type { Crf, TaggedRange } from "../ner/crf.js";
import type { Encoder, Encoding } from "../network/encoder.js";
import { decoderOf, denseInputs, emissionsOf, rowFinder, type Weights } from "./crf/weights.js";
import { type EncoderIdentity, NO_ENCODER, shippedEncoder, type WordEncoder } from "./encoders/word-encoder.js";
import { loadModel } from "./model-file.js";

export function describeEncoder({ kind, version, folder }: EncoderIdentity): string {
  if (kind === "none") return "spelling alone";
  return kind === "shipped" ? `the shipped encoder ${version}` : `the encoder ${version} in ${folder}`;
}

async function openEncoder(file: string, wanted: EncoderIdentity, shipped: Encoder, given: string | undefined) {
  const refusal = (rest: string) => new OfftakeError(`${file} was trained on ${describeEncoder(wanted)}, ${rest}.`);
  if (wanted.kind !== "bert") {
    if (given !== undefined) throw refusal(`not on ${given}: leave out --encoder, or train again with it`);
    if (wanted.kind === "none") return NO_ENCODER;
    const { version } = shipped.description;
    if (version !== wanted.version) throw refusal(`but this Offtake ships ${version}: train it again`);
    return shippedEncoder(shipped);
  }
  const folder = given ?? wanted.folder ?? "";
  if (given === undefined && !existsSync(folder)) throw refusal("which is missing: give its folder with --encoder");
  const encoder = await (await import("./encoders/bert-encoder.js")).loadBertEncoder(folder, shipped.runtime);
  if (encoder.identity.version === wanted.version) return encoder;
  await encoder.close?.();
  throw refusal(`but ${folder} holds ${encoder.identity.version}: give the right one with --encoder, or train again`);
}

/** Finds entities with a model made by `offtake train`. */
export class UsersTagger {
  readonly #decoder: Crf;
  readonly #rowsOf: (words: readonly string[]) => number[][];

  private constructor(
    readonly version: string,
    readonly encoder: WordEncoder,
    private readonly weights: Weights,
  ) {
    this.#decoder = decoderOf(weights);
    this.#rowsOf = rowFinder(weights.features);
  }

  /** Refuses any encoder but the one that the model was trained on. */
  static async load(file: string, shipped: Encoder, encoderFolder?: string): Promise<UsersTagger> {
    const { version, encoder, weights } = loadModel(file);
    return new UsersTagger(version, await openEncoder(file, encoder, shipped, encoderFolder), weights);
  }

  async tag(words: readonly string[], encoding: Encoding): Promise<TaggedRange[]> {
    const dense = denseInputs(this.weights, await this.encoder.encode(words, encoding));
    return this.#decoder.decode(emissionsOf(this.weights, { rows: this.#rowsOf(words), dense }));
  }
}
