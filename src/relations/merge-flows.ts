import type { ParsedSentence } from "../parse/sentence.js";
import { type Flow, isSameParty } from "./flow.js";

/** Makes one flow of those that tell the same movement: "processes crude" and "crude piped to it from Vell". */
export function mergeFlows(sentence: ParsedSentence, flows: Flow[]): Flow[] {
  const isBare = (flow: Flow) => sentence.words[flow.trigger]!.entity !== undefined;
  const joined = flows.flatMap((flow) => {
    if (flow.supplier || !flow.recipient || !flow.product) return [flow];
    const sources = flows.filter(
      (other) =>
        other.supplier &&
        !other.recipient &&
        other.product?.first === flow.product!.first &&
        other.trigger !== flow.trigger,
    );
    const others = sources.filter(({ supplier }) => !isSameParty(supplier, flow.recipient));
    if (others.length === 0) return [flow];
    return others.map(({ supplier, via }) => ({ ...flow, supplier, via: flow.via.length > 0 ? flow.via : via }));
  });
  // Of equals the first is kept, so a user's rule comes first, and a word that says more than a bare product next.
  const rank = (flow: Flow) =>
    flow.isUsersRule ? 0 : isBare(flow) ? 3 : sentence.words[flow.trigger]!.upos === "VERB" ? 1 : 2;
  const isTold = (flow: Flow) =>
    isBare(flow) &&
    joined.some(
      (other) =>
        !isBare(other) &&
        other.product?.first === flow.product?.first &&
        ((other.supplier && other.recipient) || (flow.supplier && isSameParty(other.recipient, flow.supplier))),
    );
  const ranked = joined.filter((flow) => !isTold(flow)).sort((a, b) => rank(a) - rank(b));
  const kept = ranked.filter(
    (flow, index) =>
      !ranked.some(
        (other, at) =>
          at !== index &&
          covers(other, flow) &&
          (other.isUsersRule || !flow.isUsersRule) &&
          (other.status === flow.status || other.product?.first === flow.product?.first || !flow.product) &&
          (at < index || !covers(flow, other)),
      ),
  );
  // What one telling puts in doubt, another that is silent on it doesn't make real.
  const withDoubt = (flow: Flow) => {
    const doubting =
      flow.status === "actual" &&
      joined.find(
        (other) =>
          other.status !== "actual" &&
          !kept.includes(other) &&
          covers(flow, other) &&
          other.product?.first === flow.product?.first,
      );
    return doubting ? { ...flow, status: doubting.status } : flow;
  };
  return kept.map(withDoubt).sort((a, b) => a.trigger - b.trigger);
}

/** Whether the wider flow says all that the narrower does. */
function covers(wider: Flow, narrower: Flow): boolean {
  const holds = (end: "supplier" | "recipient") =>
    !narrower[end] ||
    isSameParty(wider[end], narrower[end]) ||
    wider.via.some((stop) => isSameParty(stop, narrower[end]));
  return (
    holds("supplier") &&
    holds("recipient") &&
    (!narrower.product || wider.product?.first === narrower.product.first) &&
    narrower.via.every((stop) => wider.via.some((other) => isSameParty(stop, other)))
  );
}
