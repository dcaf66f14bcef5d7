import { Command } from "commander";
import { addExamples } from "../examples.js";

export function rulesCommand(): Command {
  const check = new Command("check")
    .summary("run the examples beside each rule, or explain a sentence")
    .description(
      "Check the rule files and run the examples beside each rule. With --text, say what each rule makes of that text.",
    )
    .argument("[dir]", "a folder of your own rules, checked with the shipped ones")
    .option("--rules <dir>", "the same folder, as the other commands take it")
    .option("--ner <file>", "an entity model made by `offtake train`")
    .option("--encoder <dir>", "the BERT-family model that --ner was trained on, if it has moved")
    .option("--text <text>", "explain why rules match this text, or don't")
    .option("--rule <name>", "with --text, explain only this rule")
    .action(async (dir, flags) => (await import("../run-rules-check.js")).runRulesCheck(dir, flags));
  addExamples(check, "offtake rules check my-rules", 'offtake rules check --text "Norvik bought a stake in Halden."');
  const rules = new Command("rules").description("check rule files").addCommand(check);
  return addExamples(rules, "offtake rules check my-rules");
}
