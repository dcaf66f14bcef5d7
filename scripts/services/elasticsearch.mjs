import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { elasticsearchZip, run } from "./download.mjs";
import { freePorts, LIGHT_JVM, startServer, stopServer } from "./processes.mjs";

const NOBODY = { uid: 65534, gid: 65534 };

async function javaHome() {
  const { stderr } = await run("java", ["-XshowSettings:properties", "-version"]);
  return /java\.home = (.*)/.exec(stderr)[1];
}

/** Starts one node on free loopback ports. `files` are written to its config folder. */
export async function startElasticsearch({ settings = {}, files = {} } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "offtake-elasticsearch-"));
  await run("unzip", ["-q", await elasticsearchZip(), "-d", folder]);
  const home = join(folder, (await readdir(folder))[0]);
  const scratch = join(folder, "tmp");
  await mkdir(scratch);
  const [port, transportPort] = await freePorts(2);
  const config = {
    "discovery.type": "single-node",
    "network.host": "127.0.0.1",
    "http.port": port,
    "transport.port": transportPort,
    "path.repo": join(folder, "snapshots"),
    "xpack.security.enabled": false,
    "cluster.routing.allocation.disk.threshold_enabled": false,
    ...settings,
  };
  // The stock options choose G1, which can't be combined with the serial collector.
  const jvmOptions = [...LIGHT_JVM, "-Xms1g", "-Xmx1g", "-XX:-AlwaysPreTouch", `-Djava.io.tmpdir=${scratch}`];
  const all = { "elasticsearch.yml": JSON.stringify(config), "jvm.options": jvmOptions.join("\n"), ...files };
  for (const [name, content] of Object.entries(all)) await writeFile(join(home, "config", name), content);

  // Elasticsearch refuses to run as root.
  const user = process.getuid() === 0 ? NOBODY : {};
  if (user.uid) await run("chown", ["-R", `${user.uid}:${user.gid}`, folder]);
  const log = join(folder, "elasticsearch.log");
  const pid = await startServer({
    command: join(home, "bin", "elasticsearch"),
    args: [],
    cwd: home,
    env: { PATH: process.env.PATH, ES_JAVA_HOME: await javaHome(), ES_TMPDIR: scratch },
    ...user,
    log,
    isUp: async () => /recovered \[\d+\] indices/.test(await readFile(log, "utf8")) && (await answers(port)),
  });
  return {
    url: `${config["xpack.security.http.ssl.enabled"] ? "https" : "http"}://127.0.0.1:${port}`,
    folder,
    pid,
    async stop() {
      await stopServer(pid);
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** A node with TLS hangs up on plain HTTP, which also shows that it listens. */
function answers(port) {
  return fetch(`http://127.0.0.1:${port}/_cluster/health`).then(
    () => true,
    (error) => error.cause?.code !== "ECONNREFUSED",
  );
}
