import { isParty } from "../lib/facts.js";
import { capitalised, spaced } from "../lib/format.js";
import { nodeOf } from "../lib/node-of.js";
import type { Fact, NewsEvent, Relation, Span } from "../lib/types.js";
import { Badge } from "./basics.js";
import { Arrow, NodeLink } from "./names.js";

/** `isStored` is false for text that was only tried, whose names have no page. */
interface Props<F> {
  fact: F;
  isStored?: boolean;
}

function Role({ fact: span, isStored }: Props<Span>) {
  if (!isParty(span)) return <span class="value">{span.text}</span>;
  if (!span.named) return <span class="unnamed">{span.text}</span>;
  return isStored ? <NodeLink node={nodeOf(span)} /> : <span class="node">{span.text}</span>;
}

function Flow({ fact: { supplier, product, recipient, via, quantity }, isStored }: Props<Relation>) {
  const unstated = (role: string) => <span class="unstated">{role} not stated</span>;
  return (
    <>
      {supplier ? <Role fact={supplier} isStored={isStored} /> : unstated("supplier")}
      <Arrow />
      {product && <Role fact={product} />}
      {product && <Arrow />}
      {recipient ? <Role fact={recipient} isStored={isStored} /> : unstated("recipient")}
      {via.map((party) => (
        <span key={party.start} class="role">
          via <Role fact={party} isStored={isStored} />
        </span>
      ))}
      {quantity && <span class="role">{quantity.text}</span>}
    </>
  );
}

const ROLE_ORDER = ["subject", "supplier", "customer", "from", "to", "priceTarget", "value", "amount"];
const ROLE_WORDS = new Map(Object.entries({ subject: "", rater: "by", authority: "by", value: "worth" }));

function Happening({ fact: { type, action, roles }, isStored }: Props<NewsEvent>) {
  const order = [...new Set([...ROLE_ORDER, ...Object.keys(roles)])].filter((role) => roles[role]);
  return (
    <>
      <Badge of={action}>
        {capitalised(type)}: {action}
      </Badge>
      {order.map((role) => (
        <span key={role} class="role">
          {ROLE_WORDS.get(role) ?? spaced(role)} <Role fact={roles[role]!} isStored={isStored} />
        </span>
      ))}
    </>
  );
}

/** What a fact says, in one line, with its status and confidence. */
export function Claim({ fact, isStored = true }: Props<Fact>) {
  return (
    <>
      <div class="claim">
        {"roles" in fact ? <Happening fact={fact} isStored={isStored} /> : <Flow fact={fact} isStored={isStored} />}
      </div>
      <Badge of={fact.status} />
      <span class="confidence" title={`Confidence. Rule: ${fact.rule}`}>
        {Math.floor(fact.confidence * 100)}%
      </span>
    </>
  );
}
