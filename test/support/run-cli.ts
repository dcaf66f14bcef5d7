import { execFile } from "node:child_process";
import { packageFile } from "../../src/package-files.js";

export const CLI = packageFile("dist/cli/main.js");

/** The environment without the settings of whoever runs the tests. */
export const cleanEnvironment = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("OFFTAKE_")));

export function run(program: string, args: string[], { cwd, env, input = "" }: any = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, env: { ...cleanEnvironment(), ...env }, maxBuffer: 1 << 28 };
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
    child.stdin!.on("error", () => {}).end(input);
  });
}

/** Runs the built program. Options: `cwd`, `env` and `input`. */
export const runCli = (args: string[], options?: object) => run(process.execPath, [CLI, ...args], options);
