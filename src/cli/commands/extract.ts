import { Command, Option } from "commander";
import { OUTPUT_FORMATS } from "../../output/writer.js";
import { addExamples } from "../examples.js";
import { addFileFlags, addInputFlags } from "../input-flags.js";
import { addPipelineFlags } from "../pipeline-flags.js";

export function extractCommand(): Command {
  const command = new Command("extract")
    .summary("print the relations and events in files or text")
    .description(
      "Print the relations and events in text, Markdown, JSON, JSON Lines, CSV, TSV, HTML pages and feeds, gzipped or not.",
    )
    .argument("[paths...]", "files, folders, or - for standard input")
    .option("--text <text>", "read this text")
    .addOption(new Option("--format <format>", "default: table on a terminal, jsonl in a pipe").choices(OUTPUT_FORMATS))
    .option("--detail", "add sentences, tokens and clauses")
    .action(async (paths, flags) => (await import("../run-extract.js")).runExtract(paths, flags));
  addPipelineFlags(addFileFlags(addInputFlags(command)));
  return addExamples(
    command,
    'offtake extract --text "Norvik Refinery sends diesel to Halden Terminal."',
    "offtake extract examples/news --format csv > facts.csv",
  );
}
