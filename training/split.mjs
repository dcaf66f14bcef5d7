// Splits training text with the product's own splitter, so that the network learns from the tokens it will meet.
// Reads one JSON string a line. Writes each one's sentences, as lists of [word, start, end].
import { createInterface } from "node:readline";
import { splitSentences } from "../dist/text/sentences.js";

for await (const line of createInterface({ input: process.stdin })) {
  const sentences = splitSentences(JSON.parse(line));
  console.log(JSON.stringify(sentences.map((tokens) => tokens.map(({ text, start, end }) => [text, start, end]))));
}
