import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect } from "vitest";
import { eventually } from "./eventually.js";
import { CLI, cleanEnvironment } from "./run-cli.js";

/** One `offtake serve` process, known by its log. */
export class Instance {
  lines = [];
  /** The partitions that it last said it was consuming, or undefined before that. */
  partitions = undefined;
  /** How often it has said so. */
  assignments = 0;

  constructor(args, env = {}) {
    const options = { env: { ...cleanEnvironment(), OFFTAKE_PORT: "0", ...env }, stdio: ["ignore", "ignore", "pipe"] };
    this.child = spawn(process.execPath, [CLI, "serve", ...args], options);
    this.exited = once(this.child, "close");
    createInterface(this.child.stderr).on("line", (line) => {
      this.lines.push(line);
      const { msg, partitions, url } = line.startsWith("{") ? JSON.parse(line) : {};
      if (msg === "Consuming.") this.partitions = partitions.map((key) => Number(key.split("/")[1]));
      if (msg === "Consuming.") this.assignments++;
      if (msg === "Offtake is running.") this.url = url;
      if (msg === "Joining the group again.") this.partitions = undefined;
    });
  }

  get log() {
    return this.lines.join("\n");
  }

  consuming() {
    return eventually(() => expect(this.partitions, this.log).toBeDefined());
  }

  /** Unlike its log, this shows that the broker still answers its heartbeats. */
  ready() {
    return eventually(async () =>
      expect(await (await fetch(`${this.url}/v1/health`)).json()).toMatchObject({ ready: true }),
    );
  }

  /** Gives the exit code. */
  async stop(signal = "SIGTERM") {
    this.child.kill(signal);
    return (await this.exited)[0];
  }
}
