import { type Label, spaced, type TaggedSentence, typesIn } from "../learn/labelled/tagged-sentence.js";
import { type EntityScores, judgeLabels, Tally } from "../learn/tally.js";
import type { Parser } from "../parse/parser.js";
import { inPieces } from "../text/sentences.js";
import type { Mistake } from "./mistake.js";

async function entitiesIn(parser: Parser, words: string[]): Promise<Label[]> {
  const { text, tokens } = spaced(words);
  const { sentences } = await parser.parse({ id: "", text }, [...inPieces(tokens)]);
  let end = 0;
  return sentences.flatMap((piece) => {
    const from = end;
    end += piece.words.length;
    return piece.entities.map(({ type, first, last }) => ({ type, first: from + first, last: from + last }));
  });
}

/** Tags a CoNLL file's own words, and scores only the types that it labels. */
export async function scoreSentences(
  parser: Parser,
  sentences: TaggedSentence[],
  onProgress: (done: number) => void,
): Promise<{ scores: EntityScores; mistakes: Mistake[] }> {
  const types = new Set(typesIn(sentences));
  const tally = new Tally();
  const mistakes: Mistake[] = [];
  for (const [done, { line, words, labels }] of sentences.entries()) {
    onProgress(done);
    const given = (await entitiesIn(parser, words)).filter(({ type }) => types.has(type));
    for (const [{ type, first, last }, outcome] of judgeLabels(labels, given)) {
      tally.add(type, outcome);
      if (outcome === "found") continue;
      const item = [type, words.slice(first, last + 1).join(" ")];
      mistakes.push({ line, text: words.join(" "), measure: "entities", outcome, item });
    }
  }
  return { scores: tally.overall(), mistakes };
}
