/** Makes a fresh clone ready for `npm test` or `npm start`: installs the packages if they are missing, and builds. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

// `npm ci` builds too, through the prepare script. Its talk goes to stderr, to keep stdout for results.
const command = existsSync("node_modules/typescript") ? "npm run --silent build" : "npm ci --include=dev";
const env = { ...process.env, ONNXRUNTIME_NODE_INSTALL: "skip" };
process.exitCode = spawnSync(command, { shell: true, env, stdio: ["ignore", 2, 2] }).status ?? 1;
