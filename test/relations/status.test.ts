import { expect, test } from "vitest";
import { statusOf } from "../../src/relations/status.js";
import { handParse } from "../support/hand-parse.js";

const NORDA = "Norda/NNP/nsubj";

test.each([
  ["actual", "ships", `${NORDA}>ships ships=ship/VBZ/root`],
  ["planned", "ship", `${NORDA}>ship will/MD/aux>ship ship/VB/root`],
  ["planned", "ship", `${NORDA}>ship to/TO/mark>ship ship/VB/root`],
  ["possible", "ship", `${NORDA}>ship could/MD/aux>ship ship/VB/root`],
  ["denied", "ship", `${NORDA}>ship did/VBD/aux>ship not/RB/advmod>ship ship/VB/root`],
  ["denied", "ships", `${NORDA}>ships ships=ship/VBZ/root no/DT/det>oil oil/NN/obj>ships`],
  ["actual", "ships", `${NORDA}>ships not/RB/advmod>ships only/RB/advmod>ships ships=ship/VBZ/root`],
  ["stopped", "ships", `${NORDA}>ships no/RB/advmod>longer longer/RBR/advmod>ships ships=ship/VBZ/root`],
  ["stopped", "shipping", `${NORDA}>stopped stopped=stop/VBD/root shipping=ship/VBG/xcomp>stopped`],
  ["actual", "shipping", `${NORDA}>stop will/MD/aux>stop not/RB/advmod>stop stop/VB/root shipping/VBG/xcomp>stop`],
  ["planned", "ship", `${NORDA}>agreed agreed=agree/VBD/root to/TO/mark>ship ship/VB/xcomp>agreed`],
  ["possible", "ship", `${NORDA}>agree may/MD/aux>agree agree/VB/root to/TO/mark>ship ship/VB/xcomp>agree`],
  ["denied", "ship", `${NORDA}>refused refused=refuse/VBD/root to/TO/mark>ship ship/VB/xcomp>refused`],
  ["denied", "ships", `${NORDA}>denies denies=deny/VBZ/root it/PRP/nsubj>ships ships/VBZ/ccomp>denies`],
  [
    "actual",
    "ships",
    `${NORDA}>say did/VBD/aux>say not/RB/advmod>say say/VB/root it/PRP/nsubj>ships ships/VBZ/ccomp>say`,
  ],
  ["possible", "ships", `Prices/NNS/nsubj>fall fall/VBP/root if/IN/mark>ships ${NORDA}>ships ships/VBZ/advcl>fall`],
  ["denied", "sell", `${NORDA}>buy will/MD/aux>buy not/RB/advmod>buy buy/VB/root or/CC/cc>sell sell/VB/conj>buy`],
  ["actual", "sold", `${NORDA}>buy did/VBD/aux>buy not/RB/advmod>buy buy/VB/root but/CC/cc>sold sold/VBD/conj>buy`],
  ["stopped", "exports", `${NORDA}>cut cut/VBD/root off/RP/compound:prt>cut exports/NNS/obj>cut`],
  ["actual", "exports", `${NORDA}>cut may/MD/aux>cut cut/VB/root exports/NNS/obj>cut`],
  ["actual", "exports", `${NORDA}>cut did/VBD/aux>cut not/RB/advmod>cut cut/VB/root exports/NNS/obj>cut`],
  ["planned", "exports", "exports/NNS/nsubj>begin will/MD/aux>begin begin/VB/root"],
  ["stopped", "exports", "a/DT/det>ban ban/NN/root on/IN/case>exports exports/NNS/nmod>ban"],
  ["planned", "pipeline", "the/DT/det>pipeline proposed/VBN/amod>pipeline pipeline/NN/root"],
])("%s for %s in %s", (status, trigger, parse) => {
  const [sentence] = handParse(parse).sentences;
  const index = sentence.words.findIndex((word) => word.text === trigger);
  expect(statusOf(sentence, index)).toBe(status);
});
