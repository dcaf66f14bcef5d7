import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packageFile } from "../package-files.js";
import { alertsCommand } from "./commands/alerts.js";
import { deadLettersCommand } from "./commands/dead-letters.js";
import { evalCommand } from "./commands/eval.js";
import { extractCommand } from "./commands/extract.js";
import { graphCommand } from "./commands/graph.js";
import { ingestCommand } from "./commands/ingest.js";
import { reprocessCommand } from "./commands/reprocess.js";
import { rulesCommand } from "./commands/rules.js";
import { serveCommand } from "./commands/serve.js";
import { trainCommand } from "./commands/train.js";
import { addExamples } from "./examples.js";
import { allCommands, applySettings } from "./settings.js";

/** Each of these files only declares its flags, and imports its work inside its action, so that start-up is quick. */
const COMMANDS: (() => Command)[] = [
  extractCommand,
  ingestCommand,
  serveCommand,
  graphCommand,
  alertsCommand,
  reprocessCommand,
  deadLettersCommand,
  rulesCommand,
  trainCommand,
  evalCommand,
];

/** Commander's "error: unknown option '--x'\n(Did you mean --y?)" as one line in our own form. */
function asOneLine(complaint: string): string {
  const text = complaint
    .trim()
    .replace(/^error: /, "")
    .replace(/\n\((.*)\)$/, ". $1");
  return `offtake: ${text[0]!.toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "; see --help."}\n`;
}

export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const program = new Command("offtake")
    .description(`${description}.\nEach flag can also be an OFFTAKE_* variable or a key in offtake.yaml.`)
    .version(version)
    .option("--config <file>", "read settings from this file (default: offtake.yaml, if there is one)")
    .hook("preAction", applySettings);
  addExamples(
    program,
    'offtake extract --text "Norvik Refinery sends diesel to Halden Terminal."',
    "offtake serve --demo",
  );
  for (const command of COMMANDS) program.addCommand(command());
  for (const command of allCommands(program)) {
    command.exitOverride().configureOutput({ outputError: (complaint, write) => write(asOneLine(complaint)) });
  }
  return program;
}
