import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { messageOf, OfftakeError } from "../errors.js";
import { readTextFile } from "../input/read-text-file.js";
import { describeIssue, type YamlPath } from "./describe-issue.js";

export interface YamlFile<T> {
  file: string;
  /** The decoded source. */
  text: string;
  value: T;
  /** "file:line:column" of the value at a path such as `[2, "when", "event"]`, or of the nearest one above it. */
  locate(path: YamlPath): string;
  /** An error at that place, for faults that a schema can't see. */
  fault(path: YamlPath, message: string): OfftakeError;
}

function offsetOf(document: Document, path: YamlPath, inKey: boolean): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const [depth, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(document);
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
      node = inKey && depth === path.length - 1 ? pair?.key : (pair?.value ?? pair?.key);
    } else {
      node = isSeq(node) ? node.items[Number(step)] : undefined;
    }
    if (!isNode(node)) break;
    offset = node.range?.[0] ?? offset;
  }
  return offset;
}

/** Parses and checks YAML text. An empty file is `undefined` to the schema, so `.default([])` allows one. */
export function parseYaml<Schema extends z.ZodType>(
  text: string,
  file: string,
  schema: Schema,
): YamlFile<z.output<Schema>> {
  const lineCounter = new LineCounter();
  // Word processors and web pages leave no-break spaces in indentation, and old editors end lines with a lone CR.
  const source = text.replace(/[\u00a0\u202f]/g, " ").replace(/\r(?!\n)/g, "\n");
  const document = parseDocument(source, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  const at = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${file}:${line}:${col}`;
  };
  const [syntax] = document.errors;
  if (syntax) {
    const cause = syntax.code === "MULTIPLE_DOCS" ? 'A second "---" section begins here: join them' : syntax.message;
    throw new OfftakeError(`${at(syntax.pos[0])}: ${cause}.`);
  }
  let data: unknown;
  try {
    data = document.toJS() ?? undefined;
  } catch (error) {
    throw new OfftakeError(`${at(0)}: ${messageOf(error)}.`);
  }
  const locate = (path: YamlPath, inKey = false) => at(offsetOf(document, path, inKey));
  const checked = schema.safeParse(data);
  if (!checked.success) {
    // A misspelt key also makes the right one missing, and the misspelling is the better clue.
    const { issues } = checked.error;
    const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
    const { path, message, inKey } = describeIssue(issue, data);
    throw new OfftakeError(`${locate(path, inKey)}: ${message}`);
  }
  const fault = (path: YamlPath, message: string) => new OfftakeError(`${locate(path)}: ${message}`);
  return { file, text, value: checked.data, locate, fault };
}

/** Reads a YAML file in any of the usual encodings. Every fault names file, line and column. */
export function readYaml<Schema extends z.ZodType>(file: string, schema: Schema): YamlFile<z.output<Schema>> {
  return parseYaml(readTextFile(file), file, schema);
}
