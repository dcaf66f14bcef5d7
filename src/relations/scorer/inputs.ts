import { STATUSES } from "../../records.js";
import type { Flow, Mention } from "../flow.js";
import type { SentenceView } from "./positions.js";

/**
 * The scorer reads a sentence once for each party, the anchor, and says how every other position stands to it.
 * "supplier>via" means that the anchor is the supplier and the position a via of the same flow.
 */
export const TIES = [
  "supplier>recipient",
  "recipient>supplier",
  "supplier>via",
  "via>supplier",
  "via>recipient",
  "recipient>via",
  "via>via",
  "supplier>product",
  "recipient>product",
  "via>product",
] as const;
export type Tie = (typeof TIES)[number];

/** The anchor's nearest mention, the common ancestor, the path's shape, the distance, and the frames' tie and status. */
export const ANCHOR_FEATURES = 6;

const TRIGGER = TIES.length + 1;
const LONGEST_CLIMB = 5;
const DISTANCE_STEPS = [1, 2, 3, 4, 6, 9, 14];

export function wordsOf({ positions }: SentenceView): string[] {
  return positions.map(({ word }) => word.text);
}

/** For each position, the names of its kind, tag and arc label. */
export function classesOf({ positions }: SentenceView): string[][] {
  return positions.map(({ word, kind, isName }) => [
    `kind ${kind}`,
    `tag ${isName ? "NNP" : word.xpos}`,
    `arc ${word.dep}`,
  ]);
}

export function rolesOf({
  supplier,
  recipient,
  via,
}: Pick<Flow, "supplier" | "recipient" | "via">): [role: string, mention: Mention][] {
  const roles: [string, Mention | null][] = [
    ["supplier", supplier],
    ["recipient", recipient],
  ];
  return [...roles, ...via.map((mention): [string, Mention] => ["via", mention])].filter(
    (role): role is [string, Mention] => role[1]?.party.named === true,
  );
}

function ancestors({ positions }: SentenceView): number[][] {
  return positions.map((_, index) => {
    const chain = [index];
    // Folding a name of several subtrees into one position can close a loop.
    for (let at = positions[index]!.parent; !chain.includes(at); at = positions[at]!.parent) chain.push(at);
    return chain;
  });
}

function writePaths(rows: Int32Array, anchors: number[], chains: number[][]): void {
  chains.forEach((chain, index) => {
    let shortest = Infinity;
    for (const anchor of anchors) {
      const anchorChain = chains[anchor]!;
      const down = Math.max(
        0,
        chain.findIndex((above) => anchorChain.includes(above)),
      );
      const up = Math.max(0, anchorChain.indexOf(chain[down]!));
      if (up + down >= shortest) continue;
      shortest = up + down;
      const steps = DISTANCE_STEPS.findLastIndex((step) => step <= Math.abs(index - anchor)) + 1;
      const row = index * ANCHOR_FEATURES;
      rows[row] = anchor;
      rows[row + 1] = chain[down]!;
      rows[row + 2] = Math.min(up, LONGEST_CLIMB) * (LONGEST_CLIMB + 1) + Math.min(down, LONGEST_CLIMB);
      rows[row + 3] = DISTANCE_STEPS.length + Math.sign(index - anchor) * steps;
    }
  });
}

function writeProposals(rows: Int32Array, key: string, flows: readonly Flow[], { positionOf }: SentenceView): void {
  for (const flow of flows) {
    const roles = rolesOf(flow);
    const own = roles.find(([, mention]) => mention.party.key === key)?.[0];
    if (!own) continue;
    const mark = (word: number, code: number): void => {
      rows[positionOf[word]! * ANCHOR_FEATURES + 4] = code;
      rows[positionOf[word]! * ANCHOR_FEATURES + 5] = STATUSES.indexOf(flow.status) + 1;
    };
    const codeOf = (role: string): number => TIES.indexOf(`${own}>${role}` as Tie) + 1;
    mark(flow.trigger, TRIGGER);
    for (const [role, mention] of roles) if (mention.party.key !== key) mark(mention.head, codeOf(role));
    for (let word = flow.product?.first ?? 0; word <= (flow.product?.last ?? -1); word++) mark(word, codeOf("product"));
  }
}

/** parties × positions × ANCHOR_FEATURES */
export function anchorFeatures(view: SentenceView, flows: readonly Flow[]): Int32Array {
  const size = view.positions.length * ANCHOR_FEATURES;
  const features = new Int32Array(view.parties.length * size);
  const chains = ancestors(view);
  view.parties.forEach((anchors, party) => {
    const rows = features.subarray(party * size, (party + 1) * size);
    writePaths(rows, anchors, chains);
    writeProposals(rows, view.positions[anchors[0]!]!.mention!.party.key, flows, view);
  });
  return features;
}
