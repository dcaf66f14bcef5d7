// Prints the table of docs/training.md, measured through the built program.
//   npm run bench:training -- FEW_NERD_INTER_DEV [MINILM_ONNX_FOLDER] [--only TEXT_IN_A_ROW]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { seeded, shuffled } from "../../dist/learn/crf/random.js";
import { tagNames, tagsOf } from "../../dist/learn/crf/tags.js";
import { readTaggedSentences } from "../../dist/learn/labelled/read-labelled.js";
import { typesIn } from "../../dist/learn/labelled/tagged-sentence.js";
import { packageFile } from "../../dist/package-files.js";

/** @import { SpawnSyncOptionsWithStringEncoding } from "node:child_process" */

const { positionals, values } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const [source, encoder] = positionals;
if (!source) throw new Error("Give Few-NERD's inter/dev.txt, and perhaps a folder with an ONNX export of MiniLM.");
const folder = mkdtempSync(join(tmpdir(), "offtake-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const sample = shuffled(await readTaggedSentences(source), seeded(1));
const types = typesIn(sample);
const names = tagNames(types);

/**
 * @param {string} name
 * @param {number} from
 * @param {number} to
 */
function saved(name, from, to) {
  const blocks = sample.slice(from, to).map((sentence) => {
    const tags = tagsOf(sentence, types);
    return sentence.words.map((word, at) => `${word}\t${names[tags[at]]}\n`).join("");
  });
  writeFileSync(join(folder, name), blocks.join("\n"));
  return join(folder, name);
}

/** @param {...string} args */
function offtake(...args) {
  const started = performance.now();
  const program = ["--import", new URL("report-usage.mjs", import.meta.url).href, packageFile("dist/cli/main.js")];
  /** @type {SpawnSyncOptionsWithStringEncoding} */
  const options = { encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] };
  const { status, stdout, stderr, output } = spawnSync(process.execPath, [...program, ...args], options);
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]));
  const seconds = (performance.now() - started) / 1000;
  return { stdout, stderr, seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

// Early stopping uses a split of the training file, so the test sentences decide nothing.
const [small, large, test] = [saved("small", 0, 1500), saved("large", 0, 4000), saved("test", 4000, 5000)];
const runs = [
  ["Shipped network", "1,500", small],
  ["Shipped network", "4,000", large],
  ["Spelling alone", "4,000", large, "--spelling-only"],
  ...(encoder ? [["MiniLM", "4,000", large, "--encoder", encoder]] : []),
];
/** @param {(string | number)[]} cells */
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
row(["Features", "Sentences", "Precision", "Recall", "F1", "Epochs", "CPU s", "Clock s", "Peak MB", "File MB"]);
console.log(`${"|---".repeat(10)}|`);
for (const [features, count, ...args] of runs) {
  if (!`${features} ${count}`.includes(values.only ?? "")) continue;
  const model = join(folder, "model.ner");
  const { stderr, cpuSeconds, seconds, megabytes } = offtake("train", ...args, "--out", model);
  const { precision, recall, f1 } = JSON.parse(offtake("eval", test, "--ner", model, "--ner-only", "--json").stdout);
  const scores = [precision, recall, f1].map((score) => score.toFixed(3));
  const costs = [cpuSeconds, seconds, megabytes].map(Math.round);
  row([
    features,
    count,
    ...scores,
    /** @type {RegExpMatchArray} */ (stderr.match(/^Epoch/gm)).length,
    ...costs,
    (statSync(model).size / 2 ** 20).toFixed(1),
  ]);
}
console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[1].toFixed(1)}`);
