/** Seeded relations among one party for every twenty, whose sizes follow Zipf's law, as those in the news do. */
import { partyKey } from "../../dist/names/party-key.js";
import { factId } from "../../dist/relations/fact-id.js";

/** @import { Document, Extraction, Party, Relation, Status } from "../../dist/records.js" */

export const RELATIONS_PER_DOCUMENT = 10;

const KINDS = [
  ["ORG", "Energy"],
  ["REF", "refinery"],
  ["TERM", "terminal"],
  ["OFI", "field"],
];
const PRODUCTS = ["crude oil", "oil", "Urals", "Saharan Blend", "gas", "LNG", "diesel", "jet fuel", "steel", null];
/** @type {Status[]} */
const STATUSES = [...Array(14).fill("actual"), "planned", "planned", "possible", "stopped", "stopped", "denied"];
const SYLLABLES = "ba de fi go ku la me ni po ru sa te vi zo an el".split(" ");
const FILLER = "traders said cargoes tender month contract prices loading schedule tanker volumes ministry".split(" ");
const [START, SPAN] = [Date.UTC(2023, 0, 1), 730 * 86_400_000];

/** @param {number} seed */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return (Math.imul(mixed ^ (mixed >>> 13), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

/** @param {number} relations */
export const partiesFor = (relations) => Math.ceil(relations / 20);

/**
 * Rank 0 is the largest hub.
 * @param {() => number} random
 * @param {number} count
 */
export const zipf = (random, count) => Math.floor((count + 1) ** random()) - 1;

/**
 * @param {number} rank
 * @param {string[]} [kind]
 * @returns {Party}
 */
export function partyOf(rank, [type, noun] = KINDS[rank % KINDS.length]) {
  const name = [...rank.toString(16).padStart(4, "0")].map((digit) => SYLLABLES[Number.parseInt(digit, 16)]).reverse();
  const text = `N${name.join("")} ${noun}`;
  return { text, start: 0, end: text.length, type, key: partyKey(type, text), named: true };
}

/**
 * @param {number} number
 * @param {number} parties
 * @param {number} [seed]
 * @returns {{ document: Document, extraction: Extraction }}
 */
export function documentOf(number, parties, seed = number) {
  const random = seeded(seed);
  /** @type {<T>(list: T[]) => T} */
  const pick = (list) => list[Math.floor(random() * list.length)];
  const id = `generated-${number}`;
  let text = "";
  const relations = Array.from({ length: RELATIONS_PER_DOCUMENT }, () => {
    const from = zipf(random, parties);
    const drawn = zipf(random, parties);
    const ends = [from, drawn === from ? drawn + 1 : drawn].map((rank) => partyOf(rank));
    const via = random() < 0.15 ? [partyOf(zipf(random, parties / 50), ["PIPE", "pipeline"])] : [];
    const product = pick(PRODUCTS);
    const route = via.map((party) => ` through ${party.text}`).join("");
    const filler = Array.from({ length: 10 }, () => pick(FILLER)).join(" ");
    const sentence = `${ends[0].text} sends ${product ?? "goods"}${route} to ${ends[1].text}, ${filler}.`;
    /** @param {string} words */
    const spanOf = (words) => {
      const start = text.length + sentence.indexOf(words);
      return { text: words, start, end: start + words.length };
    };
    const [supplier, recipient, ...vias] = [...ends, ...via].map((party) => ({ ...party, ...spanOf(party.text) }));
    /** @type {Relation} */
    const relation = {
      ...{ id: factId(id, "relation", { supplier, recipient }), supplier, recipient, via: vias },
      ...{
        product: product ? spanOf(product) : null,
        quantity: null,
        status: pick(STATUSES),
        trigger: spanOf("sends"),
      },
      ...{ frame: "send-11.1", rule: "generated", confidence: Math.round(50 + 50 * random()) / 100 },
      evidence: spanOf(sentence),
    };
    text += `${sentence} `;
    return relation;
  });
  const publishedAt = new Date(START + Math.floor(random() * SPAN)).toISOString();
  return { document: { id, text, publishedAt }, extraction: { id, entities: [], relations, events: [] } };
}
