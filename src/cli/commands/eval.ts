import { Command, Option } from "commander";
import { MEASURES } from "../../evaluate/mistake.js";
import { addExamples } from "../examples.js";
import { addPipelineFlags } from "../pipeline-flags.js";

export function evalCommand(): Command {
  const command = new Command("eval")
    .summary("score entities, relations and events against labelled text")
    .description("Score entities against CoNLL, or entities, relations and events against labelled JSON Lines.")
    .argument("<file>", "the labelled text, or - for standard input")
    .addOption(new Option("--errors [measure]", "list what was missed or wrong").choices(["all", ...MEASURES]))
    .option("--json", "print one JSON object")
    .option("--progress", "show progress even when standard error is not a terminal")
    .option("--no-progress", "never show progress")
    .action(async (file, flags) => (await import("../run-eval.js")).runEval(file, flags));
  return addExamples(
    addPipelineFlags(command),
    "offtake eval test.conll --ner metals.ner --json",
    "offtake eval labelled.jsonl --rules my-rules --errors links",
  );
}
