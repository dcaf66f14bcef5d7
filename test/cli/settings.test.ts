import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command, Option } from "commander";
import { afterEach, expect, test, vi } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { allCommands, applySettings } from "../../src/cli/settings.js";
import { commaSeparated, duration, repeated, wholeNumber } from "../../src/cli/values.js";
import { tempFolder } from "../support/temp-folder.js";

afterEach(() => vi.unstubAllEnvs());

async function settingsOf(yaml: string, variables = {}, flags: string[] = []) {
  const file = join(tempFolder(), "offtake.yaml");
  writeFileSync(file, yaml);
  for (const [name, value] of Object.entries({ CONFIG: file, ...variables })) vi.stubEnv(`OFFTAKE_${name}`, value);
  const program = new Command().hook("preAction", applySettings);
  program
    .command("other")
    .option("--elsewhere")
    .addOption(new Option("--format <format>").choices(["csv"]));
  const command = program
    .command("run")
    .option("--port <n>", "", wholeNumber(0), 8080)
    .option("--feed <url>", "", repeated)
    .option("--kafka <brokers>", "", commaSeparated)
    .option("--feed-interval <time>", "", duration)
    .option("--rules <dir>")
    .addOption(new Option("--format <format>").choices(["table"]))
    .option("--full-text")
    .option("--no-colour")
    .action(() => {});
  await program.parseAsync(["run", ...flags], { from: "user" });
  return { ...command.opts(), folder: dirname(file) } as any;
}

test("a flag beats a variable, which beats the file, which beats the default", async () => {
  expect((await settingsOf("")).port).toBe(8080);
  expect((await settingsOf("port: 1")).port).toBe(1);
  expect((await settingsOf("port: 1", { PORT: "2" })).port).toBe(2);
  expect((await settingsOf("port: 1", { PORT: "2" }, ["--port", "3"])).port).toBe(3);
});

test("reads lists, switches, times and paths from the file, beside other commands' keys", async () => {
  const yaml =
    "feed: [a, b]\nkafka: [c, d]\nfeedInterval: 5m\nfull-text: yes\ncolour: false\nrules: mine\nelsewhere: true";
  const settings = await settingsOf(yaml);
  expect(settings).toMatchObject({
    feed: ["a", "b"],
    kafka: ["c", "d"],
    feedInterval: 300_000,
    fullText: true,
    colour: false,
  });
  expect(settings.rules).toBe(join(settings.folder, "mine"));
});

test("reads lists and switches from variables", async () => {
  const variables = { FEED: "http://a/?q=1,2 http://b,http://c", KAFKA: "c, d", FULL_TEXT: "false" };
  expect(await settingsOf("full-text: true", variables)).toMatchObject({
    feed: ["http://a/?q=1,2", "http://b", "http://c"],
    kafka: ["c", "d"],
    fullText: false,
  });
});

test("a choice that only other commands offer is left to them", async () => {
  expect((await settingsOf("format: csv")).format).toBeUndefined();
  expect((await settingsOf("format: table", { FORMAT: "csv" })).format).toBe("table");
  await expect(settingsOf("format: cvs")).rejects.toThrow('"format" is invalid');
});

test("a faulty setting is named by its place", async () => {
  await expect(settingsOf("port: 1\nprot: 2")).rejects.toThrow('offtake.yaml:2:1: Unknown key "prot"');
  await expect(settingsOf("port: many")).rejects.toThrow('offtake.yaml:1:7: "port" is invalid. Give a whole number');
  await expect(settingsOf("", { FULL_TEXT: "maybe" })).rejects.toThrow(
    "OFFTAKE_FULL_TEXT is invalid. Give true or false.",
  );
});

const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());

test.each(allCommands(createProgram()).map((command) => [nameOf(command), command]))(
  "the help of %s has an example, with flags that exist",
  (name, command: any) => {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    const examples = help.split(/\nExamples?:\n/)[1] ?? "";
    expect(examples).toContain(name);
    const known = allCommands(createProgram()).flatMap(({ options }) => options.map(({ long }) => long));
    expect(examples.match(/(?<= )--[a-z-]+/g)?.filter((flag) => !known.includes(flag)) ?? []).toEqual([]);
  },
);
