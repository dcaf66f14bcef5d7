import type { Word, WordRange } from "../parse/sentence.js";
import { isNoun, isVerb } from "../simplify/tree.js";
import type { FrameRules, Trigger } from "../verbnet/frames.js";
import { fillFromAgent } from "./agent-roles.js";
import type { Filling } from "./filling.js";
import type { Flow } from "./flow.js";
import { plainGoods, rangeOfNoun } from "./goods.js";
import { fillFromEntity, fillFromNoun } from "./noun-roles.js";
import { type Leg, pairOff } from "./pairing.js";
import { isProduct, kindOfMention, type Scene } from "./scene.js";
import { statusOf } from "./status.js";
import { isTwoWay } from "./two-way.js";
import { fillFromClause } from "./verb-roles.js";

export interface Match {
  filling: Filling;
  flows: Flow[];
  /** Why there are no flows. */
  failure?: string;
}

const FILLERS = {
  verb: fillFromClause,
  adjective: fillFromClause,
  noun: fillFromNoun,
  agent: fillFromAgent,
  entity: fillFromEntity,
};
const NONE: Trigger[] = [];

/** The triggers spelled like a word, whatever its part of speech. */
export function triggersSpelledLike(rules: FrameRules, word: Word): Trigger[] {
  if (word.entity) {
    return (word.entity.head === word.index && rules.entityTriggers.get(rules.kindOf(word.entity.type))) || NONE;
  }
  return rules.wordTriggers.get(word.lower) ?? NONE;
}

/** The triggers that a word sets off. "bring in" is not also "bring". */
export function triggersAt({ sentence, rules }: Scene, word: Word): Trigger[] {
  const spelled = triggersSpelledLike(rules, word);
  if (spelled.length === 0 || isTwoWay(sentence, word)) return NONE;
  const next = sentence.words[word.index + 1];
  const isParticle =
    next &&
    (next.dep !== "case" || !sentence.words[next.head]!.entity || isProduct({ rules }, sentence.words[next.head]!));
  const particles = [...(isParticle ? [next] : []), ...word.children.filter(({ dep }) => dep === "compound:prt")];
  const fitting = spelled.filter((trigger) => fitsForm(trigger, word));
  const phrasal = fitting.filter(({ particle }) => particles.some(({ lower }) => lower === particle));
  return phrasal.length > 0 ? phrasal : fitting.filter(({ particle }) => !particle);
}

function fitsForm({ form }: Trigger, word: Word): boolean {
  switch (form) {
    case "entity":
      return true;
    case "verb":
      return isVerb(word) && word.dep !== "amod";
    case "adjective":
      return word.xpos === "JJ" || word.xpos === "VBN";
    default:
      return isNoun(word);
  }
}

export function matchFrame(scene: Scene, trigger: Trigger, word: Word): Match {
  const { form, frame } = trigger;
  const filling = FILLERS[form](scene, frame, word);
  if (frame.goods === "known") filling.goods = filling.goods.filter(({ isKnown }) => isKnown);
  const failure = faultOfGoods(trigger, filling);
  if (failure) return { filling, flows: [], failure };
  if (!frame.isUsers && !frame.betweenFirms && frame.subject !== "via") assumeProduct(scene, filling);
  const legs = pairOff(scene, frame, filling);
  const faults = legs.map((leg) => faultOfLeg(scene, trigger, filling, leg));
  const sound = legs.filter((_, index) => !faults[index]);
  if (sound.length === 0) return { filling, flows: [], failure: faults[0] ?? "both ends are the same party" };
  const stated = statusOf(scene.sentence, word.index);
  const common = {
    status: stated === "actual" ? frame.status : stated,
    trigger: word.index,
    frame: frame.verbnetClass,
    rule: frame.name,
    isUsersRule: frame.isUsers,
    unnamed: {
      supplier: groupAt(scene, filling.unnamed.supplier),
      recipient: groupAt(scene, filling.unnamed.recipient),
    },
  };
  return { filling, flows: sound.map((leg) => ({ ...leg, ...common })) };
}

/** Where a flow names no product and its sentence names just one, that is what moves. */
function assumeProduct(scene: Scene, filling: Filling): void {
  if (filling.goods.some(({ product }) => product)) return;
  const products = scene.sentence.entities.filter(({ type }) => scene.rules.kindOf(type) === "product");
  const [first] = products;
  if (!first || products.some(({ text }) => text.toLowerCase() !== first.text.toLowerCase())) return;
  if (filling.goods.length === 0) filling.goods.push(plainGoods(null, first.head));
  for (const goods of filling.goods)
    Object.assign(goods, { product: { first: first.first, last: first.last }, isKnown: true });
}

function groupAt(scene: Scene, head: Word | undefined): WordRange | undefined {
  return head && !head.entity && scene.rules.words.holders.has(head.lower) ? rangeOfNoun(scene, head) : undefined;
}

function faultOfGoods(
  { form, frame }: Trigger,
  { goods, otherObject, actors, supplier, recipient }: Filling,
): string | undefined {
  if (otherObject) return `"${otherObject.text}" is not goods (add it to words.goods if it is)`;
  if (frame.goods === "known" && !goods.some(({ isKnown }) => isKnown)) {
    return "the frame needs known goods: a product entity, or a noun in words.goods or words.measures";
  }
  // "Norda buys from Vell" needs no object.
  const isTrade =
    form !== "noun" &&
    (form === "agent" || frame.needs.length === 0) &&
    actors.length > 0 &&
    (frame.subject === "supplier" ? recipient : supplier).length > 0;
  return frame.goods === "stated" && goods.length === 0 && !isTrade
    ? "the frame needs goods, and none are stated"
    : undefined;
}

function faultOfLeg(scene: Scene, { form, frame }: Trigger, filling: Filling, leg: Leg): string | undefined {
  const missing = frame.needs.find((role) => (role === "via" ? leg.via.length === 0 : !leg[role]));
  if (missing) return `the frame needs a ${missing}, and none is named`;
  if (frame.betweenFirms && [leg.supplier, leg.recipient].some((end) => end && kindOfMention(scene, end) !== "party")) {
    return "the frame joins firms, and one end is a place or a site";
  }
  const ends = Number(leg.supplier !== null) + Number(leg.recipient !== null);
  if (ends === 0) return "neither a supplier nor a recipient is named";
  if (ends === 2 || leg.via.length > 0) return undefined;
  if (!leg.product) return "one party alone makes no relation without a product";
  const isKnown = filling.goods.some((goods) => goods.product === leg.product && goods.isKnown);
  if (isKnown || (frame.goods === "implied" && form !== "agent") || frame.isUsers) return undefined;
  return "one party alone makes no relation unless the goods are known (add them to words.goods)";
}
