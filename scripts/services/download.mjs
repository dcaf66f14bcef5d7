/** Fetches Kafka and Elasticsearch from Maven Central into a cache, once. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** @import { ExecFileException, ExecFileOptions } from "node:child_process" */

const KAFKA_VERSION = "4.1.2";
export const ELASTICSEARCH_VERSION = "8.19.4";

export const cacheFolder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "offtake-services");

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Pick<ExecFileOptions, "cwd" | "env">} [options]
 */
export async function run(command, args, options) {
  try {
    return await promisify(execFile)(command, args, { maxBuffer: 1 << 28, ...options });
  } catch (thrown) {
    const error = /** @type {ExecFileException} */ (thrown);
    if (error.code === "ENOENT") throw new Error(`The test servers need ${command} on the PATH.`);
    throw new Error(`${command} failed:\n${error.stdout?.slice(-2000)}${error.stderr?.slice(-2000)}`);
  }
}

/**
 * Fills a folder under another name first, so that a broken download is never taken for a whole one.
 * @param {string} name
 * @param {(folder: string) => Promise<unknown>} fill
 */
async function cached(name, fill) {
  const folder = join(cacheFolder, name);
  if (existsSync(folder)) return folder;
  await mkdir(cacheFolder, { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await fill(draft);
    if (!existsSync(folder)) await rename(draft, folder);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

export async function kafkaClassPath() {
  const dependencies = [
    ["org.apache.kafka", "kafka_2.13", KAFKA_VERSION],
    ["org.apache.kafka", "kafka-tools", KAFKA_VERSION],
    ["org.slf4j", "slf4j-simple", "1.7.36"],
  ].map(
    ([group, name, version]) =>
      `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`,
  );
  const pom = `<project><modelVersion>4.0.0</modelVersion>
    <groupId>offtake</groupId><artifactId>kafka</artifactId><version>1</version>
    <dependencies>${dependencies.join("")}</dependencies></project>`;
  const folder = await cached(`kafka-${KAFKA_VERSION}`, async (cwd) => {
    await writeFile(join(cwd, "pom.xml"), pom);
    await run("mvn", ["-q", "-B", "dependency:copy-dependencies", "-DoutputDirectory=lib"], { cwd });
  });
  return join(folder, "lib", "*");
}

export async function elasticsearchZip() {
  const artifact = `org.elasticsearch.distribution.integ-test-zip:elasticsearch:${ELASTICSEARCH_VERSION}:zip`;
  const folder = await cached(`elasticsearch-${ELASTICSEARCH_VERSION}`, (cwd) =>
    run("mvn", ["-q", "-B", "dependency:copy", `-Dartifact=${artifact}`, `-DoutputDirectory=${cwd}`], { cwd }),
  );
  return join(folder, `elasticsearch-${ELASTICSEARCH_VERSION}.zip`);
}
