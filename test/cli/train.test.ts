import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { createExtractor, startService } from "../../src/index.js";
import { packageFile } from "../../src/package-files.js";
import { exampleBlocks } from "../support/manual-examples.js";
import { folderWith } from "../support/news.js";
import { runCli } from "../support/run-cli.js";

const [TRAIN, TEST, NEWS] = ["train.conll", "test.conll", "news.jsonl"].map((name) =>
  packageFile(`examples/metals/${name}`),
);
const cwd = mkdtempSync(join(tmpdir(), "offtake-test-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const ner = join(cwd, "metals.ner");
const training = await runCli(["train", TRAIN, "--dev", TEST, "--out", ner, "--progress"]);

async function extract(options, text = "The Kolvar mine sells copper to Japan.") {
  const extractor = await createExtractor(options);
  const { entities } = await extractor.extract(text).finally(extractor.close);
  return { ...extractor.versions, entities: entities.map(({ type, text }) => `${text}/${type}`) };
}

test("train shows progress and each label's scores in each epoch, and logs them", () => {
  expect(training).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Saved epoch \d+ as .*metals\.ner/) });
  expect(training.stderr).toMatch(/^encoding$/m);
  for (const text of [training.stderr, readFileSync(`${ner}.log`, "utf8")]) {
    expect(text).toMatch(/Epoch 2: loss .*\nLabel +Precision +Recall +F1 .*\n.*\nMETAL( +\d\.\d{3}){3} +7\nMINE/);
  }
});

test("eval gives the saved epoch's F1, for the file's labels only", async () => {
  const scores = JSON.parse((await runCli(["eval", TEST, "--ner", ner, "--json"])).stdout);
  expect(Object.keys(scores)).toEqual(["precision", "recall", "f1", "support", "labels"]);
  expect(Object.keys(scores.labels)).toEqual(["METAL", "MINE", "SMELTER"]);
  expect(scores.f1).toBeGreaterThan(0.8);
  expect(training.stdout).toContain(`F1 of ${scores.f1.toFixed(3)}`);
});

test("eval keeps a CoNLL file's words, past the length of a sentence, and lists errors by line", async () => {
  const rules = folderWith({ "entities.yaml": "entities: [{ type: METAL, names: [tin, zinc] }]" });
  const input = `${"and O\n".repeat(160)}tin B-METAL\n\nzinc O\nand O\ntin-plate B-METAL\n`;
  const { stdout } = await runCli(["eval", "-", "--rules", rules, "--errors"], { input });
  expect(stdout).toMatch(/^-:163: zinc and tin-plate\n {2}missed {2}entities: METAL \| tin-plate\n {2}wrong .* zinc\n/);
  expect(stdout).toMatch(/\(all\) +0\.500 +0\.500 +0\.500 +2/);
});

test("the model works beside the shipped types or instead of them, in workers too, and is in the version", async () => {
  const [shipped, beside, only] = [await extract({}), await extract({ ner }), await extract({ ner, nerOnly: true })];
  expect(beside.entities).toEqual(["Kolvar mine/MINE", "copper/METAL", "Japan/LOC"]);
  expect(only.entities).toEqual(["Kolvar mine/MINE", "copper/METAL"]);
  expect(new Set([shipped.model, beside.model, only.model]).size).toBe(3);
  expect(await extract({ ner, nerOnly: true, workers: 2 })).toEqual(only);
});

test("the service raises the tutorial's alert", async () => {
  const blocks = exampleBlocks(readFileSync(packageFile("docs/tutorial.md"), "utf8")).filter(({ file }) => file);
  const rules = join(folderWith(Object.fromEntries(blocks.map(({ file, body }) => [file, body]))), "metals");
  const service = await startService({ data: ":memory:", ner, rules, alerts: join(rules, "alerts.yaml") });
  onTestFinished(() => service.close());
  for (const line of readFileSync(NEWS, "utf8").trim().split("\n")) {
    const { date, ...document } = JSON.parse(line);
    await service.submit([{ ...document, publishedAt: new Date(date).toISOString() }]);
  }
  expect((await service.store.findAlerts({})).items).toMatchObject([{ rule: "metal-at-risk", documentId: "m4" }]);
});

test("learns from what extract writes, with spelling alone", async () => {
  const text = "Norway sends natural gas to Poland.";
  const { stdout: input } = await runCli(["extract", "--text", text, "--format", "conll"]);
  const { stderr } = await runCli(["train", "-", "--out", "own.ner", "--spelling-only"], { cwd, input });
  expect(stderr).toContain("No sentence is held out");
  const { entities } = await extract({ ner: join(cwd, "own.ner"), nerOnly: true }, text);
  expect(entities).toEqual(["Norway/LOC", "natural gas/PROD", "Poland/LOC"]);
});

test.each([
  [
    /trained on the shipped encoder older, but this Offtake ships \w+: train it again/,
    /"version": "\w+"/,
    '"version": "older"',
  ],
  [/in model format 2, and this Offtake reads format 1/, '"version": 1', '"version": 2'],
  [/is damaged or is no entity model/, '"dense": "', '"dense": "AAAA'],
  [/is damaged or is no entity model/, /"tables"[\s\S]*/, ""],
])("refuses a changed model with %s", async (message, part, replacement) => {
  const changed = join(cwd, "changed.ner");
  writeFileSync(changed, readFileSync(ner, "utf8").replace(part, replacement));
  await expect(extract({ ner: changed })).rejects.toThrow(message);
});

test.each([
  [{ ner: "no/such.ner" }, /Cannot read no\/such\.ner/],
  [{ ner, encoder: "bert" }, /trained on the shipped encoder \w+, not on bert/],
  [{ encoder: "bert" }, /add --ner/],
  [{ nerOnly: true }, /would leave no entities/],
])("refuses the options of case %#", async (options, message) => {
  await expect(extract(options)).rejects.toThrow(message);
});

test.each([
  [["train", "a.conll"], /add --out/],
  [["train", "a.conll", "--out", "a.conll"], /would be overwritten/],
  [["train", "a.conll", "--out", "no/such/my.ner"], /Cannot write no\/such\/my\.ner/],
  [["train", "a.conll", "--out", "my.ner", "--validation-split", "1"], /from 0 to below 1/],
  [["eval", NEWS], /has no labels/],
])("refuses %j in one line", async (args, message) => {
  const { code, stderr } = await runCli(args, { cwd });
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
  expect(code).not.toBe(0);
});

test("rules check runs the examples beside name lists", async () => {
  const rule =
    "entities:\n  - type: METAL\n    names: [tin]\n    examples: [{ text: Zinc and tin rose., entities: [Zinc] }]";
  const { code, stdout } = await runCli(["rules", "check", folderWith({ "entities.yaml": rule })]);
  expect(stdout).toMatch(
    /entities\.yaml:4:16: METAL fails on .*\n.*Missing: .*Zinc.*\n.*Not expected: .*tin.*\n.*tin \(METAL\)/,
  );
  expect(code).toBe(1);
});
