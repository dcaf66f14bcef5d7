import { readFile } from "node:fs/promises";
import type { InferenceSession } from "onnxruntime-common";
import type { Encoder } from "../../network/encoder.js";
import { FEATURES_PER_WORD } from "../../network/word-features.js";
import { packageFile } from "../../package-files.js";
import { STATUSES } from "../../records.js";
import type { Flow } from "../flow.js";
import { ANCHOR_FEATURES, anchorFeatures, classesOf, TIES, type Tie, wordsOf } from "./inputs.js";
import { cuesOf, type SentenceView } from "./positions.js";

type Calibration = [scale: number, shift: number];

/** models/scorer.json */
interface ScorerDescription {
  version: string;
  classes: string[];
  /** A sentence is scored where its cues' weights add up to the threshold. */
  cues: Record<string, number>;
  cueThreshold: number;
  calibration: Record<"links" | "goods", Calibration>;
}

const OUTPUT_WIDTH = TIES.length + STATUSES.length;

/** The network's log odds for one sentence, by anchor party and position. */
export class TieScores {
  constructor(
    private readonly values: Float32Array,
    private readonly length: number,
    private readonly calibration: ScorerDescription["calibration"],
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
}

/** A small BiLSTM over a sentence's parse and the frames' proposals. */
export class TieNetwork {
  readonly #classes: Map<string, number>;
  readonly #cues: Map<string, number>;

  private constructor(
    readonly description: ScorerDescription,
    private readonly session: InferenceSession,
    private readonly encoder: Encoder,
  ) {
    this.#classes = new Map(description.classes.map((name, id) => [name, id]));
    this.#cues = new Map(Object.entries(description.cues));
  }

  /** Shares the encoder's runtime and word pieces. */
  static async load(encoder: Encoder): Promise<TieNetwork> {
    const description = JSON.parse(await readFile(packageFile("models/scorer.json"), "utf8"));
    return new TieNetwork(description, await encoder.runtime.open(packageFile("models/scorer.onnx")), encoder);
  }

  cueWeight(cue: string): number {
    return this.#cues.get(cue) ?? 0;
  }

  mayHoldFlow(view: SentenceView): boolean {
    return cuesOf(view).reduce((sum, cue) => sum + this.cueWeight(cue), 0) >= this.description.cueThreshold;
  }

  async score(view: SentenceView, flows: readonly Flow[]): Promise<TieScores> {
    const { Tensor } = this.encoder.runtime;
    const { length } = view.positions;
    const syntax = classesOf(view).flatMap((names, index) => [
      ...names.map((name) => this.#classes.get(name) ?? 0),
      view.positions[index]!.parent,
    ]);
    const words = this.encoder.features.ofSentence(wordsOf(view)).slice(FEATURES_PER_WORD, -FEATURES_PER_WORD);
    const { scores } = await this.session.run({
      words: new Tensor(words, [length, FEATURES_PER_WORD]),
      syntax: new Tensor(Int32Array.from(syntax), [length, syntax.length / length]),
      anchors: new Tensor(anchorFeatures(view, flows), [view.parties.length, length, ANCHOR_FEATURES]),
    });
    return new TieScores(scores!.data as Float32Array, length, this.description.calibration);
  }

  close(): Promise<void> {
    return this.session.release();
  }
}
