import { post } from "../../lib/api.js";
import { Cell, useCell } from "../../lib/cell.js";
import type { Extraction } from "../../lib/types.js";
import { useLoad } from "../../lib/use-load.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, Show } from "../../parts/states.js";
import { Analysis } from "./analysis.js";

const EXAMPLES = {
  Supply: "Norvik Refinery processes crude oil piped to it from Sandhaug Field along the Fjordline Pipeline.",
  Status:
    "Castellan Energy has stopped supplying gas to Marrow Chemicals. Solberg Gas may sell gas to Marrow Chemicals.",
  Events:
    "Ashgrove Securities downgraded Marrow Chemicals to Hold from Buy. Tindra Field halted production after a leak.",
};

/** Kept while other views are open, and out of the address, since pasted text may be confidential. */
const draft = new Cell("");
const sent = new Cell("");

function send(text: string): void {
  draft.set(text);
  sent.set(text);
}

function Result({ text }: { text: string }) {
  const loaded = useLoad(text, () => post<Extraction>("v1/extract", text, { detail: true }));
  return <Show loaded={loaded}>{(found) => <Analysis text={text} found={found} />}</Show>;
}

export function TryView() {
  const [typed, text] = [useCell(draft), useCell(sent)];
  return (
    <div class="narrow">
      <PageHead title="Try" about="See how Offtake reads a text. Nothing is stored." />
      <div class="try">
        <label class="field">
          <span>News text</span>
          <textarea
            rows={5}
            placeholder="Paste a sentence or a whole article, in English"
            value={typed}
            onInput={(event) => draft.set(event.currentTarget.value)}
            onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && send(draft.value)}
          />
        </label>
        <div class="chips">
          <button type="button" class="primary" title="Ctrl+Enter" onClick={() => send(draft.value)}>
            Extract
          </button>
          <span class="muted">or take an example:</span>
          {Object.entries(EXAMPLES).map(([label, example]) => (
            <button key={label} type="button" onClick={() => send(example)}>
              {label}
            </button>
          ))}
        </div>
      </div>
      {text.trim() ? (
        <Result key={text} text={text} />
      ) : (
        <Empty title="Nothing to show yet">
          Extract a text to see its entities, clauses and dependency tree, and the frame behind each fact.
        </Empty>
      )}
    </div>
  );
}
