import { createParser, type Parser } from "../parse/parser.js";
import type { ParsedDocument, ParsedSentence } from "../parse/sentence.js";
import type { Document, Entity, Extraction, SentenceDetail } from "../records.js";
import { hashRules } from "../rules/rule-files.js";
import { splitSentences } from "../text/sentences.js";
import type { ExtractOptions, Extractor, PipelineOptions, TimedExtraction } from "./extractor.js";

function entitiesOf({ sentences }: ParsedDocument): Entity[] {
  return sentences.flatMap(({ entities }) =>
    entities.map(({ type, text, start, end, confidence }) => ({ type, text, start, end, confidence })),
  );
}

function detailOf({ start, end, words }: ParsedSentence): SentenceDetail {
  const tokens = words.map(({ index, lower, children, entity, ...token }) => token);
  return { start, end, tokens, clauses: [] };
}

class Pipeline implements Extractor {
  readonly versions: Extractor["versions"];

  constructor(
    private readonly parser: Parser,
    options: PipelineOptions,
  ) {
    this.versions = { model: parser.encoder.description.version, rules: hashRules(options.rules) };
  }

  async extract(document: Document, options?: ExtractOptions): Promise<Extraction> {
    return (await this.extractTimed(document, options)).extraction;
  }

  async extractTimed(document: Document, { detail }: ExtractOptions = {}): Promise<TimedExtraction> {
    const started = performance.now();
    const sentences = splitSentences(document.text);
    const split = performance.now();
    const parsed = await this.parser.parse(document, sentences);
    const encoded = performance.now();
    const extraction: Extraction = { id: document.id, entities: entitiesOf(parsed), relations: [], events: [] };
    if (detail) extraction.sentences = parsed.sentences.map(detailOf);
    const times = { text: split - started, network: encoded - split, relations: performance.now() - encoded };
    return { extraction, times };
  }

  close(): Promise<void> {
    return this.parser.encoder.close();
  }
}

/** Loads the model and the rules. The result is a pure function of them and of a document's id and text. */
export async function createPipeline(options: PipelineOptions = {}): Promise<Extractor> {
  return new Pipeline(await createParser(options.executionProvider), options);
}
