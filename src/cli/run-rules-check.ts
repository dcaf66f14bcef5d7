import { OfftakeError } from "../errors.js";
import { loadEntityRules } from "../learn/lists/entity-rules.js";
import { createTaughtParser } from "../learn/taught-parser.js";
import { checkExamples } from "../relations/check/check-examples.js";
import { explain } from "../relations/check/explain.js";
import { type Rulebook, tryText } from "../relations/check/trial.js";
import { loadEventRules } from "../relations/events/event-rules.js";
import { loadRuleFiles, type RuleKind } from "../rules/rule-files.js";
import { loadFrameRules } from "../verbnet/frames.js";
import { RULE_SCHEMAS } from "./rule-schemas.js";

interface RulesCheckFlags {
  rules?: string;
  ner?: string;
  encoder?: string;
  text?: string;
  rule?: string;
}

export async function runRulesCheck(dir: string | undefined, flags: RulesCheckFlags): Promise<void> {
  if (flags.rule !== undefined && flags.text === undefined) {
    throw new OfftakeError("--rule explains a text, and none is given: add --text.");
  }
  const folder = dir ?? flags.rules;
  for (const [kind, schema] of Object.entries(RULE_SCHEMAS)) loadRuleFiles(kind as RuleKind, schema, folder);
  const [frames, events] = [loadFrameRules(folder), loadEventRules(folder)];
  const entities = loadEntityRules(folder).rules;
  const parser = await createTaughtParser({ ...flags, rules: folder });
  const rulebook: Rulebook = { frames, events, entities, parse: (document) => parser.parse(document) };
  try {
    if (flags.text === undefined) await reportExamples(rulebook);
    else print(explain(rulebook, await tryText(rulebook, flags.text), flags.rule));
  } finally {
    await parser.close();
  }
}

async function reportExamples(rulebook: Rulebook): Promise<void> {
  const { count, failures } = await checkExamples(rulebook);
  for (const [heading, ...details] of failures) print([heading!, ...details.map((line) => `  ${line}`), ""]);
  print([`${count - failures.length} of ${count} examples pass.`]);
  if (failures.length > 0) process.exitCode = 1;
}

function print(lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}
