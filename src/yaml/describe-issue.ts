import type { z } from "zod";

export type YamlPath = readonly PropertyKey[];

export interface Fault {
  path: YamlPath;
  message: string;
  /** The fault is in the key itself, not in its value. */
  inKey?: boolean;
}

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of keys and values",
  record: "a set of keys and values",
};

function valueAt(root: unknown, path: YamlPath): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);
}

function shown(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? KINDS.array! : KINDS.object!;
  return JSON.stringify(value).slice(0, 80);
}

/** What the issue wanted in place of the value, where it is about the value's kind. */
function wanted(issue: z.core.$ZodIssue): string | undefined {
  if (issue.code === "invalid_type") return KINDS[issue.expected] ?? issue.expected;
  if (issue.code === "invalid_value") return `${issue.values.length > 1 ? "one of " : ""}${issue.values.join(", ")}`;
  return undefined;
}

/** Turns a schema's complaint into a sentence for the person who wrote the file. */
export function describeIssue(issue: z.core.$ZodIssue, root: unknown, above: YamlPath = []): Fault {
  const path = [...above, ...issue.path];
  const key = path.findLast((step) => typeof step === "string");
  const name = key ? `"${key}"` : path.length ? "This item" : "The file";
  const value = valueAt(root, path);
  if (issue.code === "unrecognized_keys") {
    const unknown = issue.keys[0]!;
    return {
      path: [...path, unknown],
      inKey: true,
      message: `Unknown key "${unknown}": mend its spelling or remove it.`,
    };
  }
  if (issue.code === "custom") return { path, message: issue.message };
  if (value === undefined) return { path, message: `${name} is missing.` };
  let expectation = issue.message.startsWith("Invalid ") ? wanted(issue) : undefined;
  if (issue.code === "invalid_union" && issue.message === "Invalid input" && issue.errors.length) {
    // The branch that accepted the value's kind is the one that the writer meant.
    const firsts = issue.errors.map((branch) => branch[0]!);
    const meant = issue.errors.filter(([first]) => first!.path.length > 0 || first!.code !== "invalid_type");
    const closest = meant.sort((a, b) => a.length - b.length)[0];
    if (closest) return describeIssue(closest[0]!, root, path);
    expectation = firsts.map(wanted).join(" or ");
  }
  if (expectation) return { path, message: `${name} must be ${expectation}, but is ${shown(value)}.` };
  return { path, message: `${name} is ${shown(value)}: ${issue.message.replace(/\.$/, "")}.` };
}
