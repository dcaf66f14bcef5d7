import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import { messageOf } from "../../errors.js";
import { readTextFile } from "../../input/read-text-file.js";
import { loadRuleFiles, type RuleFile } from "../../rules/rule-files.js";
import { entityFileSchema, type WrittenEntityRule } from "./entity-schema.js";
import { NameIndex } from "./name-index.js";

export interface EntityRule {
  type: string;
  /** Of two matches of one length, the rule with the lower rank wins. */
  rank: number;
  overrides: boolean;
  patterns: RegExp[];
  examples: { text: string; entities: string[]; location: string }[];
}

export interface EntityRules {
  rules: EntityRule[];
  names: NameIndex<EntityRule>;
  /** A hash of the files of names, if there are any. `hashRules` sees only YAML. */
  version: string | undefined;
}

type Fault = (key: string, index: number, message: string) => Error;

function compilePattern(source: string, ignoreCase: boolean): RegExp {
  // Unicode mode refuses needless escapes such as \- and \#, which other languages allow.
  const strict = source.replace(/\\(.)/g, (escaped, sign: string) =>
    /[ -#%-',:->@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escaped,
  );
  const alone = new RegExp(strict, "u");
  return new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${alone.source})(?![\p{L}\p{N}])`, ignoreCase ? "giu" : "gu");
}

function patternsOf({ patterns = [], ignoreCase = false }: WrittenEntityRule, fault: Fault): RegExp[] {
  return patterns.map((source, index) => {
    try {
      return compilePattern(source, ignoreCase);
    } catch (error) {
      const cause = messageOf(error).split(": ").at(-1);
      throw fault("patterns", index, `${source} is no JavaScript regular expression: ${cause}.`);
    }
  });
}

function namesInFiles({ nameFiles = [] }: WrittenEntityRule, file: RuleFile<unknown>, fault: Fault): string[] {
  return nameFiles.flatMap((name, index) => {
    try {
      const lines = readTextFile(resolve(dirname(file.file), name)).split(/[\r\n]+/);
      return lines.map((line) => line.trim()).filter((line) => line && !line.startsWith("#"));
    } catch (error) {
      throw fault("nameFiles", index, messageOf(error));
    }
  });
}

/** The name lists and regular expressions of a rules folder. */
export function loadEntityRules(usersFolder?: string): EntityRules {
  const rules: EntityRule[] = [];
  const names = new NameIndex<EntityRule>();
  const hash = createHash("sha256");
  let hasFiles = false;
  for (const file of loadRuleFiles("entities", entityFileSchema, usersFolder)) {
    for (const [at, written] of (file.value.entities ?? []).entries()) {
      const fault: Fault = (key, index, message) => file.fault(["entities", at, key, index], message);
      if (!written.names && !written.nameFiles && !written.patterns) {
        throw file.fault(
          ["entities", at],
          `This ${written.type} rule finds nothing: add names, nameFiles or patterns.`,
        );
      }
      const rule: EntityRule = {
        type: written.type,
        rank: rules.length,
        overrides: written.override ?? true,
        patterns: patternsOf(written, fault),
        examples: (written.examples ?? []).map((example, index) => ({
          ...example,
          location: file.locate(["entities", at, "examples", index]),
        })),
      };
      rules.push(rule);
      const filed = namesInFiles(written, file, fault);
      hash.update(JSON.stringify(filed));
      hasFiles ||= filed.length > 0;
      for (const name of [...(written.names ?? []), ...filed]) names.add(name, rule, written.ignoreCase ?? false);
    }
  }
  return { rules, names, version: hasFiles ? hash.digest("hex").slice(0, 12) : undefined };
}
