import { overlaps } from "../../parse/sentence.js";
import { type Flow, isSameParty, type Mention } from "../flow.js";
import { rolesOf } from "./inputs.js";
import type { Reading } from "./readings.js";

/** How many parts a proposal shares with a reading, or 0 where it tells another flow. */
export function agreement(flow: Flow, reading: Reading): number {
  const differs = (end: "supplier" | "recipient") => flow[end] && reading[end] && !isSameParty(flow[end], reading[end]);
  if (differs("supplier") || differs("recipient")) return 0;
  const read = rolesOf(reading);
  const shared = rolesOf(flow).filter(([role, mention]) =>
    read.some(([otherRole, other]) => otherRole === role && isSameParty(mention, other)),
  ).length;
  const parts = shared + Number(overlaps(flow.product, reading.product));
  return parts >= 2 ? parts : 0;
}

/**
 * Whether the frames saw both parties and read them otherwise: the other way round, so that neither reading can be
 * trusted, or as parts of separate pairs of one trigger, as after "respectively".
 */
export function isContradicted({ supplier, recipient }: Reading, proposals: Flow[]): boolean {
  const joins = (from: Mention, to: Mention): boolean =>
    proposals.some((flow) => isSameParty(flow.supplier, from) && isSameParty(flow.recipient, to));
  if (!supplier || !recipient || joins(supplier, recipient)) return false;
  const pairs = proposals.filter((flow) => flow.supplier && flow.recipient);
  const isKeptApart = pairs.some(
    (own) =>
      isSameParty(own.supplier, supplier) &&
      pairs.some((other) => other.trigger === own.trigger && isSameParty(other.recipient, recipient)),
  );
  return isKeptApart || joins(recipient, supplier);
}

/** The reading as a flow of the frame that agrees with it best, if one does. */
export function withFrame(reading: Reading, proposals: Flow[]): Flow | undefined {
  const agreements = proposals.map((flow) => agreement(flow, reading));
  const proposal = proposals[agreements.indexOf(Math.max(1, ...agreements))];
  if (!proposal) return undefined;
  const { supplier, recipient, via } = reading;
  // The frames see whole noun phrases and know which clause each is in, while the network picks word by word.
  const isClaimed = proposals.some((flow) => overlaps(flow.product, reading.product));
  const product = proposal.product && (isClaimed || !reading.product) ? proposal.product : reading.product;
  // A frame's status rests on a modal, a negation or a verb of stopping that governs its trigger.
  const status = proposal.status === "actual" && reading.isSureOfStatus ? reading.status : proposal.status;
  return { ...proposal, supplier, recipient, via, product, status };
}
