import fc from "fast-check";
import { expect, test } from "vitest";
import { mendedSentence } from "../../src/relations/mended.js";
import { describeClauses } from "../../src/simplify/describe-clauses.js";
import { handParse } from "../support/hand-parse.js";
import { relationsOf, shippedFrames } from "../support/read-flows.js";

const WORDS = `ORG:Norda/NNP LOC:Peru/NNP LOC:Chile/NNP PIPE:Line/NNP PROD:oil/NN PROD:gas/NN Chilean/JJ exports/NNS
  exports/VBZ sold/VBD piped/VBN buy/VB supplying/VBG supplier/NN deal/NN barrels/NNS is/VBZ to/IN from/IN of/IN by/IN
  and/CC and/CC ,/X ,/X it/PRP its/PRP$ the/DT 's/POS which/WDT not/RB company/NN 5/CD`.split(/\s+/);
const DEPS = "nsubj obj obl nmod conj conj appos compound amod case cc acl acl:relcl xcomp advcl cop mark nmod:poss";

/** Any words under any tree: each hangs on one that came before it in a shuffled order. */
const anyParse = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...DEPS.split(" ")), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 25,
    size: "max",
  })
  .map((drawn) => {
    const order = drawn.map((_, at) => at).sort((a, b) => drawn[a][2] - drawn[b][2]);
    const texts = drawn.map(([word]) => word.replace(/^\w+:|\/.*/g, ""));
    const written = drawn.map(([word, dep, , pick], at) => {
      const rank = order.indexOf(at);
      const head = order[pick % rank];
      const nth = texts.slice(0, head + 1).filter((text) => text === texts[head]).length;
      const arc = rank === 0 ? "root" : `${dep}>${texts[head]}#${nth}`;
      return word.includes(":") ? `[${word.replace(":", " ")}/${arc}]` : `${word}/${arc}`;
    });
    return handParse(written.join(" "));
  });

test("whatever the tree, the mended one is a tree, and relations point into the text", () => {
  const holds = (document) => {
    const { words } = mendedSentence(document.sentences[0], shippedFrames);
    const reached = words.filter(({ head }) => head < 0);
    expect(reached).toHaveLength(1);
    for (const word of reached) reached.push(...word.children);
    expect(reached).toHaveLength(words.length);
    for (const { supplier, recipient, via, product, trigger } of relationsOf(document)) {
      for (const span of [supplier, recipient, product, trigger, ...via].filter(Boolean)) {
        expect(document.text.slice(span.start, span.end)).toBe(span.text);
      }
      expect(supplier?.key).not.toBe(recipient?.key);
    }
    for (const { text } of describeClauses(document.sentences[0])) expect(text).not.toContain("undefined");
  };
  fc.assert(fc.property(anyParse, holds), { seed: 1, numRuns: 500 });
});
