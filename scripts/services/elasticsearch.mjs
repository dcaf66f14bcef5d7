import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ELASTICSEARCH_VERSION, elasticsearchZip, run } from "./download.mjs";
import { freePorts, LIGHT_JVM, startServer, stopServer } from "./processes.mjs";

const NOBODY = { uid: 65534, gid: 65534 };

async function javaHome() {
  const { stderr } = await run("java", ["-XshowSettings:properties", "-version"]);
  return /** @type {RegExpExecArray} */ (/java\.home = (.*)/.exec(stderr))[1];
}

/**
 * @param {string} home
 * @param {string} scratch
 */
async function enableApiKeys(home, scratch) {
  const name = "SecurityIndexAnalysis";
  const [plugin, classes] = [join(home, "plugins", name), join(scratch, name)];
  await mkdir(plugin);
  const source = fileURLToPath(new URL(`${name}.java`, import.meta.url));
  await run("javac", ["-proc:none", "--release", "17", "-cp", join(home, "lib", "*"), "-d", classes, source]);
  await run("jar", ["cf", join(plugin, "plugin.jar"), "-C", classes, "."]);
  const descriptor = ["name", "description", "classname"].map((key) => `${key}=${name}`);
  descriptor.push("version=1", "java.version=17", `elasticsearch.version=${ELASTICSEARCH_VERSION}`);
  await writeFile(join(plugin, "plugin-descriptor.properties"), descriptor.join("\n"));
}

/**
 * Starts one node on free loopback ports. `files` are written to its config folder, and `user` to its file realm.
 * @param {object} [options]
 * @param {Record<string, unknown>} [options.settings]
 * @param {Record<string, string | Buffer>} [options.files]
 * @param {{ name: string, password: string, role: string }} [options.user]
 */
export async function startElasticsearch({ settings = {}, files = {}, user } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "offtake-elasticsearch-"));
  await run("unzip", ["-q", await elasticsearchZip(), "-d", folder]);
  const home = join(folder, (await readdir(folder))[0]);
  const scratch = join(folder, "tmp");
  await mkdir(scratch);
  const [port, transportPort] = await freePorts(2);
  /** @type {Record<string, unknown>} */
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

  const env = { PATH: process.env.PATH, ES_JAVA_HOME: await javaHome(), ES_TMPDIR: scratch };
  if (user) {
    await enableApiKeys(home, scratch);
    await run(join(home, "bin", "elasticsearch-users"), ["useradd", user.name, "-p", user.password, "-r", user.role], {
      env,
    });
  }

  // Elasticsearch refuses to run as root.
  /** @type {{ uid?: number, gid?: number }} */
  const owner = process.getuid?.() === 0 ? NOBODY : {};
  if (owner.uid) await run("chown", ["-R", `${owner.uid}:${owner.gid}`, folder]);
  const log = join(folder, "elasticsearch.log");
  const pid = await startServer({
    command: join(home, "bin", "elasticsearch"),
    args: [],
    cwd: home,
    env,
    ...owner,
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

/**
 * A node with TLS hangs up on plain HTTP, which also shows that it listens.
 * @param {number} port
 */
function answers(port) {
  return fetch(`http://127.0.0.1:${port}/_cluster/health`).then(
    () => true,
    (error) => error.cause?.code !== "ECONNREFUSED",
  );
}
