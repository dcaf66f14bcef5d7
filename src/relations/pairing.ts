import type { WordRange } from "../parse/sentence.js";
import type { Frame } from "../verbnet/frames.js";
import { type Filling, isEnd } from "./filling.js";
import type { Mention } from "./flow.js";
import type { Goods } from "./goods.js";
import { distinct } from "./parties.js";
import { kindOfMention, type Scene } from "./scene.js";

/** One supplier, recipient and product out of a filling's lists. */
export interface Leg {
  supplier: Mention | null;
  recipient: Mention | null;
  via: Mention[];
  product: WordRange | null;
}

/** The most relations that one trigger gives. */
const MAX_LEGS = 100;

/** Crosses a filling's lists, but for the pairs that the sentence keeps apart. */
export function pairOff(scene: Scene, frame: Frame, filling: Filling): Leg[] {
  const allGoods = filling.goods.length > 0 ? filling.goods : [undefined];
  const via = distinct(filling.via).toSorted((a, b) => a.first - b.first);
  const isRespective = scene.sentence.words.some((word) => word.lower === "respectively");
  const legs: Leg[] = [];
  for (const [g, goods] of allGoods.entries()) {
    const { suppliers, recipients } = endsOf(scene, frame, filling, goods);
    const lengths = [allGoods.length, suppliers.length, recipients.length];
    for (const [s, supplier] of orNone(suppliers).entries()) {
      for (const [r, recipient] of orNone(recipients).entries()) {
        if (legs.length >= MAX_LEGS) return legs;
        if (isRespective && !inStep(lengths, [g, s, r])) continue;
        if (supplier && supplier.party.key === recipient?.party.key) continue;
        const between = via.filter(
          ({ party }) => party.key !== supplier?.party.key && party.key !== recipient?.party.key,
        );
        legs.push({ supplier, recipient, via: between, product: goods?.product ?? null });
      }
    }
  }
  return legs;
}

function orNone(mentions: Mention[]): (Mention | null)[] {
  return mentions.length > 0 ? mentions : [null];
}

/** With "respectively", lists of one length are read side by side. */
function inStep(lengths: number[], positions: number[]): boolean {
  return lengths.every(
    (length, a) => length < 2 || lengths.every((other, b) => other !== length || positions[a] === positions[b]),
  );
}

function endsOf(scene: Scene, frame: Frame, filling: Filling, goods: Goods | undefined) {
  const stated = {
    supplier: besideGoods(filling.supplier, filling.goods, goods),
    recipient: besideGoods(filling.recipient, filling.goods, goods),
  };
  const isPlace = (mention: Mention) => kindOfMention(scene, mention) === "place";
  const hasFrom = stated.supplier.length > 0;
  if (isEnd(frame.subject)) {
    // The most specific name is the party: a port rather than the country that ships from it.
    const own = stated[frame.subject];
    const isCarrier = frame.carries && own.length + (goods?.origins.length ?? 0) > 0;
    const keepsActors = !isCarrier && (own.length === 0 || (own.every(isPlace) && !filling.actors.some(isPlace)));
    if (keepsActors) stated[frame.subject] = [...filling.actors, ...own];
  }
  let { supplier: suppliers, recipient: recipients } = stated;
  const isNew = (mention: Mention) =>
    ![...suppliers, ...recipients].some(({ party }) => party.key === mention.party.key);
  const owners = (goods?.owners ?? []).filter(isNew);
  const origins = (goods?.origins ?? []).filter(isNew);
  const isFromAbroad = hasFrom ? frame.subject !== "supplier" && suppliers.every(isPlace) : suppliers.length > 0;
  const isOwnerServed =
    isFromAbroad || goods?.isWanted || (frame.object.includes("recipient") && filling.via.length > 0);
  if (recipients.length === 0 && isOwnerServed && (goods?.isWanted || owners.every(isPlace))) {
    // "Most of Peru's gas comes from Chile", "Chile supplies half of Peru's gas"
    recipients = owners;
  } else if (suppliers.length === 0) suppliers = owners;
  if (goods?.isWanted) recipients = recipients.length > 0 ? recipients : origins;
  else if (!hasFrom || !stated.supplier.some((mention) => kindOfMention(scene, mention) !== "party")) {
    suppliers = [...suppliers, ...origins];
  }
  return { suppliers: distinct(suppliers), recipients: distinct(recipients) };
}

/** In "oil from A and gas from B" each product has the parties that follow it. */
function besideGoods(parties: Mention[], all: Goods[], goods: Goods | undefined): Mention[] {
  if (!goods || all.length < 2) return parties;
  const first = Math.min(...all.map(({ at }) => at));
  const last = Math.max(...all.map(({ at }) => at));
  if (!parties.some(({ head }) => head > first && head < last) || !parties.some(({ head }) => head > last))
    return parties;
  const following = parties.filter(({ head }) => head > goods.at);
  const end = all.find(({ at }) => at > (following[0]?.head ?? 0))?.at ?? Number.POSITIVE_INFINITY;
  return following.filter(({ head }) => head < end);
}
