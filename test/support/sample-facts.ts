/** Documents and facts written by hand, for tests of what comes after extraction. */
import { factId } from "../../src/relations/fact-id.js";

const span = (text, start = 0) => ({ text, start, end: start + text.length });
export const party = (name, type = "ORG") => ({ ...span(name), type, key: name.toLowerCase(), named: true });

/** `flow("Alta", "Brev", {via: ["Corr"], product: "gas"})`, to be given to `story`. */
export function flow(supplier, recipient, { via = [], product = "oil", evidence, ...rest } = {}) {
  return {
    supplier: supplier && party(supplier),
    recipient: recipient && party(recipient),
    via: via.map((name) => party(name, "PIPE")),
    product: product && span(product),
    quantity: null,
    status: "actual",
    trigger: span("sends"),
    frame: "send-11.1",
    rule: "sample",
    confidence: 0.9,
    evidence: span(evidence ?? `${supplier} sends ${product} to ${recipient}.`),
    ...rest,
  };
}

export function happening(type, action, subject) {
  const evidence = span(`${subject} had a ${action}.`);
  const roles = { subject: party(subject) };
  return { type, action, roles, status: "actual", trigger: span(action), rule: "sample", confidence: 0.8, evidence };
}

/** An input for `saveDocuments`. */
export function story(id, findings, { position, timestamp, ...fields } = {}) {
  const facts = findings.map((fact) => ({ id: factId(id, "sample", { evidence: fact.evidence }), ...fact }));
  return {
    document: { id, text: facts.map((fact) => fact.evidence.text).join(" "), ...fields },
    extraction: { id, entities: [], relations: facts.filter((f) => !f.roles), events: facts.filter((f) => f.roles) },
    position,
    timestamp,
  };
}
