import type { Word } from "../parse/sentence.js";
import { subjectOf } from "../simplify/clause.js";
import { formsOf } from "../simplify/inflections.js";
import { examplesOf, modifiersOf, prepositionBefore } from "../simplify/noun-phrase.js";
import { childOf, firstConjunct, hasDep, isVerb, parentOf } from "../simplify/tree.js";
import type { Frame } from "../verbnet/frames.js";
import { CLIENTS, firmsListed, keeperOf } from "./clientele.js";
import { emptyFilling, type Filling, fill, fillPhrases, isEnd, opposite, place } from "./filling.js";
import type { Mention } from "./flow.js";
import { plainGoods, productsAmong } from "./goods.js";
import { mentionsAmong, partiesOf } from "./parties.js";
import { phrasesOf } from "./phrases.js";
import { kindOfMention, type Phrase, type Scene } from "./scene.js";

const BECOMING = formsOf("become remain stay be make name appoint");
const LISTING = formsOf("include comprise be");
const DISPLACING = formsOf("replace overtake displace surpass pass");
const CHOOSING = formsOf("count have select choose pick name appoint add line sign use");
const ENGAGING = formsOf("use hire engage retain employ select choose pick appoint count");
const ROSTERS = formsOf("list base roster portfolio", "noun");
const RANKING = new Set(["behind", "after", "ahead of", "than", "alongside"]);
const BREAKS = new Set([",", "—", "–"]);
const RANKED = /(porter|consumer|user|manufacturer|maker|producer)s?$/;
const MAX_CLIMB = 3;
const PEER_REACH = 14;

/** Fills a frame from a noun for the one who acts: "Norda, Peru's main supplier of gas". */
export function fillFromAgent(scene: Scene, frame: Frame, noun: Word): Filling {
  const filling = emptyFilling();
  if (!isEnd(frame.subject)) return filling;
  const parent = parentOf(scene.sentence, noun);
  const isTitle = noun.dep === "compound" || noun.dep === "nmod:desc";
  const isRoster = isTitle && CLIENTS.has(noun.lower) && ROSTERS.has(parent!.lower);
  if (isTitle && !isRoster && !scene.mentionAt[parent!.index]) return filling;
  const other = opposite(frame.subject);
  const own = modifiersOf(scene.sentence, isTitle ? parent! : noun);
  const before = own.words.filter((word) => word.index < noun.index);
  const products = productsAmong(scene, before);
  filling.goods.push(...products.map((product) => plainGoods(product, noun.index)));

  const phrases = isTitle ? [] : ownPhrases(scene, noun);
  for (const { preposition, head } of phrases.slice(0, 2)) {
    if (preposition !== "of" && preposition !== "for") continue;
    const isParty =
      scene.mentionAt[head.index] !== undefined ||
      (preposition === "for" && firmsListed(scene.sentence, head).length > 0);
    if (isParty) fill(scene, filling, other, head);
    else if (!fill(scene, filling, "product", head) && preposition === "of") filling.otherObject = head;
  }
  // "customers in Peru" are there, and buy from elsewhere.
  const skipped = CLIENTS.has(noun.lower) ? ["for", "in"] : ["for"];
  fillPhrases(
    scene,
    filling,
    frame,
    phrases.filter(
      ({ preposition }) => !skipped.includes(preposition) && frame.prepositions.get(preposition) === other,
    ),
  );

  const bearers = [...bearersOf(scene, isRoster ? parent! : noun, 0), ...peersOf(scene, noun)];
  place(
    scene,
    filling,
    "actors",
    bearers.flatMap((word) => partiesOf(scene, word)),
  );
  const hasOrigin = filling.goods.some(({ origins, owners }) => origins.length + owners.length > 0);
  if (filling.actors.length === 0 && !hasOrigin) return emptyFilling();
  // "Asia's top buyer" says where the buyer is, while "Iran's top buyer" says whose.
  const owners = own.possessor ? partiesOf(scene, own.possessor) : [];
  const isPlaced = filling[other].length > 0 || (other === "supplier" && hasOrigin);
  if (!isPlaced && !isRanking(noun, owners, scene)) place(scene, filling, other, owners);
  // "Vell supplier Norda" and "Chilean oil buyer Norda", but not "OPEC producer Chile".
  const isOrigin = other === "supplier" && products.length > 0;
  const isFirm = (name: Mention) => name.form === "name" && kindOfMention(scene, name) === "party";
  const names = mentionsAmong(scene, before).filter((name) => isOrigin || (isFirm(name) && !RANKED.test(noun.lower)));
  if (!isPlaced && filling.actors.length > 0) place(scene, filling, other, names);
  if (filling[other].length === 0 && !own.possessor && !hasOrigin && filling.actors.every(isFirm)) {
    const holder = frame.subject === "supplier" || CLIENTS.has(noun.lower) ? holderOf(scene, noun) : undefined;
    const firms = holder ? partiesOf(scene, holder).filter((party) => kindOfMention(scene, party) === "party") : [];
    place(scene, filling, other, firms);
  }
  return filling;
}

