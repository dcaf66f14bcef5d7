import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, whileServing } from "./commands.mjs";

const TEXT = "Norvik Refinery sends diesel to Halden Terminal.";
/** ONNX Runtime's install script fails on this value as it does offline, but alike everywhere and with no download. */
const FAILING_SCRIPT = { ONNXRUNTIME_NODE_INSTALL: "unavailable" };
const CONSUMER = `import { createExtractor, type Relation } from "offtake";
const extractor = await createExtractor();
const relations: Relation[] = (await extractor.extract("${TEXT}")).relations;
// @ts-expect-error A status is not a number, which shows that the types are there.
relations[0].status satisfies number;
console.log(relations[0].supplier?.text);
await extractor.close();
`;

/**
 * Returns what the program said on stderr.
 * @param {string[]} offtake
 * @param {string} folder
 * @param {...string} flags
 */
export function checkExtract(offtake, folder, ...flags) {
  const { stdout, stderr } = run([...offtake, "extract", "--text", TEXT, ...flags], folder);
  const [{ supplier, recipient }] = JSON.parse(stdout).relations;
  assert.deepEqual([supplier.text, recipient.text], ["Norvik Refinery", "Halden Terminal"]);
  return stderr;
}

/** @param {string} url */
export async function checkConsole(url) {
  const page = await (await fetch(url)).text();
  const files = Array.from(page.matchAll(/<(?:script|link)[^>]* (?:src|href)="(?!data:)([^"]+)"/g), ([, path]) => path);
  assert.ok(files.length > 0, "The console loads no script or style.");
  for (const path of files) assert.equal((await fetch(new URL(path, url))).status, 200, path);
}

/**
 * Installs into an empty folder as a user would, and uses the program, the console and the typed library.
 * @param {string} folder
 * @param {string} tsc
 * @param {...string} npmArguments
 */
export async function tryInstall(folder, tsc, ...npmArguments) {
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  run(["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...npmArguments], folder, FAILING_SCRIPT);
  const offtake = [join(folder, "node_modules/.bin/offtake")];
  const isNative = existsSync(join(folder, "node_modules/onnxruntime-node"));
  const notices = checkExtract(offtake, folder, "--workers", "2").match(/WebAssembly/g) ?? [];
  assert.equal(notices.length, isNative ? 0 : 1, "A missing native runtime is mentioned once, and only then.");
  await whileServing([...offtake, "serve"], folder, {}, checkConsole);
  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  run([tsc, "--strict", "--module", "nodenext", "--target", "es2023", "consumer.ts"], folder);
  assert.equal(run(["node", "consumer.js"], folder).stdout, "Norvik Refinery\n");
  return isNative ? "native runtime" : "WebAssembly";
}
