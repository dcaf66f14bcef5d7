import type { Word } from "../parse/sentence.js";
import { subjectOf } from "../simplify/clause.js";
import { formsOf } from "../simplify/inflections.js";
import { modifiersOf, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, firstConjunct, hasDep, isVerb, parentOf } from "../simplify/tree.js";
import type { Frame } from "../verbnet/frames.js";
import { fillCounterpart } from "./counterpart.js";
import { emptyFilling, type Filling, fill, fillPhrases, isEnd, place } from "./filling.js";
import type { Mention } from "./flow.js";
import { goodsOf, plainGoods, productsAmong } from "./goods.js";
import { mentionsAmong, partiesOf, routesOf } from "./parties.js";
import { phrasesOf } from "./phrases.js";
import { kindOfMention, type Phrase, type Scene } from "./scene.js";

const ABOUT_FLOWS = formsOf("volume ban cut loss level halt disruption", "noun");
const MAX_CLIMB = 4;

/** Fills a frame from a noun for the act: "Norda's crude exports to Peru". */
export function fillFromNoun(scene: Scene, frame: Frame, noun: Word): Filling {
  const { sentence } = scene;
  const filling = emptyFilling();
  const isModifier = noun.dep === "compound";
  if (isModifier && !isAboutFlow(scene, parentOf(sentence, noun)!)) return filling;
  const head = isModifier ? parentOf(sentence, noun)! : noun;
  const modifiers = modifiersOf(sentence, head);
  const before = modifiers.words.filter((word) => word.index < noun.index);
  const phrases = phrasesOf(scene, head);
  fillGoods(scene, filling, noun, before, phrases);
  fillPhrases(scene, filling, frame, phrases);
  const names = mentionsAmong(scene, before);
  const possessor = modifiers.possessor ?? sharedPossessor(scene, noun);
  const owners = possessor ? partiesOf(scene, possessor) : [];
  if (frame.subject === "via") {
    filling.via.unshift(...routesOf(scene, noun));
    return isFollowedByEnd(scene, frame, noun) ? filling : emptyFilling();
  }
  const agent = phrases.find(({ preposition, head }) => preposition === "by" && partiesOf(scene, head).length > 0);
  const actors = agent ? partiesOf(scene, agent.head) : owners.length > 0 ? owners : handlersOf(scene, head);
  // "a ban on Chilean imports" is about goods from there.
  const isTargeted = ["on", "for", "against"].includes(prepositionBefore(sentence, head) ?? "");
  if (frame.subject === "recipient")
    placeAroundReceiving(scene, filling, actors, names, isTargeted || frame.goods !== "implied");
  else placeAroundSending(scene, filling, frame, actors, names, owners.length > 0 || agent !== undefined);
  fillCounterpart(scene, filling, frame, noun);
  return filling;
}

/** Fills a frame from a product or a route that is followed by its ends: "Russian gas to Peru". */
export function fillFromEntity(scene: Scene, frame: Frame, head: Word): Filling {
  const filling = emptyFilling();
  if (!isFollowedByEnd(scene, frame, head)) return filling;
  const mention = scene.mentionAt[head.index];
  const phrases = phrasesOf(scene, head);

  if (mention) place(scene, filling, frame.subject === "product" || !frame.subject ? "via" : frame.subject, [mention]);
  else filling.goods.push(...goodsOf(scene, firstConjunct(scene.sentence, head)).filter(({ isKnown }) => isKnown));
  fillPhrases(scene, filling, frame, phrases);
  // "sold the Vell pipeline to Norda"
  const isDeal =
    mention && [...filling.supplier, ...filling.recipient].some((end) => kindOfMention(scene, end) === "party");
  return isDeal ? emptyFilling() : filling;
}

/** Only a phrase that follows a thing at once is about the thing itself. */
function isFollowedByEnd({ sentence }: Scene, frame: Frame, thing: Word): boolean {
  return frame.prepositions.has(sentence.words[(thing.entity?.last ?? thing.index) + 1]?.lower ?? "");
}

/** "export volumes" and "a supply deal" are about a flow, but "an export terminal" is not. */
function isAboutFlow({ rules }: Scene, head: Word): boolean {
  const noun = head.lower;
  return rules.words.deals.has(noun) || ABOUT_FLOWS.has(noun);
}

