/**
 * Runs a page of the manual from top to bottom, in an empty folder that has `offtake` installed and examples/ in it.
 *
 * - A block whose fence says `file=NAME`, as in ```yaml file=rules/my.yaml, is saved under that name.
 * - In a ```console block, each "$ " line is run by bash. The lines below it must be what it prints, on either stream,
 *   with any run of spaces as good as another and "..." standing for any text. With no such lines it must succeed.
 * - Other blocks, such as ```sh for commands that need a server, are not run.
 */
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { packageFile } from "../../src/package-files.js";
import { CLI, run } from "./run-cli.js";
import { tempFolder } from "./temp-folder.js";

export function exampleBlocks(markdown: string) {
  return Array.from(markdown.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm), ([, fence, body]) => ({
    file: /\bfile=(\S+)/.exec(fence)?.[1],
    isConsole: fence.trim() === "console",
    body,
  }));
}

function installedFolder() {
  const folder = tempFolder();
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(packageFile(""), join(folder, "node_modules/offtake"));
  writeFileSync(join(bin, "offtake"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
  cpSync(packageFile("examples"), join(folder, "examples"), { recursive: true });
  return { cwd: folder, env: { PATH: `${bin}${delimiter}${process.env.PATH}` } };
}

const squeezed = (text: string) => text.replace(/\s+/g, " ").replace(/-{3,}/g, "---").trim();

function patternOf(shown: string) {
  const parts = squeezed(shown).split(/ ?\.\.\. ?/);
  return new RegExp(`^${parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*?")}$`);
}

export async function runExamples(markdown: string) {
  const place = installedFolder();
  for (const { file, isConsole, body } of exampleBlocks(markdown)) {
    if (file) {
      mkdirSync(dirname(join(place.cwd, file)), { recursive: true });
      writeFileSync(join(place.cwd, file), body);
    }
    for (const step of isConsole ? body.split(/^\$ /m).slice(1) : []) {
      const [, command, shown] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(step)!;
      const { code, stdout } = await run("bash", ["-c", `exec 2>&1\n${command}`], place);
      if (shown.trim()) expect(squeezed(stdout), command).toMatch(patternOf(shown));
      else expect(code, `${command}\n${stdout}`).toBe(0);
    }
  }
}
