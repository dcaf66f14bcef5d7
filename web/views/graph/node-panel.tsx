/** The chosen node's links as text. All that a pointer can do on the canvas can be done here by keyboard. */
import { useState } from "preact/hooks";
import { type Params, withQuery } from "../../lib/address.js";
import { capitalised, count, goods, number } from "../../lib/format.js";
import { nodeType } from "../../lib/node-types.js";
import type { GraphAnswer, GraphNode } from "../../lib/types.js";
import { Badge, Panel } from "../../parts/basics.js";
import { TypeIcon } from "../../parts/names.js";
import { branchId, DIRECTIONS, type Direction, FIRST_SHOWN, MOST_SHOWN, type Neighbourhood } from "./neighbourhood.js";

interface Props {
  node: GraphNode;
  found: Neighbourhood;
  filters: Params;
  onOpen(branch: string, size: number): void;
  onNode(key: string): void;
  onEdge(from: string, to: string): void;
}

function Links({ answer, onNode, onEdge }: { answer: GraphAnswer } & Pick<Props, "onNode" | "onEdge">) {
  const [wanted, setWanted] = useState("");
  const items = answer.items.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
  return (
    <>
      {(answer.items.length > 2 * FIRST_SHOWN || wanted) && (
        <input
          type="search"
          aria-label="Narrow this list"
          placeholder="Narrow this list"
          value={wanted}
          onInput={(event) => setWanted(event.currentTarget.value)}
        />
      )}
      <ul class="links">
        {items.map(({ key, name, type, from, to, products, status, mentions }) => (
          <li key={key}>
            <button type="button" class="plain node" onClick={() => onNode(key)}>
              <TypeIcon type={type} />
              {name}
            </button>
            <span class="muted">{goods(products.slice(0, 2))}</span>
            {status !== "actual" && <Badge of={status} />}
            <button
              type="button"
              class="plain"
              aria-label={`${count(mentions, "mention")}: evidence for ${from.name} to ${to.name}`}
              onClick={() => onEdge(from.key, to.key)}
            >
              {count(mentions, "mention")}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function Branch({ direction, node, found, onOpen, ...rest }: Props & { direction: Direction }) {
  const id = branchId(direction, node.key);
  const answer = found.branches.get(id);
  const shown = answer?.items.length ?? 0;
  const all = Math.min(answer?.total ?? 0, MOST_SHOWN);
  return (
    <div class="branch">
      <div class="branch-head">
        <h3>{capitalised(direction)}</h3>
        {answer && (
          <span class="muted">{answer.next ? `${shown} of ${number(answer.total)}` : shown || "none known"}</span>
        )}
        <div class="tools">
          {shown < all && (
            <button type="button" onClick={() => onOpen(id, all)}>
              Show {all === answer!.total && "all"} {number(all)}
            </button>
          )}
          {answer?.total !== 0 && (
            <button
              type="button"
              aria-label={`${answer ? "Collapse" : "Expand"} ${direction}`}
              onClick={() => onOpen(id, answer ? 0 : FIRST_SHOWN)}
            >
              {answer ? "Collapse" : "Expand"}
            </button>
          )}
        </div>
      </div>
      {answer && <Links answer={answer} {...rest} />}
    </div>
  );
}

export function NodePanel(props: Props) {
  const { node, found, filters, onNode } = props;
  return (
    <Panel title={node.name} tools={<span class="muted">{nodeType(node.type).label}</span>}>
      <p class="chips padded">
        <a href={withQuery("entity", { name: node.key })}>Open its page</a>
        {node.key !== found.centre.key && (
          <>
            <a href={withQuery("graph", { of: node.key, ...filters })}>Centre on it</a>
            <button type="button" class="plain" onClick={() => onNode("")}>
              Back to {found.centre.name}
            </button>
          </>
        )}
      </p>
      {DIRECTIONS.map((direction) => (
        <Branch key={branchId(direction, node.key)} direction={direction} {...props} />
      ))}
    </Panel>
  );
}
