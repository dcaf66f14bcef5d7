import { Crf, type TaggedRange } from "../ner/crf.js";
import { Encoder } from "../network/encoder.js";
import { loadRuntime } from "../network/runtime.js";
import type { Document, Span } from "../records.js";
import { splitSentences } from "../text/sentences.js";
import { assembleSentence, type ParsedDocument, type ParsedSentence } from "./sentence.js";
import { SyntaxDecoder } from "./syntax.js";

/** Finds entities, tags, lemmas and trees, in one pass of the network for each sentence. */
export class Parser {
  readonly #crf: Crf;
  readonly #syntax: SyntaxDecoder;

  constructor(readonly encoder: Encoder) {
    this.#crf = new Crf(encoder.description.entityTags, encoder.description.transitions);
    this.#syntax = new SyntaxDecoder(encoder.description);
  }

  async parse({ id, text }: Document, sentences: Span[][] = splitSentences(text)): Promise<ParsedDocument> {
    const parsed: ParsedSentence[] = [];
    for (const tokens of sentences) parsed.push(await this.#parseSentence(text, tokens));
    return { id, text, sentences: parsed };
  }

  async #parseSentence(text: string, tokens: Span[]): Promise<ParsedSentence> {
    const encoding = await this.encoder.encode(tokens.map((token) => token.text));
    const ranges = this.#crf.decode(encoding.emissions);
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
