import { z } from "zod";
import { messageOf, OfftakeError } from "../../errors.js";
import { makeDocument } from "../../input/document.js";
import { parseJson } from "../../input/json.js";
import { STATUSES } from "../../records.js";
import { splitSentences } from "../../text/sentences.js";
import { describeIssue } from "../../yaml/describe-issue.js";
import { type Label, labelsWithin, type TaggedSentence } from "./tagged-sentence.js";

const words = z.object({ text: z.string(), named: z.boolean().optional() });
const fact = { status: z.enum(STATUSES).optional(), maybe: z.boolean().optional() };
const offset = z.int().min(0);

const passageSchema = z.object({
  text: z.string(),
  entities: z
    .array(z.object({ type: z.string().min(1), start: offset, end: offset, text: z.string().optional() }))
    .optional(),
  relations: z
    .array(
      z.object({
        supplier: words.nullish(),
        recipient: words.nullish(),
        via: z.array(words).nullish(),
        product: words.nullish(),
        ...fact,
      }),
    )
    .optional(),
  events: z
    .array(
      z.object({
        type: z.string(),
        action: z.string(),
        roles: z.record(z.string(), words.nullish()).optional(),
        ...fact,
      }),
    )
    .optional(),
});

/** What is found in a text, or ought to be. An `Extraction` is one. */
export type Findings = Omit<z.output<typeof passageSchema>, "text">;

/** A line of labelled JSON Lines. */
export interface Passage extends Findings {
  line: number;
  text: string;
}

function readPassage(json: string, line: number): Passage {
  const data = parseJson(json);
  const checked = passageSchema.safeParse(data);
  if (!checked.success) throw new OfftakeError(describeIssue(checked.error.issues[0]!, data).message);
  const { text } = makeDocument({ text: checked.data.text });
  for (const { type, start, end, text: stated } of checked.data.entities ?? []) {
    const found = text.slice(start, end);
    if (end > text.length || !found.trim()) {
      throw new OfftakeError(
        `The ${type} from ${start} to ${end} is empty or outside the text's ${text.length} units.`,
      );
    }
    if (stated !== undefined && stated !== found) {
      throw new OfftakeError(
        `The text from ${start} to ${end} is "${found.slice(0, 60)}", not "${stated.slice(0, 60)}": count in UTF-16 units from 0.`,
      );
    }
  }
  return { ...checked.data, line };
}

export function readPassages(lines: readonly string[], file: string): Passage[] {
  return lines.flatMap((json, index) => {
    try {
      return json.trim() ? [readPassage(json.trim(), index + 1)] : [];
    } catch (error) {
      throw new OfftakeError(`${file}:${index + 1}: ${messageOf(error)}`);
    }
  });
}

/** The passage in the sentences and words that extraction sees. A label takes every word that it touches. */
export function sentencesOf({ line, text, entities }: Passage, file: string): TaggedSentence[] {
  if (!entities) throw new OfftakeError(`${file}:${line}: "entities" is missing: give [] if the text has none.`);
  const sentences = splitSentences(text);
  const tokens = sentences.flat();
  const labels: Label[] = [];
  let [next, covered] = [0, 0];
  for (const { type, start, end } of entities.toSorted((a, b) => a.start - b.start)) {
    if (start < covered) {
      throw new OfftakeError(`${file}:${line}: The ${type} from ${start} to ${end} overlaps another entity: keep one.`);
    }
    covered = end;
    while (next < tokens.length && tokens[next]!.end <= start) next++;
    const first = next;
    while (next < tokens.length && tokens[next]!.start < end) next++;
    if (next > first) labels.push({ type, first, last: next - 1 });
  }
  let from = 0;
  return sentences.map((sentence) => {
    const within = labelsWithin(labels, from, sentence.length);
    from += sentence.length;
    return { line, words: sentence.map((token) => token.text), labels: within };
  });
}
