import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { freePorts } from "../services/processes.mjs";

/** A stranger's environment: none of this checkout's npm settings, nor any of Offtake's. */
const PLAIN = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(OFFTAKE_|ONNXRUNTIME_|npm_config_(onnxruntime|local_prefix))/i.test(name),
  ),
);

/**
 * @param {string[]} command
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run([program, ...args], cwd, env = {}) {
  const result = spawnSync(program, args, { cwd, env: { ...PLAIN, ...env }, encoding: "utf8", maxBuffer: 1 << 26 });
  if (result.status === 0) return result;
  throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${result.error ?? result.stdout + result.stderr}`);
}

/**
 * Starts `serve` on loopback, waits until it is ready, and stops it after `use`.
 * @param {string[]} command
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} env
 * @param {(url: string, settings: NodeJS.ProcessEnv) => Promise<void>} use
 */
export async function whileServing([program, ...args], cwd, env, use) {
  const [port] = await freePorts(1);
  const settings = { ...env, OFFTAKE_HOST: "127.0.0.1", OFFTAKE_PORT: String(port), OFFTAKE_LOG_LEVEL: "warn" };
  const child = spawn(program, args, { cwd, env: { ...PLAIN, ...settings }, stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  const url = `http://127.0.0.1:${port}`;
  try {
    for (let tries = 0; !(await fetch(`${url}/readyz`).catch(() => undefined))?.ok; tries++) {
      if (tries > 720 || child.exitCode !== null) throw new Error(`The service in ${cwd} did not become ready.`);
      await sleep(250);
    }
    await use(url, settings);
  } finally {
    child.kill();
    await exited;
  }
}
