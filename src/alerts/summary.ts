import type { GraphNode } from "../graph/graph.js";
import { printable } from "../output/terminal.js";
import type { Fact, NewsEvent, Relation } from "../records.js";
import { isRelation } from "../sink/facts.js";

const HEADINGS = new Map(
  Object.entries({
    "rating upgrade": "Upgrade",
    "rating downgrade": "Downgrade",
    "rating initiate": "First rating",
    "rating maintain": "Rating kept",
    "rating target": "Price target",
    "contract award": "Contract awarded",
    "contract extend": "Contract extended",
    "contract terminate": "Contract ended",
    "penalty impose": "Penalty",
    "disruption halt": "Outage",
    "disruption resume": "Restart",
  }),
);

/** In the order in which they read. */
const ROLE_WORDS = new Map(
  Object.entries({
    ...{ subject: "", supplier: "", customer: "with", from: "from", to: "to" },
    ...{ priceTarget: "target", value: "worth", amount: "amount", rater: "by", authority: "by" },
  }),
);

function describeEvent({ type, action, roles }: NewsEvent): [string, string] {
  const order = [...new Set([...ROLE_WORDS.keys(), ...Object.keys(roles)])];
  const parts = order.flatMap((role) => (roles[role] ? [`${ROLE_WORDS.get(role) ?? role} ${roles[role].text}`] : []));
  return [HEADINGS.get(`${type} ${action}`) ?? `${type} ${action}`, parts.join(", ")];
}

function describeRelation({ supplier, recipient, via, product, quantity }: Relation): [string, string] {
  const parts = [
    [quantity?.text, product?.text].filter(Boolean).join(" of "),
    supplier && `from ${supplier.text}`,
    recipient && `to ${recipient.text}`,
    via.length > 0 && `via ${via.map(({ text }) => text).join(", ")}`,
  ];
  return ["Supply", parts.filter(Boolean).join(" ")];
}

/** One line, fit for the subject of an email. */
export function summaryOf(fact: Fact, path?: GraphNode[]): string {
  const [heading, body] = isRelation(fact) ? describeRelation(fact) : describeEvent(fact);
  const status = fact.status === "actual" ? "" : ` (${fact.status})`;
  const upstream = path ? `, upstream of ${path.at(-1)!.name}` : "";
  return printable(`${heading}${status}: ${body || fact.evidence.text}${upstream}`).slice(0, 500);
}
