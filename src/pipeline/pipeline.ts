import { createParser, type Parser } from "../parse/parser.js";
import type { ParsedDocument, ParsedSentence } from "../parse/sentence.js";
import type { Document, Entity, Extraction, SentenceDetail } from "../records.js";
import { findMentions } from "../relations/mentions.js";
import { proposeFlows } from "../relations/propose-flows.js";
import { toRelation } from "../relations/to-relation.js";
import { hashRules } from "../rules/rule-files.js";
import { describeClauses } from "../simplify/describe-clauses.js";
import { splitSentences } from "../text/sentences.js";
import { type FrameRules, loadFrameRules } from "../verbnet/frames.js";
import type { ExtractOptions, Extractor, PipelineOptions, TimedExtraction } from "./extractor.js";

/** The share of the frames' links that are right, measured on labelled passages. */
const FRAME_PRECISION = 0.85;

function entitiesOf({ sentences }: ParsedDocument): Entity[] {
  return sentences.flatMap(({ entities }) =>
    entities.map(({ type, text, start, end, confidence }) => ({ type, text, start, end, confidence })),
  );
}

function detailOf(sentence: ParsedSentence): SentenceDetail {
  const { start, end, words } = sentence;
  const tokens = words.map(({ index, lower, children, entity, ...token }) => token);
  return { start, end, tokens, clauses: describeClauses(sentence) };
}

class Pipeline implements Extractor {
  readonly versions: Extractor["versions"];
  private readonly frames: FrameRules;

  constructor(
    private readonly parser: Parser,
    options: PipelineOptions,
  ) {
    this.frames = loadFrameRules(options.rules);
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
    const mentions = findMentions(parsed, this.frames);
    const relations = parsed.sentences.flatMap((sentence, index) =>
      proposeFlows(sentence, mentions[index]!, this.frames).map((flow) =>
        toRelation(parsed, sentence, flow, FRAME_PRECISION),
      ),
    );
    const extraction: Extraction = { id: document.id, entities: entitiesOf(parsed), relations, events: [] };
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
