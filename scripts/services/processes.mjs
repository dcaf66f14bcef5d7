import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** @import { SpawnOptions } from "node:child_process" */

/** These servers live for minutes on few cores, where the optimising compiler costs more than it gains. */
export const LIGHT_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Below the ports that the system hands out by itself, any of which could be taken before its server has started. */
const PORTS = { first: 20_000, end: 30_000 };

/**
 * Gives undefined if the port is taken.
 * @param {number} port
 */
function listenOn(port) {
  const server = createServer((socket) => socket.destroy()).listen(port, "127.0.0.1");
  return once(server, "listening").then(
    () => server,
    () => undefined,
  );
}

/**
 * Ports that no other caller is given while this process lives, which holds the port after each as its claim.
 * @param {number} count
 */
export async function freePorts(count) {
  const ports = [];
  for (let port = PORTS.first; ports.length < count; port += 2) {
    if (port >= PORTS.end) throw new Error(`No loopback port from ${PORTS.first} to ${PORTS.end} is free.`);
    const claim = (await listenOn(port + 1))?.unref();
    const trial = claim && (await listenOn(port));
    if (!trial) continue;
    await once(trial.close(), "close");
    ports.push(port);
  }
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
