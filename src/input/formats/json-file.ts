import { messageOf, OfftakeError } from "../../errors.js";
import { peekText } from "../chunks.js";
import { jsonOrText, nestingError, parseJson } from "../json.js";
import { LIMITS, recordTooLarge } from "../limits.js";
import { toDocument } from "../message.js";
import type { InputOptions } from "../options.js";
import { attempt, type Outcome } from "../reading.js";
import { outcomesOf, readJsonLines } from "./json-lines.js";

const DOCUMENTS = /"documents"\s*:\s*\[/;

/** A list too large to hold is read item by item. */
async function* readLongList(chunks: AsyncIterable<string>, path: string, options: InputOptions) {
  const { Tokenizer, TokenParser, TokenType } = await import("@streamparser/json");
  /** Keeps 64-bit ids as strings, as `parseJson` does. */
  class ExactTokenizer extends Tokenizer {
    protected override parseNumber(digits: string): number {
      return (/^-?\d{16,}$/.test(digits) ? digits : Number(digits)) as number;
    }
  }
  const tokenizer = new ExactTokenizer({ separator: "", stringBufferSize: 65_536 });
  const parser = new TokenParser({ paths: [path], keepStack: false, separator: "" });
  const ready: Outcome[] = [];
  let [item, depth, sinceItem] = [0, 0, 0];
  tokenizer.onToken = (found) => {
    const { token } = found;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
    if ((token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) && ++depth > LIMITS.jsonNesting) {
      throw nestingError();
    }
    parser.write(found);
  };
  parser.onValue = ({ value }) => {
    sinceItem = 0;
    ready.push(attempt({ item: ++item }, () => toDocument(value, options)));
  };
  for await (const chunk of chunks) {
    try {
      sinceItem += chunk.length;
      tokenizer.write(chunk);
    } catch (error) {
      yield* ready;
      if (error instanceof OfftakeError) throw error;
      throw new OfftakeError(`The JSON is malformed after item ${item}: ${messageOf(error)}.`);
    }
    yield* ready.splice(0);
    if (sinceItem > LIMITS.recordBytes) throw recordTooLarge(`item after item ${item}`);
  }
  if (depth > 0) throw new OfftakeError(`The JSON is cut short after item ${item}: fetch the file again.`);
}

/** Lines that open with a brace may also be parts of one value. */
function isJsonLines(head: string, firstLine: string): boolean {
  const opensList = /^\[|\[$/.test(firstLine) || (firstLine.endsWith(",") && DOCUMENTS.test(firstLine));
  if (opensList || firstLine === "{" || !/[\r\n]\{/.test(head.trimStart())) return false;
  try {
    JSON.parse(head);
    return false;
  } catch {
    return true;
  }
}

/** Whatever a Kafka value may be. Also JSON Lines under the wrong name, and indented objects in a row, as from jq. */
export async function* readJsonFile(chunks: AsyncIterable<string>, options: InputOptions): AsyncGenerator<Outcome> {
  const { head, all } = await peekText(chunks, LIMITS.recordBytes);
  const firstLine = head
    .trimStart()
    .split(/[\r\n]/, 1)[0]!
    .trim();
  if (isJsonLines(head, firstLine)) return yield* readJsonLines(all, options);
  if (head.length > LIMITS.recordBytes) {
    const path = firstLine.startsWith("[") ? "$.*" : DOCUMENTS.test(head) && "$.documents.*";
    if (!path) throw recordTooLarge("file");
    return yield* readLongList(all, path, options);
  }
  const objects = firstLine === "{" ? head.split(/(?<=\n\})\s*(?=\{)/) : [head];
  // JSON below a comment is faulty JSON, and not prose.
  const parse = /\n(\[\s*)?\{\s*"/.test(head) ? parseJson : jsonOrText;
  if (objects.length === 1) return yield* outcomesOf(() => parse(head), options);
  let line = 1;
  for (const object of objects) {
    yield* outcomesOf(() => parseJson(object), options, line);
    line += object.split("\n").length;
  }
}
