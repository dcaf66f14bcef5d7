import type { ParsedDocument, ParsedSentence } from "../parse/sentence.js";
import type { Quantity, Relation, Span } from "../records.js";
import { spanOf } from "../simplify/tree.js";
import { findQuantities } from "../text/quantities.js";
import { factId } from "./fact-id.js";
import type { Flow } from "./flow.js";
import { partyAt } from "./mentions.js";

/** Between a quantity and its product: "(bpd) of Russian ", or nothing in "2 LNG cargoes". */
const MEASURES_PRODUCT = /^\s*(\([^()]*\)\s*)?((a|per|each) \w+\s+)?(of\s+([^\s,;]+\s+){0,4})?$/i;
/** Before a quantity that is a change or a comparison, and not the flow's size. */
const COMPARES =
  /\b(by|from|up|down|with|than|versus|fell|rose|capacity of)\s+((about|around|nearly|almost|some)\s+)?$/i;
const CLAUSE_BREAK = /[;:]|\b(while|but|which|whereas|although|said|after|and)\b/i;
const REACH = 120;

export function toRelation(
  document: Pick<ParsedDocument, "id" | "text">,
  sentence: ParsedSentence,
  flow: Flow,
  confidence: number,
): Relation {
  const { text } = document;
  const endOf = (end: "supplier" | "recipient") => {
    const unnamed = flow.unnamed?.[end];
    return flow[end]?.party ?? (unnamed ? partyAt(text, sentence, unnamed, "OTHER") : null);
  };
  const [supplier, recipient] = [endOf("supplier"), endOf("recipient")];
  const via = flow.via.map(({ party }) => party);
  const product = flow.product && spanOf(text, sentence, flow.product);
  const word = sentence.words[flow.trigger]!;
  const trigger = spanOf(text, sentence, word.entity ?? { first: word.index, last: word.index });
  const stops = Object.fromEntries(via.map((party, index) => [`via${index}`, party]));
  return {
    id: factId(document.id, "relation", { supplier, recipient, product, trigger, ...stops }),
    supplier,
    recipient,
    via,
    product,
    quantity: quantityOf(text, sentence, trigger, product),
    status: flow.status,
    trigger,
    frame: flow.frame,
    rule: flow.rule,
    confidence,
    evidence: { text: text.slice(sentence.start, sentence.end), start: sentence.start, end: sentence.end },
  };
}

/** The quantity that measures the product, or else the first that follows the trigger in its clause. */
function quantityOf(text: string, sentence: ParsedSentence, trigger: Span, product: Span | null): Quantity | null {
  const from = Math.max(sentence.start, Math.min(trigger.start, product?.start ?? trigger.start) - REACH);
  const to = Math.min(sentence.end, Math.max(trigger.end, product?.end ?? 0) + REACH);
  const quantities = findQuantities(text, from, to);
  const measured =
    product &&
    quantities.findLast(
      ({ start, end }) =>
        (start <= product.start && end >= product.end) ||
        (end <= product.start && MEASURES_PRODUCT.test(text.slice(end, product.start))),
    );
  const following = quantities.find(({ start }) => start >= trigger.end);
  const isOwn = (quantity: Span) => {
    const between = text.slice(trigger.end, quantity.start);
    const measuresOther = product !== null && /^\s*(\([^()]*\)\s*)?of\b/.test(text.slice(quantity.end, to));
    return !measuresOther && !COMPARES.test(between) && !CLAUSE_BREAK.test(between);
  };
  const found = measured ?? (following && isOwn(following) ? following : undefined);
  return found ? { text: found.text, value: found.value, unit: found.unit } : null;
}
