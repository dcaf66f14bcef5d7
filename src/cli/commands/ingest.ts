import { Command } from "commander";
import { addExamples } from "../examples.js";
import { addLinkFlags } from "../feed-flags.js";
import { addFileFlags, addInputFlags } from "../input-flags.js";
import { addKafkaFlags } from "../kafka-flags.js";
import { addPipelineFlags } from "../pipeline-flags.js";
import { addStoreFlags } from "../store-flags.js";

export function ingestCommand(): Command {
  const command = new Command("ingest")
    .summary("extract files or addresses into the store")
    .description(
      "Extract documents into the store, or with --kafka publish them to the input topic. Running it again changes nothing.",
    )
    .argument("<sources...>", "files, folders, http(s) addresses, or - for standard input")
    .action(async (sources, flags) => (await import("../run-ingest.js")).runIngest(sources, flags));
  addPipelineFlags(addLinkFlags(addFileFlags(addInputFlags(addKafkaFlags(addStoreFlags(command))))));
  return addExamples(
    command,
    "offtake ingest examples/news",
    "offtake ingest archive.jsonl.gz --kafka localhost:9092 --topic news",
  );
}
