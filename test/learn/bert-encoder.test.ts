/** With OFFTAKE_TEST_ENCODER set to a real export, such as MiniLM's, the first three tests run on that. */
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createExtractor } from "../../src/index.js";
import { seeded } from "../../src/learn/crf/random.js";
import { loadBertEncoder } from "../../src/learn/encoders/bert-encoder.js";
import { loadRuntime } from "../../src/network/runtime.js";
import { packageFile } from "../../src/package-files.js";
import { runCli } from "../support/run-cli.js";
import { tempFolder } from "../support/temp-folder.js";
import { tinyBert } from "../support/tiny-bert.js";

const runtime = await loadRuntime();
const exported = () => process.env.OFFTAKE_TEST_ENCODER ?? tinyBert();

async function load(folder) {
  const encoder = await loadBertEncoder(folder, runtime);
  onTestFinished(() => encoder.close());
  return encoder;
}

function cosine(a, b) {
  const dot = (x, y) => x.reduce((sum, value, at) => sum + value * y[at], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

test("gives each word its own values in a sentence of several windows", async () => {
  const { encode, size } = await load(exported());
  const kinds = ["molybdenite", "Wednesday", "smelter"];
  const random = seeded(1);
  const words = Array.from({ length: 400 }, () => kinds[Math.floor(random() * 3)]);
  const values = await encode(words);
  const row = (at) => values.subarray(at * size, (at + 1) * size);
  const models = kinds.map((kind) =>
    row(0).map((_, value) => words.reduce((sum, word, at) => sum + (word === kind ? row(at)[value] : 0), 0)),
  );
  const nearest = words.map((_, at) => {
    const likeness = models.map((model) => cosine(model, row(at)));
    return kinds[likeness.indexOf(Math.max(...likeness))];
  });
  expect(nearest).toEqual(words);
});

test("takes words with no pieces, unknown pieces and very many", async () => {
  const { encode, size } = await load(exported());
  const values = await encode(["\u200b", "🜚", "x".repeat(5000), "[SEP]", "tin"]);
  expect(values).toHaveLength(5 * size);
  expect(values.every(Number.isFinite)).toBe(true);
  expect(await encode(["\u200b"])).toHaveLength(size);
});

test("trains, finds its encoder again, and refuses another", async () => {
  const cwd = tempFolder();
  cpSync(exported(), join(cwd, "bert"), { recursive: true });
  const args = ["train", packageFile("examples/metals/train.conll"), "--out", "my.ner", "--encoder", "bert"];
  expect(await runCli(args, { cwd })).toMatchObject({ code: 0 });
  const ner = join(cwd, "my.ner");
  const minesIn = async (options) => {
    const extractor = await createExtractor({ ner, ...options });
    const text = `${"Unconfirmed, unattributable, ".repeat(35)}workers at the Sarnesh mine went.`;
    const { entities } = await extractor.extract(text).finally(extractor.close);
    return entities.filter(({ type }) => type === "MINE").map((entity) => entity.text);
  };
  expect(await minesIn({})).toContain("Sarnesh mine");

  await expect(minesIn({ encoder: tinyBert({ seed: 2 }) })).rejects.toThrow(/trained on the encoder \w+ in .*holds/);
  rmSync(join(cwd, "bert"), { recursive: true });
  await expect(minesIn({})).rejects.toThrow("which is missing: give its folder with --encoder");
  expect(await minesIn({ encoder: exported() })).toContain("Sarnesh mine");
});

test("finds a model under onnx/, as the Hugging Face Hub keeps it", async () => {
  expect((await load(tinyBert({}, "onnx/model.onnx"))).identity.version).toBe(
    (await load(tinyBert())).identity.version,
  );
});

function spoilt(name, content?) {
  const folder = tinyBert();
  if (content) writeFileSync(join(folder, name), content);
  else rmSync(join(folder, name));
  return folder;
}

test.each([
  [/no such file or folder/, () => "no/such/folder"],
  [/has no model\.onnx: export the model/, () => spoilt("model.onnx")],
  [/Can't load .*model\.onnx/, () => spoilt("model.onnx", "text")],
  [/Cannot read .*tokenizer\.json/, () => spoilt("tokenizer.json")],
  [/tokenizer\.json is not JSON/, () => spoilt("tokenizer.json", "{")],
  [/Can't use .* as an encoder/, () => spoilt("tokenizer.json", "{}")],
  [/"logits" is not a float32 hidden state/, () => tinyBert({ output: "logits" })],
  [/it needs the input "pixel_values"/, () => tinyBert({ input: "pixel_values" })],
])("refuses an unfit folder with %s", async (message, folder) => {
  await expect(load(folder())).rejects.toThrow(message);
});
