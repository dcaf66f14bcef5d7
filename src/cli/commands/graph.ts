import { Command, InvalidArgumentError, Option } from "commander";
import { STATUSES } from "../../records.js";
import { addExamples } from "../examples.js";
import { addKafkaFlags } from "../kafka-flags.js";
import { addStoreFlags } from "../store-flags.js";
import { commaSeparated, fraction, wholeNumber } from "../values.js";

const work = () => import("../run-graph.js");

const WALKS = [
  ["recipients", "who gets goods from a party or site", '"Sharara field" --product "crude oil"'],
  ["suppliers", "who sends goods to it", "Poland --product gas --as-of 2025-03-01"],
  ["downstream", "all that its goods reach, pipelines included", '"Druzhba pipeline" --depth 2'],
  ["upstream", "all that it depends on, pipelines included", '"Arzew refinery" --status stopped'],
] as const;

function statuses(text: string, earlier?: string[]): string[] {
  const list = commaSeparated(text, earlier);
  if (list.every((one) => (STATUSES as readonly string[]).includes(one))) return list;
  throw new InvalidArgumentError(`Give one or more of ${STATUSES.join(", ")}.`);
}

function addFilters(command: Command): Command {
  return addStoreFlags(command)
    .option("--rules <dir>", "a folder with your own aliases and products")
    .optionsGroup("Filters:")
    .option("--product <name>", "only this product and its kinds")
    .option("--status <list>", "only edges with these statuses (default: all but denied)", statuses)
    .option("--since <date>", "only news from this date on")
    .option("--until <date>", "only news up to this date")
    .option("--as-of <date>", "the graph as it stood on this day")
    .option("--min-confidence <c>", "leave out relations below this confidence, from 0 to 1", fraction)
    .optionsGroup("Options:");
}

function addWalkFlags(command: Command, depth: number): Command {
  const formats = ["table", "json", "jsonl", "csv"];
  return addFilters(command)
    .option("--depth <n>", `how many steps to take at most (default: ${depth})`, wholeNumber(1, 10))
    .option("--no-through-countries", "end a chain at a country or region")
    .addOption(new Option("--format <format>", "default: table on a terminal, json in a pipe").choices(formats));
}

export function graphCommand(): Command {
  const command = new Command("graph").description("ask the stored supply graph, or export it");
  for (const [walk, description, example] of WALKS) {
    const own = new Command(walk)
      .description(description)
      .argument("<name>", "any spelling or alias, or a key")
      .option("--limit <n>", "print no more than this many (default: all)", wholeNumber(1))
      .action(async (name, flags) => (await work()).runWalk(walk, name, flags));
    addWalkFlags(own, walk.endsWith("stream") ? 3 : 1);
    command.addCommand(addExamples(own, `offtake graph ${walk} ${example}`));
  }
  const path = new Command("path")
    .description("a shortest chain of supply from one party to another")
    .argument("<from>")
    .argument("<to>")
    .action(async (from, to, flags) => (await work()).runPath(from, to, flags));
  const search = new Command("search")
    .description("find the nodes with this in a name or alias")
    .argument("<text>")
    .option("--rules <dir>", "a folder with your own aliases")
    .action(async (text, flags) => (await work()).runSearch(text, flags));
  const exporting = new Command("export")
    .description("print every edge, or with --format labels the documents with a fact marked wrong")
    .addOption(new Option("--format <format>", "default: graphml").choices(["graphml", "csv", "labels"]))
    .action(async (flags) => (await work()).runExport(flags));
  const mark = new Command("mark-wrong")
    .description("take a fact out of the graph and its alerts, for good")
    .argument("<fact-id>")
    .option("--note <text>", "why it is wrong")
    .action(async (id, flags) => (await work()).runMarkWrong(id, flags));
  command
    .addCommand(addExamples(addWalkFlags(path, 6), 'offtake graph path "Hassi Messaoud" Italy'))
    .addCommand(addExamples(addStoreFlags(search), "offtake graph search karsto"))
    .addCommand(addExamples(addFilters(exporting), "offtake graph export --format csv > edges.csv"))
    .addCommand(addExamples(addKafkaFlags(addStoreFlags(mark)), "offtake graph mark-wrong 5f0c2a9be1d74c38a6b1e207"));
  return addExamples(command, 'offtake graph recipients "Sharara field" --product "crude oil"');
}
