import { Command } from "commander";
import { addExamples } from "../examples.js";
import { addInputFlags } from "../input-flags.js";
import { addKafkaFlags } from "../kafka-flags.js";
import { addPipelineFlags } from "../pipeline-flags.js";
import { addStoreFlags } from "../store-flags.js";
import { duration } from "../values.js";

const work = () => import("../run-dead-letters.js");

export function deadLettersCommand(): Command {
  const list = new Command("list")
    .description("print them, newest first: a table on a terminal, and JSON Lines with their payloads in a pipe")
    .action(async (flags) => (await work()).listDeadLetters(flags));
  const retry = new Command("retry")
    .description("send them through again; one that fails again becomes a new dead letter")
    .argument("[ids...]", "default: all")
    .option("--document-timeout <time>", "without Kafka, the time that a document may take (default: 30s)", duration)
    .action(async (ids, flags) => (await work()).retryLetters(ids, flags));
  addPipelineFlags(addInputFlags(addKafkaFlags(addStoreFlags(retry))));
  const command = new Command("dead-letters")
    .description("list or retry the records that could not be read or extracted")
    .addCommand(addExamples(addStoreFlags(list), "offtake dead-letters list"))
    .addCommand(addExamples(retry, "offtake dead-letters retry --kafka localhost:9092"));
  return addExamples(command, "offtake dead-letters list");
}
