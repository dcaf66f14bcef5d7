import { Crf, type TaggedRange } from "../ner/crf.js";
import { Surnames } from "../ner/surnames.js";
import { Encoder, type Encoding } from "../network/encoder.js";
import { loadRuntime } from "../network/runtime.js";
import type { Document, Span } from "../records.js";
import { splitSentences } from "../text/sentences.js";
import { assembleSentence, type ParsedDocument, type ParsedSentence } from "./sentence.js";
import { SyntaxDecoder } from "./syntax.js";

/** The network takes this many sentences in a row, so that its weights and our code don't evict each other. */
const RUN_LENGTH = 64;

/** Changes a sentence's entities before its tree is decoded around them. */
export interface EntityReviser {
  readonly needsStates: boolean;
  /** What it adds to the versions of the model and of the rules. */
  readonly versions: { model?: string; rules?: string };
  /** Takes and gives ranges that are in order and don't overlap. */
  revise(text: string, tokens: Span[], encoding: Encoding, found: TaggedRange[]): Promise<TaggedRange[]>;
  close(): Promise<void>;
}

/** Finds entities, tags, lemmas and trees, in one pass of the network for each sentence. */
export class Parser {
  readonly #crf: Crf;
  readonly #syntax: SyntaxDecoder;

  constructor(
    readonly encoder: Encoder,
    readonly reviser?: EntityReviser,
  ) {
    this.#crf = new Crf(encoder.description.entityTags, encoder.description.transitions);
    this.#syntax = new SyntaxDecoder(encoder.description);
  }

  async parse({ id, text }: Document, sentences: Span[][] = splitSentences(text)): Promise<ParsedDocument> {
    const parsed: ParsedSentence[] = [];
    const surnames = new Surnames();
    for (let first = 0; first < sentences.length; first += RUN_LENGTH) {
      const run = sentences.slice(first, first + RUN_LENGTH);
      const encodings: Encoding[] = [];
      for (const tokens of run) {
        encodings.push(
          await this.encoder.encode(
            tokens.map((token) => token.text),
            this.reviser?.needsStates,
          ),
        );
      }
      for (const [index, tokens] of run.entries())
        parsed.push(await this.#decode(text, tokens, encodings[index]!, surnames));
    }
    return { id, text, sentences: parsed };
  }

  async close(): Promise<void> {
    await Promise.all([this.encoder.close(), this.reviser?.close()]);
  }

  async #decode(text: string, tokens: Span[], encoding: Encoding, surnames: Surnames): Promise<ParsedSentence> {
    const found = surnames.retype(tokens, this.#crf.decode(encoding.emissions));
    const ranges = this.reviser ? await this.reviser.revise(text, tokens, encoding, found) : found;
    const toEntity = ({ type, confidence, first, last }: TaggedRange) => {
      const [start, end] = [tokens[first]!.start, tokens[last]!.end];
      return { type, text: text.slice(start, end), start, end, confidence, first, last };
    };
    return assembleSentence(this.#syntax.decode(tokens, encoding, ranges), ranges.map(toEntity));
  }
}

export async function createParser(executionProvider?: string): Promise<Parser> {
  return new Parser(await Encoder.load(await loadRuntime(executionProvider)));
}
