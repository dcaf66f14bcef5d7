import { Command } from "commander";
import { addExamples } from "../examples.js";
import { addKafkaFlags } from "../kafka-flags.js";
import { addPipelineFlags } from "../pipeline-flags.js";
import { addStoreFlags } from "../store-flags.js";

export function reprocessCommand(): Command {
  const command = new Command("reprocess")
    .summary("apply new rules or a new model to stored documents")
    .description(
      "Extract again the stored documents that had other rules or another model. It raises no alerts, and facts marked wrong stay out. With --kafka, the running service puts the differences in the output topics.",
    )
    .option("--all", "also the documents that already have these rules and this model")
    .action(async (flags) => (await import("../run-reprocess.js")).runReprocess(flags));
  addPipelineFlags(addKafkaFlags(addStoreFlags(command)));
  return addExamples(command, "offtake reprocess --rules my-rules");
}
