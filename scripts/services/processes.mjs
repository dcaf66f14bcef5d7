import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/**
 * @import { SpawnOptions } from "node:child_process"
 * @import { AddressInfo } from "node:net"
 */

/** These servers live for minutes on few cores, where the optimising compiler costs more than it gains. */
export const LIGHT_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** @param {number} count */
export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => /** @type {AddressInfo} */ (server.address()).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/**
 * Starts a server as the leader of its own process group, and gives its id once `isUp` says so.
 * @param {{ command: string, args: string[], log: string, isUp: () => Promise<boolean> } & SpawnOptions} server
 */
export async function startServer({ command, args, log, isUp, ...options }) {
  const output = openSync(log, "w");
  const child = spawn(command, args, { ...options, detached: true, stdio: ["ignore", output, output] });
  closeSync(output);
  await once(child, "spawn");
  child.unref();
  const pid = /** @type {number} */ (child.pid);
  const deadline = Date.now() + 230_000;
  while (!(await isUp().catch(() => false))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stopServer(pid);
      throw new Error(`${command} did not come up:\n${readFileSync(log, "utf8").slice(-3000)}`);
    }
    await sleep(250);
  }
  return pid;
}

/** @param {number} pid */
export async function stopServer(pid) {
  try {
    process.kill(-pid, "SIGKILL");
    for (let waits = 0; waits < 40; waits++) {
      await sleep(50);
      process.kill(pid, 0);
    }
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "ESRCH") throw error;
  }
}
