import { withPlainLineEnds } from "../chunks.js";
import { parseJson } from "../json.js";
import { LIMITS, recordTooLarge } from "../limits.js";
import { recordsIn, toDocument } from "../message.js";
import type { InputOptions } from "../options.js";
import { attempt, type Outcome, problemOf } from "../reading.js";

/** A line over the limit is cut just past it, so that it is never held whole. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of withPlainLineEnds(chunks)) {
    for (const [index, part] of chunk.split("\n").entries()) {
      if (index > 0) {
        yield held;
        held = "";
      }
      if (held.length <= LIMITS.recordBytes) held += part;
    }
  }
  yield held;
}

/** The documents in one JSON value, each judged on its own. */
export function outcomesOf(read: () => unknown, options: InputOptions, line?: number): Outcome[] {
  try {
    const records = recordsIn(read(), options);
    return records.map((record, index) =>
      attempt({ line, item: records.length > 1 ? index + 1 : undefined }, () => toDocument(record, options)),
    );
  } catch (error) {
    return [{ line, problem: problemOf(error) }];
  }
}

export async function* readJsonLines(chunks: AsyncIterable<string>, options: InputOptions): AsyncGenerator<Outcome> {
  let line = 0;
  for await (const text of linesOf(chunks)) {
    line++;
    if (text.length > LIMITS.recordBytes) yield { line, problem: recordTooLarge("line").message };
    else if (text.trim()) yield* outcomesOf(() => parseJson(text.trim()), options, line);
  }
}