/** The other end, where it is the clause's subject: "Norda has clients such as Vell", "Norda used Vell as a contractor". */
function holderOf({ sentence }: Scene, noun: Word): Word | undefined {
  if (RANKED.test(noun.lower)) return undefined;
  if (prepositionBefore(sentence, noun) !== "as") return CLIENTS.has(noun.lower) ? keeperOf(sentence, noun) : undefined;
  const parent = parentOf(sentence, noun);
  const verb = parent && (isVerb(parent) ? parent : parentOf(sentence, parent));
  return verb && ENGAGING.has(verb.lower) && childOf(verb, "obj") ? subjectOf(sentence, verb) : undefined;
}

/** "Africa's biggest exporter" ranks it within a place, since one is no exporter *of* someone. */
function isRanking(noun: Word, owners: Mention[], scene: Scene): boolean {
  return RANKED.test(noun.lower) && owners.every((owner) => kindOfMention(scene, owner) !== "site");
}

/** Those that follow the noun in one unbroken run: "supplier of gas to Peru". */
function ownPhrases(scene: Scene, noun: Word): Phrase[] {
  const phrases = phrasesOf(scene, noun).filter(({ head }) => head.index > noun.index);
  const end = scene.sentence.words.slice(noun.index, phrases.at(-1)?.head.index).find(({ text }) => BREAKS.has(text));
  return phrases.filter(({ head }) => !end || head.index < end.index);
}

/** Others of the same kind: "the top buyer after China", "the main source, followed by Iraq". */
function peersOf({ sentence, mentionAt }: Scene, noun: Word): Word[] {
  const { words } = sentence;
  for (const word of words.slice(noun.index + 1, noun.index + PEER_REACH)) {
    const pair = `${word.lower} ${words[word.index + 1]?.lower}`;
    const length = pair === "followed by" || RANKING.has(pair) ? 2 : Number(RANKING.has(word.lower));
    if (length === 0 && (word.upos === "VERB" || word.upos === "AUX")) break;
    const start = word.index + length;
    const peer = length > 0 && mentionAt[words[start]?.lower === "the" ? start + 1 : start];
    if (peer && !hasDep(words[peer.head]!, "nsubj") && words[peer.head]!.dep !== "compound") return [words[peer.head]!];
  }
  return [];
}

/** The phrases that the noun is said of. */
function bearersOf(scene: Scene, noun: Word, climbed: number): Word[] {
  const { sentence, mentionAt } = scene;
  const named = noun.children.filter((child) => ["appos", "flat"].includes(child.dep) && mentionAt[child.index]);
  const found = [
    ...named,
    ...examplesOf(sentence, noun),
    ...(CLIENTS.has(noun.lower) ? firmsListed(sentence, noun) : []),
  ];
  const word = firstConjunct(sentence, noun);
  const parent = parentOf(sentence, word);
  const preposition = prepositionBefore(sentence, word);
  const add = (bearer: Word | undefined) => bearer && found.push(bearer);
  if (childOf(word, "cop")) add(subjectOf(sentence, word));
  else if (!parent) return found;
  else if (["appos", "compound", "nmod:desc"].includes(word.dep)) add(parent);
  else if (hasDep(word, "nsubj")) {
    if (childOf(parent, "cop") && !prepositionBefore(sentence, parent)?.match(/^(?!than|among)/)) add(parent);
    else if (LISTING.has(parent.lower)) add(childOf(parent, "obj") ?? childOf(parent, "dep"));
  } else if (isVerb(parent) && (word.dep === "xcomp" || word.dep === "obj") && BECOMING.has(parent.lower)) {
    add(word.dep === "obj" ? subjectOf(sentence, parent) : (childOf(parent, "obj") ?? subjectOf(sentence, parent)));
  } else if (preposition === "as") {
    const verb = isVerb(parent) ? parent : parentOf(sentence, parent);
    if (verb && isVerb(verb)) {
      const object = childOf(verb, "obj");
      if (!object || DISPLACING.has(verb.lower)) add(subjectOf(sentence, verb));
      if (DISPLACING.has(verb.lower) || CHOOSING.has(verb.lower) || ENGAGING.has(verb.lower)) add(object);
    }
  } else if (climbed < MAX_CLIMB && (preposition === "among" || preposition === "of")) {
    // "one of its suppliers", "among the buyers"
    if (mentionAt[parent.index] && preposition === "among") add(parent);
    else if (["NUM", "ADJ", "DET"].includes(parent.upos)) found.push(...bearersOf(scene, parent, climbed + 1));
  }
  return found;
}
