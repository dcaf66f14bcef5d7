import { useState } from "preact/hooks";
import { marksOf } from "../../lib/facts.js";
import { nodeType } from "../../lib/node-types.js";
import type { Extraction, Fact, SentenceDetail } from "../../lib/types.js";
import { Badge, Panel } from "../../parts/basics.js";
import { Claim } from "../../parts/claim.js";
import { Highlighted } from "../../parts/highlighted.js";
import { DependencyTree } from "./dependency-tree.js";

const SENTENCES_AT_ONCE = 20;

function Finding({ fact }: { fact: Fact }) {
  const frame = "frame" in fact ? fact.frame : undefined;
  return (
    <li>
      <div class="claim-row">
        <Claim fact={fact} isStored={false} />
      </div>
      <p class="origin">
        {frame === "learned" && <span>Found by the learned model, with no frame</span>}
        {frame && frame !== "learned" && (
          <span>
            Frame <code>{frame}</code>
          </span>
        )}
        {frame !== "learned" && (
          <span>
            Rule <code>{fact.rule}</code>
          </span>
        )}
        <span>Trigger “{fact.trigger.text}”</span>
      </p>
    </li>
  );
}

function Sentence({
  sentence,
  text,
  facts,
  place,
}: {
  sentence: SentenceDetail;
  text: string;
  facts: Fact[];
  place: number;
}) {
  const { start, end, tokens, clauses } = sentence;
  const own = facts.filter(({ trigger }) => trigger.start >= start && trigger.start < end);
  return (
    <Panel title={`Sentence ${place}`}>
      <dl class="padded analysis">
        <dt>Text</dt>
        <dd class="sentence">
          <Highlighted span={{ text: text.slice(start, end), start, end }} marks={own.flatMap(marksOf)} />
        </dd>
        <dt>Facts</dt>
        <dd>
          {own.length === 0 && (
            <span class="muted">None: no supply, rating, contract, penalty or disruption was found.</span>
          )}
          <ul class="stack">
            {own.map((fact) => (
              <Finding key={fact.id} fact={fact} />
            ))}
          </ul>
        </dd>
        <dt>Clauses</dt>
        <dd>
          {clauses.length === 0 && <span class="muted">None</span>}
          <ul class="clauses">
            {clauses.map((clause) => (
              <li key={clause}>
                <Badge of={clause.type} /> {clause.text}
              </li>
            ))}
          </ul>
        </dd>
        <dt>Tree</dt>
        <dd>
          <DependencyTree tokens={tokens} />
        </dd>
      </dl>
    </Panel>
  );
}

export function Analysis({
  text,
  found: { entities, relations, events, sentences = [] },
}: {
  text: string;
  found: Extraction;
}) {
  const [shown, setShown] = useState(SENTENCES_AT_ONCE);
  const marks = entities.map((entity) => {
    const { label, colour } = nodeType(entity.type);
    return { ...entity, label, kind: `entity ${colour.slice(2)}` };
  });
  const facts = [...relations, ...events];
  return (
    <div class="stack">
      <Panel title="Entities" total={entities.length}>
        <p class="prose padded tagged">
          <Highlighted span={{ text, start: 0, end: text.length }} marks={marks} withLabels />
        </p>
      </Panel>
      {sentences.slice(0, shown).map((sentence, index) => (
        <Sentence key={sentence.start} place={index + 1} {...{ sentence, text, facts }} />
      ))}
      {sentences.length > shown && (
        <button type="button" onClick={() => setShown(shown + SENTENCES_AT_ONCE)}>
          Show more of {sentences.length} sentences
        </button>
      )}
    </div>
  );
}
