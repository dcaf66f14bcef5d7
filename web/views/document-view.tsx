import { useSettings } from "../lib/address.js";
import { saveFile } from "../lib/api.js";
import { marksOf, unmarkWrong } from "../lib/facts.js";
import { useChanges } from "../lib/live.js";
import type { StoredDocument } from "../lib/types.js";
import { useGet } from "../lib/use-load.js";
import { Action } from "../parts/action.js";
import { OutsideLink, Panel, Time } from "../parts/basics.js";
import { Claim } from "../parts/claim.js";
import { FactList } from "../parts/fact-list.js";
import { Highlighted } from "../parts/highlighted.js";
import { PageHead } from "../parts/page-head.js";
import { Empty, Show } from "../parts/states.js";

function MarkedWrong({ story: { id, wrong }, reload }: { story: StoredDocument; reload(): void }) {
  const save = <Action run={() => saveFile("v1/labelled-examples")}>Export all as examples</Action>;
  return (
    <Panel title="Marked wrong" total={wrong.length} tools={save}>
      <ul class="rows">
        {wrong.map(({ fact, note }) => (
          <li key={fact.id}>
            <div class="claim-row">
              <Claim fact={fact} isStored={false} />
              <Action run={() => unmarkWrong(id, fact.id).then(reload)}>Restore</Action>
            </div>
            {note && <p class="muted">{note}</p>}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Story({ story, reload }: { story: StoredDocument; reload(): void }) {
  const { id, text, at, source, url, relations, events, wrong } = story;
  const facts = [...relations, ...events]
    .map((fact) => ({ ...fact, documentId: id, at, source }))
    .sort((a, b) => a.trigger.start - b.trigger.start);
  return (
    <div class="columns even story-page">
      <Panel title="Text" tools={<OutsideLink url={url}>{source ?? (url && "Source")}</OutsideLink>}>
        <p class="prose padded">
          <Highlighted span={{ text, start: 0, end: text.length }} marks={facts.flatMap(marksOf)} />
        </p>
      </Panel>
      <div class="stack">
        <Panel title="Facts" total={facts.length}>
          {facts.length > 0 ? <FactList facts={facts} /> : <Empty title="This document has no facts" />}
        </Panel>
        {wrong.length > 0 && <MarkedWrong story={story} reload={reload} />}
      </div>
    </div>
  );
}

function StoryPage({ id }: { id: string }) {
  const loaded = useGet<StoredDocument>(`v1/documents/${encodeURIComponent(id)}`);
  useChanges(["relation", "event", "retraction"], loaded.reload);
  return (
    <>
      <PageHead title={loaded.data?.title ?? `Document ${id}`} about={loaded.data && <Time at={loaded.data.at} />} />
      <Show loaded={loaded}>{(story) => <Story story={story} reload={loaded.reload} />}</Show>
    </>
  );
}

export function DocumentView() {
  const [{ id }] = useSettings("id");
  if (id) return <StoryPage key={id} id={id} />;
  return (
    <>
      <PageHead title="Document" />
      <Empty title="No document is named">
        Each fact in <a href="./">Live</a> links to its document.
      </Empty>
    </>
  );
}
