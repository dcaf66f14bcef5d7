import type { Command } from "commander";

/** Ends a command's --help with examples, each a whole command line. */
export function addExamples(command: Command, ...examples: string[]): Command {
  const heading = examples.length > 1 ? "Examples:" : "Example:";
  return command.addHelpText("after", `\n${heading}\n${examples.map((example) => `  ${example}`).join("\n")}`);
}
