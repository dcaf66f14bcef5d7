import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.js";
import { CLI, runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";

const TEXT = "Norvik Refinery sends diesel to Halden Terminal.";
const linesOf = (stdout) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("gives a line for each document in order, reports a faulty one, and exits with 1", async () => {
  const input = [JSON.stringify({ id: "a", text: TEXT }), '{"id": "cut', '{"id":"empty","text":""}'].join("\n");
  const { code, stdout, stderr } = await runCli(["extract"], { input });
  expect(linesOf(stdout)).toMatchObject([
    { id: "a", relations: [{ supplier: { text: "Norvik Refinery" }, recipient: { text: "Halden Terminal" } }] },
    { id: "empty", entities: [], relations: [], events: [] },
  ]);
  expect(stderr).toMatch(/^offtake: standard input, line 2: The JSON is malformed.*\n$/);
  expect(code).toBe(1);
});

test("gives the same output with two workers, and names each document's file", async () => {
  const extract = (workers) => runCli(["extract", "examples/news", "--workers", workers], { cwd: packageFile("") });
  const [one, two] = await Promise.all([extract("1"), extract("2")]);
  expect(two).toEqual(one);
  expect(linesOf(one.stdout)[0].file).toBe("examples/news/clippings.csv");
});

test("answers a live pipe line by line, and stops quietly when its reader leaves", async () => {
  const child = spawn(process.execPath, [CLI, "extract"]);
  const line = `${JSON.stringify({ id: "a", text: TEXT })}\n`;
  child.stdin.write(line);
  expect(JSON.parse((await once(child.stdout, "data"))[0]).id).toBe("a");
  child.stdout.destroy();
  child.stdin.write(line);
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([stderr, code]).toEqual([[], 0]);
});

test.each([
  [["extract", "--fromat", "csv"], 2, "Unknown option '--fromat'. Did you mean --format?"],
  [["extract", "--workers", "0"], 2, "Give a whole number from 1 to 256."],
  [["extrct"], 2, "Did you mean extract?"],
  [["extract", "absent.txt"], 1, "Cannot read absent.txt: there is no such file or folder."],
])("%j gives one plain sentence", async (args, code, message) => {
  const result = await runCli(args);
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringMatching(/^offtake: .*\n$/) });
  expect(result.stderr).toContain(message);
});

test("takes its settings from offtake.yaml", async () => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "offtake.yaml"), "format: conll\r\ntext-field: note\r\n");
  const { stdout } = await runCli(["extract"], { cwd, input: JSON.stringify({ note: TEXT }) });
  expect(stdout).toMatch(/^-DOCSTART- -X- -X- O\n\nNorvik \S+ O /);
});