function fillGoods(scene: Scene, filling: Filling, noun: Word, before: Word[], phrases: Phrase[]): void {
  const whole = phrases.find(({ preposition }) => preposition === "of");
  const isOwn = whole && (whole.head.head === noun.index || whole.head.index - noun.index <= 4);
  if (isOwn && fill(scene, filling, "product", whole.head)) return;
  if (isOwn && whole.head.upos !== "NUM") filling.otherObject = whole.head;
  const products = productsAmong(scene, before);
  const kind = before.findLast((word) => word.dep === "compound" && word.upos === "NOUN" && !word.entity);
  if (products.length > 0) {
    filling.otherObject = undefined;
    filling.goods.push(...products.map((product) => plainGoods(product, noun.index)));
  } else if (kind && scene.rules.words.notGoods.has(kind.lower) && !scene.rules.words.carriers.has(kind.lower)) {
    filling.otherObject = kind;
  } else if (scene.rules.words.measures.has(noun.lower) || noun.xpos === "NNS") {
    filling.goods.push({
      product: null,
      isKnown: noun.xpos === "NNS" && scene.rules.words.measures.has(noun.lower),
      origins: [],
      owners: [],
      at: noun.index,
    });
  }
}

/** "Norda's imports and exports" */
function sharedPossessor({ sentence }: Scene, noun: Word): Word | undefined {
  const first = firstConjunct(sentence, noun);
  return first !== noun && noun.index - first.index <= 3 ? childOf(first, "nmod:poss") : undefined;
}

/** In "Chinese imports" the name is the buyer, but in "India's Iranian imports" it is the origin. */
function placeAroundReceiving(
  scene: Scene,
  filling: Filling,
  actors: Mention[],
  names: Mention[],
  leansToOrigin: boolean,
): void {
  const hasOrigin =
    filling.supplier.length > 0 || filling.goods.some((goods) => goods.origins.length + goods.owners.length > 0);
  const others = actors.filter((actor) => !names.some((name) => name.party.key === actor.party.key));
  const namesAreOrigin = !hasOrigin && (others.length > 0 || filling.recipient.length > 0 || leansToOrigin);
  if (namesAreOrigin) place(scene, filling, "supplier", names);
  place(scene, filling, "actors", namesAreOrigin || names.length === 0 ? others : names);
}

/** In "Norda halted Russian deliveries", or "Peru's gas supplies from Chile", the one who acts may be either end. */
function placeAroundSending(
  scene: Scene,
  filling: Filling,
  frame: Frame,
  actors: Mention[],
  names: Mention[],
  isStated: boolean,
): void {
  const sources = [...names, ...filling.supplier, ...filling.goods.flatMap(({ origins }) => origins)];
  const isOpen = filling.recipient.length === 0 && sources.length > 0;
  const areCountries = [...actors, ...sources].every((party) => kindOfMention(scene, party) === "place");
  const isOneWay = frame.triggers.some(({ word }) => word === "export");
  const others = actors.filter((actor) => !sources.some((source) => source.party.key === actor.party.key));
  // "Peru's gas supply" may be what it gets or what it sends.
  if (
    isStated &&
    sources.length + filling.recipient.length + filling.via.length === 0 &&
    areCountries &&
    frame.object.includes("recipient")
  )
    return;
  if (isOpen && areCountries && !isOneWay) place(scene, filling, "recipient", others);
  else if (frame.subject !== "product" || isStated) {
    if (isStated || sources.length === 0 || !areCountries)
      place(scene, filling, isEnd(frame.subject) ? "actors" : "supplier", others);
  }
  if (filling.goods.length === 0) place(scene, filling, "supplier", names);
  for (const goods of filling.goods) goods.origins = [...goods.origins, ...names];
}

/** The subject of a verb that handles the flow: "Norda" in "Norda plans a cut in exports". */
function handlersOf(scene: Scene, noun: Word): Mention[] {
  const { sentence, rules } = scene;
  let word = firstConjunct(sentence, noun);
  for (let climbed = 0; climbed < MAX_CLIMB; climbed++) {
    const parent = parentOf(sentence, word);
    if (!parent || hasDep(word, "nsubj")) return [];
    const preposition = prepositionBefore(sentence, word);
    if (preposition && !["of", "in", "on", "for"].includes(preposition)) return [];
    if (isVerb(parent) || parent.upos === "ADJ") {
      const subject = rules.words.handling.has(parent.lower) ? subjectOf(sentence, parent) : undefined;
      return subject ? partiesOf(scene, subject) : [];
    }
    if (rules.words.phraseOwners.has(parent.lower)) return [];
    const possessor = childOf(parent, "nmod:poss");
    if (possessor) return partiesOf(scene, possessor);
    word = parent;
  }
  return [];
}
