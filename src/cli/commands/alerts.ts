import { Command, Option } from "commander";
import { addExamples } from "../examples.js";
import { addStoreFlags } from "../store-flags.js";

const work = () => import("../run-alerts.js");

function withRules(name: string, description: string): Command {
  return addStoreFlags(new Command(name))
    .description(description)
    .argument("<file>", "a file or folder of alert rules")
    .option("--rules <dir>", "a folder with your own aliases, products and event types");
}

export function alertsCommand(): Command {
  const check = withRules(
    "check",
    "find faults in alert rules and, where there is a store, names that it lacks",
  ).action(async (file, flags) => (await work()).checkAlerts(file, flags));
  const backtest = withRules("backtest", "show what rules would have raised on stored news; nothing is sent or stored")
    .option("--rule <name>", "only this rule")
    .option("--since <date>", "only news from this date on")
    .option("--until <date>", "only news up to this date")
    .addOption(
      new Option("--format <format>", "default: table on a terminal, jsonl in a pipe").choices(["table", "jsonl"]),
    )
    .action(async (file, flags) => (await work()).backtestAlerts(file, flags));
  const command = new Command("alerts")
    .description("check alert rules, or try them on stored news")
    .addCommand(addExamples(check, "offtake alerts check alerts.yaml"))
    .addCommand(addExamples(backtest, "offtake alerts backtest alerts.yaml --since 2025-01-01"));
  return addExamples(command, "offtake alerts check alerts.yaml");
}
