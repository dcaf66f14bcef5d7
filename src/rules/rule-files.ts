import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
import type { z } from "zod";
import { OfftakeError } from "../errors.js";
import { packageFile } from "../package-files.js";
import { listYamlFiles } from "../yaml/list-files.js";
import { readYaml, type YamlFile } from "../yaml/read-yaml.js";

/** A rules folder holds each kind as KIND.yaml, or as any YAML files under KIND/. */
const RULE_KINDS = ["frames", "events", "entities", "products", "aliases", "alerts"] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

/** The kinds that change what is extracted. The others apply when results are read. */
const EXTRACTION_KINDS: RuleKind[] = ["frames", "events", "entities"];

export interface RulePath {
  path: string;
  isUsers: boolean;
}

export interface RuleFile<T> extends YamlFile<T> {
  isUsers: boolean;
}

/** The shipped files of one kind and then the user's, each in a fixed order. */
export function findRuleFiles(kind: RuleKind, usersFolder?: string): RulePath[] {
  const shipped = filesOfKind(packageFile("rules"), kind).map((path) => ({ path, isUsers: false }));
  if (usersFolder === undefined) return shipped;
  if (!existsSync(usersFolder) || !statSync(usersFolder).isDirectory()) {
    throw new OfftakeError(`The rules folder "${usersFolder}" is missing or is no folder: check the path.`);
  }
  const users = filesOfKind(usersFolder, kind).filter((path) => !shipped.some((file) => isSameFile(file.path, path)));
  return [...shipped, ...users.map((path) => ({ path, isUsers: true }))];
}

export function loadRuleFiles<Schema extends z.ZodType>(
  kind: RuleKind,
  schema: Schema,
  usersFolder?: string,
): RuleFile<z.output<Schema>>[] {
  return findRuleFiles(kind, usersFolder).map(({ path, isUsers }) => ({ ...readYaml(path, schema), isUsers }));
}

/** Changes when a rule that bears on extraction does, and is the same wherever the files lie. */
export function hashRules(usersFolder?: string): string {
  const hash = createHash("sha256");
  for (const kind of EXTRACTION_KINDS) {
    for (const { path, isUsers } of findRuleFiles(kind, usersFolder)) {
      hash.update(`\0${kind}\0${isUsers}\0`).update(readFileSync(path));
    }
  }
  return hash.digest("hex").slice(0, 12);
}

function isSameFile(a: string, b: string): boolean {
  return relative(a, b) === "";
}

function filesOfKind(folder: string, kind: RuleKind): string[] {
  return listYamlFiles(folder).filter((path) => {
    const top = relative(folder, path)
      .split(sep)[0]!
      .replace(/\.ya?ml$/i, "");
    // A misplaced file would otherwise be ignored without a word. The settings file may sit beside the rules.
    if (top !== "offtake" && !RULE_KINDS.includes(top as RuleKind)) {
      throw new OfftakeError(
        `${path} is of no known kind: name it, or a folder that holds it, ${RULE_KINDS.join(", ")} (as in frames.yaml).`,
      );
    }
    return top === kind;
  });
}
