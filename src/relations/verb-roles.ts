import type { Word } from "../parse/sentence.js";
import { clauseOf } from "../simplify/clause.js";
import { childOf, isInfinitive, parentOf } from "../simplify/tree.js";
import type { Frame } from "../verbnet/frames.js";
import { firmsListed } from "./clientele.js";
import { fillCounterpart } from "./counterpart.js";
import { emptyFilling, type Filling, fill, fillPhrases, isEnd, place } from "./filling.js";
import { goodsOf } from "./goods.js";
import { partiesOf } from "./parties.js";
import { phrasesOf } from "./phrases.js";
import { isProduct, kindOfMention, type Scene } from "./scene.js";

/** Fills a frame from the clause of a verb or adjective. */
export function fillFromClause(scene: Scene, frame: Frame, predicate: Word): Filling {
  const filling = emptyFilling();
  const { subject, object, indirectObject, isPassive } = clauseOf(scene.sentence, predicate);
  let phrases = phrasesOf(scene, predicate);
  if (frame.betweenFirms && frame.object.length === 0) {
    // With no object to tie it down, a later phrase is about something else: "works on a bid for Vell".
    if (isPassive) return filling;
    phrases = phrases.filter(({ head }, at) => at === 0 || firmsListed(scene.sentence, head).length > 0);
  }
  const hasGoodsPhrase = phrases.some(({ preposition }) => frame.prepositions.get(preposition) === "product");
  // "oil delivered to Peru" is often tagged as if the oil did the delivering.
  const isMoved = !object && subject && isEnd(frame.subject) && predicate.xpos === "VBD" && isProduct(scene, subject);
  if ((isPassive || isMoved) && frame.object.length > 0 && frame.subject !== "via") {
    if (subject) fillObject(scene, filling, frame, subject, hasGoodsPhrase);
    const agent = phrases.find(({ preposition, head }) => preposition === "by" && partiesOf(scene, head).length > 0);
    if (agent) fillSubject(scene, filling, frame, agent.head);
  } else if (subject) {
    fillSubject(scene, filling, frame, subject);
  }
  // "serves airlines such as Vell", but not "supplies brands such as Vell to Norda"
  if (object && frame.object.includes("recipient") && firmsListed(scene.sentence, object).length > 0) {
    const goesOn = phrases.some(({ preposition, head }) => preposition === "to" && partiesOf(scene, head).length > 0);
    if (!goesOn) fill(scene, filling, "recipient", object);
  } else if (object) fillObject(scene, filling, frame, object, hasGoodsPhrase);
  if (indirectObject && frame.subject === "supplier") fill(scene, filling, "recipient", indirectObject);
  if (subject && isThingMoved(scene, subject)) {
    // "Gas from Vell is piped to Peru", "a pipeline from Vell carries gas to Peru"
    const own = phrasesOf(scene, subject).filter(({ head }) => head.index < predicate.index);
    fillPhrases(
      scene,
      filling,
      frame,
      own.filter(({ preposition }) => ["from", "to", "via", "through"].includes(preposition)),
    );
  }
  fillPhrases(scene, filling, frame, phrases);
  // "provides Norda with access"
  const given = phrases.find(
    ({ preposition }) => preposition === "with" && frame.prepositions.get("with") === "product",
  );
  if (given && filling.goods.length === 0 && scene.rules.words.notGoods.has(given.head.lower))
    filling.otherObject = given.head;
  if (frame.subject === "recipient" && frame.object.includes("supplier")) fillTask(scene, filling, predicate, object);
  else fillCounterpart(scene, filling, frame, predicate);
  return filling;
}

/** The goods are in what a supplier is taken on to do: "hired Norda to build ships". */
function fillTask(scene: Scene, filling: Filling, verb: Word, object: Word | undefined): void {
  const task = [...verb.children, ...(object?.children ?? [])].find(
    (word) => word.index > verb.index && isInfinitive(word),
  );
  const isSupplying = scene.rules.wordTriggers
    .get(task?.lower ?? "")
    ?.some(({ frame }) => frame.subject === "supplier");
  const goods = task && isSupplying && childOf(task, "obj");
  if (goods) fill(scene, filling, "product", goods);
}

function isThingMoved(scene: Scene, subject: Word): boolean {
  const { words } = scene.rules;
  const mention = scene.mentionAt[subject.index];
  if (mention) return kindOfMention(scene, mention) === "route";
  const noun = subject.lower;
  return isProduct(scene, subject) || words.carriers.has(noun) || words.goods.has(noun) || words.measures.has(noun);
}

function fillSubject(scene: Scene, filling: Filling, frame: Frame, subject: Word): void {
  if (!frame.subject) return;
  if (frame.subject === "product") {
    fill(scene, filling, "product", subject);
    return;
  }
  const parties = partiesOf(scene, subject);
  if (frame.subject === "via") {
    const routes = parties.filter((party) => kindOfMention(scene, party) === "route");
    filling.via.push(...routes);
    const described = subject.dep === "appos" ? parentOf(scene.sentence, subject)! : subject;
    if (routes.length === 0 && !scene.rules.words.carriers.has(described.lower)) filling.otherObject = subject;
    return;
  }
  // An unnamed pipeline's place is where it lies, not where its load is from.
  if (!scene.mentionAt[subject.index] && scene.rules.words.carriers.has(subject.lower)) {
    filling.via.push(...parties.filter((party) => kindOfMention(scene, party) === "route"));
    return;
  }
  place(scene, filling, "actors", parties);
  if (parties.length === 0) filling.unnamed[frame.subject] = subject;
}

/** An object is the goods or a party, by what it names: "supplies gas", "supplies Peru with gas". */
function fillObject(scene: Scene, filling: Filling, frame: Frame, object: Word, hasGoodsPhrase: boolean): void {
  const partyRole = frame.object.find((role) => role !== "product");
  // "hired a Vell partner" takes on a person.
  if (frame.betweenFirms && partyRole && !scene.mentionAt[object.index]) return;
  const goods = frame.object.includes("product") ? goodsOf(scene, object) : [];
  const isGoods = goods.some(({ isKnown }) => isKnown) || (goods.length > 0 && !(partyRole && hasGoodsPhrase));
  if (isGoods) {
    filling.goods.push(...goods);
    return;
  }
  if (partyRole && fill(scene, filling, partyRole, object)) return;
  const isUnnamedParty = isEnd(partyRole) && scene.rules.words.holders.has(object.lower);
  const isVague = object.upos === "NUM" || (object.upos !== "NOUN" && !object.entity && !childOf(object, "nmod"));
  if (!isUnnamedParty && !isVague) filling.otherObject = object;
}
