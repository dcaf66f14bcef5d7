import type { Word } from "../parse/sentence.js";
import type { Role } from "../verbnet/frame-schema.js";
import type { Frame } from "../verbnet/frames.js";
import type { Mention } from "./flow.js";
import { type Goods, goodsOf } from "./goods.js";
import { listFrom, partiesOf, routesOf } from "./parties.js";
import { kindOfMention, type Phrase, type Scene } from "./scene.js";

export type End = "supplier" | "recipient";

/** What a sentence puts in a frame's roles, before lists are paired off into flows. */
export interface Filling {
  /** Those who act, in the frame's subject role. */
  actors: Mention[];
  supplier: Mention[];
  recipient: Mention[];
  via: Mention[];
  goods: Goods[];
  /** Heads of phrases that stand in a party's place but name none. */
  unnamed: Partial<Record<End, Word>>;
  /** An object that is neither goods nor a party: "a stake". */
  otherObject: Word | undefined;
}

const ONWARD = new Set(["further", "onward", "onwards", "then", "thence"]);
/** These often just say where something is, so they count only where nothing plainer does. */
const WEAK = new Set(["for", "in", "at", "across", "along"]);
const ON_A_ROUTE = new Set(["on", "by", "down", "in", "over", "up", "using"]);

export function emptyFilling(): Filling {
  return { actors: [], supplier: [], recipient: [], via: [], goods: [], unnamed: {}, otherObject: undefined };
}

export function isEnd(role: Role | undefined): role is End {
  return role === "supplier" || role === "recipient";
}

export function opposite(end: End): End {
  return end === "supplier" ? "recipient" : "supplier";
}

/** Puts parties in a role. A pipeline is on the way wherever it stands. */
export function place(scene: Scene, filling: Filling, role: End | "via" | "actors", mentions: Mention[]): void {
  for (const mention of mentions) filling[kindOfMention(scene, mention) === "route" ? "via" : role].push(mention);
}

/** Reads a phrase into a role, and says whether it gave anything. */
export function fill(scene: Scene, filling: Filling, role: Role, head: Word): boolean {
  if (role === "product") {
    const goods = goodsOf(scene, head);
    filling.goods.push(...goods.filter(({ at }) => !filling.goods.some((other) => other.at === at)));
    return goods.length > 0;
  }
  const parties = partiesOf(scene, head);
  place(scene, filling, role, parties);
  if (parties.length === 0 && isEnd(role)) filling.unnamed[role] ??= head;
  return parties.length > 0;
}

export function fillPhrases(scene: Scene, filling: Filling, frame: Frame, phrases: Phrase[]): void {
  for (const { preposition, head } of phrases) {
    const role = frame.prepositions.get(preposition);
    if (!role) {
      if (ON_A_ROUTE.has(preposition)) filling.via.push(...routesOf(scene, head));
      continue;
    }
    if (WEAK.has(preposition) && role !== "product") {
      const locatesEnd = phrases.some(
        (other) =>
          other.head.index === head.head &&
          (!other.head.entity || role !== "via") &&
          isEnd(frame.prepositions.get(other.preposition)),
      );
      if (locatesEnd || (isEnd(role) && (filling[role].length > 0 || hasPlainer(frame, phrases, role)))) continue;
    }
    if (role === "recipient" && goesOnward(scene, filling, head)) filling.via.push(...filling.recipient.splice(0));
    if (role === "product" && filling.goods.some(({ product }) => product)) continue;
    if (isEnd(role) && head !== phrases.at(-1)!.head) fillFurtherGoods(scene, filling, head);
    if (fill(scene, filling, role, head) || role === "product") continue;
    // "relies on Russian gas" names the supplier through its goods.
    if (!frame.object.includes("product") || filling.goods.length > 0 || !frame.needs.includes(role)) continue;
    fill(scene, filling, "product", head);
  }
}

/** In "oil from Chile and gas from Peru" the second product tends to hang on the first party. */
function fillFurtherGoods(scene: Scene, filling: Filling, party: Word): void {
  const next =
    filling.goods.length > 0 &&
    listFrom(scene, party).find((item) => item !== party && goodsOf(scene, item).some(({ isKnown }) => isKnown));
  if (next) fill(scene, filling, "product", next);
}

/** "to Vell and onward to Peru" makes Vell a stop on the way. */
function goesOnward({ sentence }: Scene, { recipient }: Filling, next: Word): boolean {
  const last = recipient.at(-1)?.last;
  return last !== undefined && sentence.words.slice(last, next.index).some(({ lower }) => ONWARD.has(lower));
}

function hasPlainer(frame: Frame, phrases: Phrase[], role: Role): boolean {
  return phrases.some(
    ({ preposition, head }) =>
      ["to", "into", "from"].includes(preposition) && frame.prepositions.get(preposition) === role && head.entity,
  );
}
