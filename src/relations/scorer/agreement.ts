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

/** Where the frames read a link only the other way round, one of the two is reversed, and neither can be trusted. */
export function isContradicted({ supplier, recipient }: Reading, proposals: Flow[]): boolean {
  const joins = (from: Mention, to: Mention): boolean =>
    proposals.some((flow) => isSameParty(flow.supplier, from) && isSameParty(flow.recipient, to));
  return supplier !== null && recipient !== null && joins(recipient, supplier) && !joins(supplier, recipient);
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
