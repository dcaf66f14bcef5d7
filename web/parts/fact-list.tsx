import { useState } from "preact/hooks";
import { type Params, withQuery } from "../lib/address.js";
import { bySentence, marksOf, markWrong } from "../lib/facts.js";
import { useChanges } from "../lib/live.js";
import type { FactOrigin, Page, StoredFact } from "../lib/types.js";
import { usePages } from "../lib/use-load.js";
import { Action } from "./action.js";
import { OutsideLink, Time } from "./basics.js";
import { Claim } from "./claim.js";
import { Highlighted } from "./highlighted.js";
import { Empty, More, Show } from "./states.js";

export function Origin({ of: { at, source, url, title, documentId } }: { of: FactOrigin }) {
  const outlet = source ?? (url && URL.canParse(url) ? new URL(url).hostname : undefined);
  return (
    <p class="origin">
      <Time at={at} />
      {outlet && <OutsideLink url={url}>{outlet}</OutsideLink>}
      <a class="story" href={withQuery("document", { id: documentId })}>
        {title ?? "Full text"}
      </a>
    </p>
  );
}

/** The button is about to go, so the focus moves to its neighbour first. */
async function markAndMoveOn(fact: StoredFact, button: HTMLElement) {
  const buttons = [...button.closest(".facts")!.querySelectorAll<HTMLElement>("button.wrong")];
  const at = buttons.indexOf(button);
  await markWrong(fact);
  (buttons[at + 1] ?? buttons[at - 1])?.focus({ preventScroll: true });
}

function Sentence({ facts, isNew }: { facts: StoredFact[]; isNew: boolean }) {
  const [pointed, setPointed] = useState<string>();
  const first = facts[0]!;
  const lit = facts.find(({ id }) => id === pointed);
  return (
    <article class={isNew ? "fact new" : "fact"}>
      <ul onMouseLeave={() => setPointed(undefined)}>
        {facts.map((fact) => (
          <li
            key={fact.id}
            class="claim-row"
            onMouseEnter={() => setPointed(fact.id)}
            onFocusIn={() => setPointed(fact.id)}
          >
            <Claim fact={fact} />
            <Action
              class="quiet wrong"
              title="Take this fact out of the graph and alerts"
              run={(button) => markAndMoveOn(fact, button)}
            >
              Mark wrong
            </Action>
          </li>
        ))}
      </ul>
      <p class="sentence">
        <Highlighted span={first.evidence} marks={(lit ? [lit] : facts).flatMap(marksOf)} />
      </p>
      <Origin of={first} />
    </article>
  );
}

export function FactList({ facts, fresh }: { facts: StoredFact[]; fresh?: Set<string> }) {
  return (
    <div class="facts">
      {bySentence(facts).map(([key, group]) => (
        <Sentence key={key} facts={group} isNew={fresh?.has(group[0]!.id) ?? false} />
      ))}
    </div>
  );
}

/** The facts that match, kept up to date. */
export function FoundFacts({ filters, empty }: { filters: Params; empty: string }) {
  const paged = usePages<Page<StoredFact>>("v1/facts", filters, 15);
  useChanges(["relation", "event", "retraction"], paged.reload);
  return (
    <>
      <Show loaded={paged}>
        {({ items }) => (items.length > 0 ? <FactList facts={items} /> : <Empty title={empty} />)}
      </Show>
      <More paged={paged} />
    </>
  );
}
