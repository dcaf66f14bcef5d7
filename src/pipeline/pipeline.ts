import { OfftakeError } from "../errors.js";
import { pointingInto, unescaped } from "../input/escapes.js";
import { createTaughtParser } from "../learn/taught-parser.js";
import type { Parser } from "../parse/parser.js";
import type { ParsedDocument, ParsedSentence } from "../parse/sentence.js";
import type { ClauseDetail, Document, Entity, Extraction, SentenceDetail } from "../records.js";
import { Scorer } from "../relations/scorer/scorer.js";
import { hashRules } from "../rules/rule-files.js";
import { splitSentences } from "../text/sentences.js";
import type { ExtractOptions, Extractor, PipelineOptions, TimedExtraction } from "./extractor.js";
import { FactFinder } from "./fact-finder.js";

function entitiesOf({ sentences }: ParsedDocument): Entity[] {
  return sentences.flatMap(({ entities }) =>
    entities.map(({ type, text, start, end, confidence }) => ({ type, text, start, end, confidence })),
  );
}

function detailOf({ start, end, words }: ParsedSentence, clauses: ClauseDetail[]): SentenceDetail {
  const tokens = words.map(({ index, lower, children, entity, ...token }) => token);
  return { start, end, tokens, clauses };
}

class Pipeline implements Extractor {
  readonly versions: Extractor["versions"];
  readonly #facts: FactFinder;

  constructor(
    private readonly parser: Parser,
    private readonly scorer: Scorer | undefined,
    options: PipelineOptions,
  ) {
    this.#facts = new FactFinder(options, scorer);
    const taught = parser.reviser?.versions;
    const model = [parser.encoder.description.version, scorer?.version, taught?.model].filter(Boolean).join("+");
    this.versions = { model, rules: [hashRules(options.rules), taught?.rules].filter(Boolean).join("+") };
  }

  async extract(document: Document, options?: ExtractOptions): Promise<Extraction> {
    return (await this.extractTimed(document, options)).extraction;
  }

  async extractTimed(given: Document, { detail }: ExtractOptions = {}): Promise<TimedExtraction> {
    const started = performance.now();
    const document = { ...given, text: unescaped(given.text) };
    const sentences = splitSentences(document.text);
    const split = performance.now();
    const parsed = await this.parser.parse(document, sentences);
    const encoded = performance.now();
    const extraction: Extraction = {
      id: document.id,
      entities: entitiesOf(parsed),
      ...(await this.#facts.find(parsed)),
    };
    if (detail) extraction.sentences = parsed.sentences.map((one) => detailOf(one, this.#facts.clausesOf(one)));
    const times = { text: split - started, network: encoded - split, relations: performance.now() - encoded };
    return { extraction: document.text === given.text ? extraction : pointingInto(given.text, extraction), times };
  }

  async close(): Promise<void> {
    await Promise.all([this.parser.close(), this.scorer?.close()]);
  }
}

/** Loads the model and the rules. The result is a pure function of them and of a document's id and text. */
export async function createPipeline(options: PipelineOptions = {}): Promise<Extractor> {
  const { minConfidence = 0 } = options;
  if (!(minConfidence >= 0 && minConfidence <= 1)) {
    throw new OfftakeError(`The option minConfidence can't be ${minConfidence}: give a number from 0 to 1.`);
  }
  const parser = await createTaughtParser(options, options.executionProvider);
  return new Pipeline(parser, options.framesOnly ? undefined : await Scorer.load(parser.encoder), options);
}
