/** Tries each way of installing Offtake, from what is committed. Name checks as arguments to run only those. */
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { run } from "./commands.mjs";
import { tryDockerfile } from "./try-dockerfile.mjs";
import { tryInstall } from "./try-install.mjs";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const tsc = join(checkout, "node_modules/.bin/tsc");
const scratch = mkdtempSync(join(tmpdir(), "offtake-install-"));
const clone = join(scratch, "clone");

/** @type {string | undefined} */
let packed;
function tarball() {
  if (packed) return packed;
  // Packing builds, and the checkout's packages serve for that.
  symlinkSync(join(checkout, "node_modules"), join(clone, "node_modules"));
  packed = join(clone, run(["npm", "pack", "--silent"], clone).stdout.trim().split("\n").at(-1) ?? "");
  return packed;
}

/** @type {Record<string, (folder: string) => Promise<string>>} */
const CHECKS = {
  tarball: (folder) => tryInstall(folder, tsc, tarball()),
  "tarball-no-scripts": (folder) => tryInstall(folder, tsc, "--ignore-scripts", tarball()),
  git: (folder) => tryInstall(folder, tsc, `git+${pathToFileURL(clone)}`),
  dockerfile: (folder) => tryDockerfile(clone, folder),
};

try {
  run(["git", "clone", "--quiet", checkout, clone], scratch);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
    if (!Object.hasOwn(CHECKS, name)) throw new Error(`Choose checks from: ${Object.keys(CHECKS).join(", ")}.`);
    const folder = join(scratch, name);
    mkdirSync(folder);
    const began = Date.now();
    const runtime = await CHECKS[name](folder);
    console.log(`${name}: works (${runtime}, ${Math.round((Date.now() - began) / 1000)} s)`);
    rmSync(folder, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
