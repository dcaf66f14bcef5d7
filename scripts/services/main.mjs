/** `npm run services -- start` leaves a real Kafka and Elasticsearch running, and `stop` ends them. */
import { existsSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { cacheFolder, run } from "./download.mjs";
import { startElasticsearch } from "./elasticsearch.mjs";
import { startKafka } from "./kafka.mjs";
import { stopServer } from "./processes.mjs";

const stateFile = join(cacheFolder, "running.json");

async function start() {
  if (existsSync(stateFile)) throw new Error(`${stateFile} lists running servers: stop them first.`);
  const kafka = await startKafka();
  const elasticsearch = await startElasticsearch().catch(async (error) => {
    await kafka.stop();
    throw error;
  });
  await writeFile(stateFile, JSON.stringify([kafka, elasticsearch]));
  console.log(`export TEST_KAFKA=${kafka.address} TEST_ELASTICSEARCH=${elasticsearch.url}`);
}

async function stop() {
  if (!existsSync(stateFile)) return;
  for (const { pid, folder } of JSON.parse(await readFile(stateFile, "utf8"))) {
    // After a reboot the id may belong to another program.
    const commandLine = await run("ps", ["-ww", "-o", "args=", "-p", pid]).catch(() => ({ stdout: "" }));
    if (commandLine.stdout.includes(folder)) await stopServer(pid);
    await rm(folder, { recursive: true, force: true });
  }
  await rm(stateFile);
}

try {
  const command = new Map(Object.entries({ start, stop })).get(process.argv[2]);
  if (!command) throw new Error("Usage: npm run services -- start|stop");
  await command();
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
