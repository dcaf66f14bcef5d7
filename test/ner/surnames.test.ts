import { expect, it } from "vitest";
import { Surnames } from "../../src/ner/surnames.js";
import { tokenize } from "../../src/text/tokens.js";

it("reads a doubtful lone name as the person named in full before it", () => {
  const surnames = new Surnames();
  const typeOf = (text, type, confidence) => {
    const tokens = tokenize(text);
    return surnames.retype(tokens, [{ type, confidence, first: 0, last: tokens.length - 1 }])[0].type;
  };
  expect(typeOf("Surname", "ORG", 0.7)).toBe("ORG");
  expect(typeOf("Given Surname", "PER", 0.9)).toBe("PER");
  expect([typeOf("Surname", "ORG", 0.7), typeOf("Surname", "ORG", 0.99), typeOf("Surname Oil", "ORG", 0.7)]).toEqual([
    "PER",
    "ORG",
    "ORG",
  ]);
});
