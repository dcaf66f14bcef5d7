import type { InferenceSession } from "onnxruntime-common";
import type { Encoder } from "../../network/encoder.js";
import { FEATURES_PER_WORD } from "../../network/word-features.js";
import { packageFile } from "../../package-files.js";
import { STATUSES } from "../../records.js";
import type { Flow } from "../flow.js";
import { ANCHOR_FEATURES, anchorFeatures, classesOf, TIES, type Tie, wordsOf } from "./inputs.js";
import type { SentenceView } from "./positions.js";

type Calibration = [scale: number, shift: number];

/** models/scorer.json or models/judge.json */
interface NetworkDescription {
  version: string;
  classes: string[];
  calibration: Record<"links" | "goods", Calibration>;
}

const OUTPUT_WIDTH = TIES.length + STATUSES.length;
const RECIPIENTS_TIES = TIES.flatMap((tie, index) => (tie.startsWith("recipient>") ? [index] : []));

/** The network's log odds for one sentence, by anchor party and position. */
export class TieScores {
  constructor(
    private readonly values: Float32Array,
    private readonly length: number,
    private readonly calibration: NetworkDescription["calibration"],
  ) {}

  odds(anchor: number, position: number, tie: Tie): number {
    return this.values[(anchor * this.length + position) * OUTPUT_WIDTH + TIES.indexOf(tie)]!;
  }

  /** In the order of STATUSES. */
  statusOdds(anchor: number, position: number): Float32Array {
    const row = (anchor * this.length + position) * OUTPUT_WIDTH;
    return this.values.subarray(row + TIES.length, row + OUTPUT_WIDTH);
  }

  chance(odds: number, kind: "links" | "goods"): number {
    const [scale, shift] = this.calibration[kind];
    return 1 / (1 + Math.exp(-scale * odds - shift));
  }

  /** The anchor gets nothing that is named from one position up to another. */
  ruleOutRecipient(anchor: number, from: number, to: number): void {
    for (let position = from; position < to; position++) {
      const row = (anchor * this.length + position) * OUTPUT_WIDTH;
      for (const tie of RECIPIENTS_TIES) this.values[row + tie] = -Infinity;
    }
  }

  /** The anchor has no part in any flow. */
  ruleOut(anchor: number): void {
    for (let position = 0; position < this.length; position++) {
      const row = (anchor * this.length + position) * OUTPUT_WIDTH;
      this.values.fill(-Infinity, row, row + TIES.length);
    }
  }

  /** The mean of two networks' odds for the same sentence. */
  averagedWith(other: TieScores): TieScores {
    const mean = (own: number, others: number): number => (own + others) / 2;
    const line = (kind: "links" | "goods") =>
      this.calibration[kind].map((own, at) => mean(own, other.calibration[kind][at]!)) as Calibration;
    const values = this.values.map((own, at) => mean(own, other.values[at]!));
    return new TieScores(values, this.length, { links: line("links"), goods: line("goods") });
  }
}

/** A network over a sentence's parse and the frames' proposals. It shares the encoder's runtime and word pieces. */
export class TieNetwork {
  readonly #classes: Map<string, number>;
  #session: Promise<InferenceSession> | undefined;

  constructor(
    private readonly name: "scorer" | "judge",
    readonly description: NetworkDescription,
    private readonly encoder: Encoder,
  ) {
    this.#classes = new Map(description.classes.map((name, id) => [name, id]));
  }

  /** Loads the weights, which otherwise wait for the first sentence. */
  open(): Promise<InferenceSession> {
    this.#session ??= this.encoder.runtime.open(packageFile(`models/${this.name}.onnx`));
    return this.#session;
  }

  async score(view: SentenceView, flows: readonly Flow[]): Promise<TieScores> {
    const { Tensor } = this.encoder.runtime;
    const { length } = view.positions;
    const syntax = classesOf(view).flatMap((names, index) => [
      ...names.map((name) => this.#classes.get(name) ?? 0),
      view.positions[index]!.parent,
    ]);
    const words = this.encoder.features.ofSentence(wordsOf(view)).slice(FEATURES_PER_WORD, -FEATURES_PER_WORD);
    const session = await this.open();
    const { scores } = await session.run({
      words: new Tensor(words, [length, FEATURES_PER_WORD]),
      syntax: new Tensor(Int32Array.from(syntax), [length, syntax.length / length]),
      anchors: new Tensor(anchorFeatures(view, flows), [view.parties.length, length, ANCHOR_FEATURES]),
    });
    return new TieScores(scores!.data as Float32Array, length, this.description.calibration);
  }

  async close(): Promise<void> {
    await (await this.#session)?.release();
  }
}
