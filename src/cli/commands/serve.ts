import { Command, Option } from "commander";
import { addExamples } from "../examples.js";
import { addLinkFlags } from "../feed-flags.js";
import { addHttpFlags } from "../http-flags.js";
import { addInputFlags } from "../input-flags.js";
import { addKafkaFlags } from "../kafka-flags.js";
import { addPipelineFlags } from "../pipeline-flags.js";
import { addStoreFlags } from "../store-flags.js";
import { duration, repeated, wholeNumber } from "../values.js";

export function serveCommand(): Command {
  const command = new Command("serve")
    .summary("run the service: HTTP, the console, feeds, alerts and Kafka")
    .description(
      "Read news as it arrives by HTTP, feeds or Kafka, store its facts, and raise alerts. SIGTERM drains and stops.",
    )
    .option("--demo", "stream sample stories about invented firms, into a store that is kept in memory")
    .option("--alerts <file|dir>", "alert rules, reloaded when they change")
    .option("--retain <time>", "prune news older than this, such as 180d", duration)
    .option("--max-pending <n>", "answer 429 when more documents than this are waiting (default: 1000)", wholeNumber(1))
    .option("--document-timeout <time>", "after this a document becomes a dead letter (default: 30s)", duration)
    .addOption(new Option("--log-level <level>", "default: info").choices(["debug", "info", "warn", "error", "silent"]))
    .optionsGroup("Feeds:")
    .option("--feed <url>", "poll this RSS, Atom or JSON feed; may be given several times", repeated)
    .option("--feed-interval <time>", "the time between polls (default: 5m)", duration)
    .action(async (flags) => (await import("../run-serve.js")).runServe(flags));
  addPipelineFlags(
    addInputFlags(addKafkaFlags(addStoreFlags(addHttpFlags(addLinkFlags(command))), { consumes: true })),
  );
  return addExamples(
    command,
    "offtake serve --demo",
    "offtake serve --feed https://example.com/energy.xml",
    "offtake serve --kafka localhost:9092 --topic news --elasticsearch http://localhost:9200",
  );
}
