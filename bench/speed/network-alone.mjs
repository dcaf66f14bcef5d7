// Prints the seconds that the encoder alone takes on a JSON Lines file: the limit on the whole pipeline's speed.
import { readFileSync } from "node:fs";
import { createParser } from "../../dist/parse/parser.js";
import { splitSentences } from "../../dist/text/sentences.js";

const { encoder } = await createParser();
let milliseconds = 0;
for (const line of readFileSync(process.argv[2] ?? 0, "utf8")
  .trim()
  .split("\n")) {
  const sentences = splitSentences(JSON.parse(line).text).map((tokens) => tokens.map(({ text }) => text));
  const started = performance.now();
  for (const words of sentences) await encoder.encode(words);
  milliseconds += performance.now() - started;
}
console.log(milliseconds / 1000);
