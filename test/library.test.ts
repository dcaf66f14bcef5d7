import { expect, onTestFinished, test } from "vitest";
import { createExtractor, OfftakeError } from "../src/index.js";

test("the library takes texts and documents, one or many, and refuses a faulty one plainly", async () => {
  const extractor = await createExtractor();
  onTestFinished(() => extractor.close());
  const text = "Norvik Refinery sends diesel to Halden Terminal.";
  const one = await extractor.extract(text);
  expect(one.relations).toMatchObject([
    { supplier: { text: "Norvik Refinery" }, recipient: { text: "Halden Terminal" } },
  ]);
  const many = [];
  for await (const extraction of extractor.extractAll([{ text }, { id: "empty", text: "" }])) many.push(extraction);
  expect(many).toEqual([one, { id: "empty", entities: [], relations: [], events: [] }]);
  await expect(extractor.extract({ text: 7 } as any)).rejects.toThrow(OfftakeError);
  await expect(createExtractor({ workers: 0 })).rejects.toThrow("1 worker or more");
  await expect(createExtractor({ minConfidence: 50 })).rejects.toThrow(OfftakeError);
});
