import type { Word } from "../parse/sentence.js";
import { prepositionBefore } from "../simplify/noun-phrase.js";
import { parentOf } from "../simplify/tree.js";
import type { Frame } from "../verbnet/frames.js";
import { type Filling, isEnd, opposite, place } from "./filling.js";
import { partiesOf } from "./parties.js";
import type { Scene } from "./scene.js";

const REACH = 14;

/** Takes the missing end from a deal about the flow: "a contract with Vell to supply gas", "a gas supply deal with Vell". */
export function fillCounterpart(scene: Scene, filling: Filling, frame: Frame, trigger: Word): void {
  if (!isEnd(frame.subject)) return;
  const end = opposite(frame.subject);
  if (filling[end].length > 0 || filling.actors.length === 0) return;
  const { sentence, rules } = scene;
  const last = trigger.dep === "compound" ? trigger.head : trigger.index - 1;
  for (let index = last; index >= Math.max(0, trigger.index - REACH); index--) {
    const word = sentence.words[index]!;
    if (rules.words.deals.has(word.lower)) {
      place(scene, filling, end, partnersIn(scene, word));
      return;
    }
    if (word.upos === "VERB" && word.dep !== "amod") return;
  }
}

function partnersIn(scene: Scene, deal: Word) {
  const { sentence } = scene;
  const siblings = parentOf(sentence, deal)?.children.filter((word) => word.index > deal.index) ?? [];
  const partner = [...deal.children, ...siblings].find((word) => {
    const preposition = prepositionBefore(sentence, word);
    return preposition === "with" || (preposition === "from" && deal.lower.startsWith("contract"));
  });
  return partner ? partiesOf(scene, partner) : [];
}
