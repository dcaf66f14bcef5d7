import { useState } from "preact/hooks";
import { post, remove } from "../../lib/api.js";
import { count } from "../../lib/format.js";
import { nodeType } from "../../lib/node-types.js";
import { notify } from "../../lib/notices.js";
import type { AddedAlias, CountedNode, EntitySummary, Page } from "../../lib/types.js";
import { useGet } from "../../lib/use-load.js";
import { Action } from "../../parts/action.js";
import { Panel } from "../../parts/basics.js";
import { NameField } from "../../parts/name-field.js";
import { NodeLink } from "../../parts/names.js";

const MOST_LOOKALIKES = 5;
const ownName = (key: string) => key.slice(key.indexOf(":") + 1);

/** A short form, or one site under two types. Only an analyst can tell these from a parent firm or a namesake. */
function Lookalikes({ entity, merge }: { entity: EntitySummary; merge(key: string): unknown }) {
  const own = ownName(entity.key);
  const found = useGet<Page<CountedNode>>("v1/entities", { q: own.slice(0, 4), limit: 200 }).data?.items ?? [];
  const alike = found.filter(({ key, type }) => {
    const other = ownName(key);
    const isNested = type !== "LOC" && entity.type !== "LOC" && (own.startsWith(other) || other.startsWith(own));
    return key !== entity.key && (other === own || (isNested && Math.min(own.length, other.length) > 3));
  });
  return (
    <>
      {alike.slice(0, MOST_LOOKALIKES).map((node) => (
        <div key={node.key} class="claim-row">
          <p class="claim">
            <span class="muted">Perhaps the same:</span>
            <NodeLink node={node} />
            <span class="muted">
              {nodeType(node.type).label} · {count(node.facts, "fact")}
            </span>
          </p>
          <Action aria-label={`Merge ${node.name}`} run={() => merge(node.key)}>
            Merge
          </Action>
        </div>
      ))}
    </>
  );
}

/** Where an analyst joins two nodes that are one thing, and parts them again. */
export function OtherNames({ entity, onChange }: { entity: EntitySummary; onChange(): void }) {
  const [picked, setPicked] = useState({ text: "", alias: "" });
  const added = (useGet<Page<AddedAlias>>("v1/aliases").data?.items ?? []).filter(({ of }) => of.key === entity.key);
  const fixed = entity.aliases.filter((name) => !added.some(({ alias }) => alias.name === name));

  async function merge(name: string) {
    if (!name) return notify({ text: "First give the name to merge." });
    const { alias } = await post<AddedAlias>("v1/aliases", { alias: name, of: entity.key });
    notify({ text: `${alias.name} now means ${entity.name}.` });
    onChange();
  }
  const separate = (key: string) => remove(`v1/aliases/${encodeURIComponent(key)}`).then(onChange);

  return (
    <Panel title="Other names">
      <div class="padded stack">
        {fixed.length > 0 && <p>{fixed.join(", ")}</p>}
        {added.map(({ alias }) => (
          <p key={alias.key} class="chips">
            {alias.name}
            <Action aria-label={`Separate ${alias.name}`} run={() => separate(alias.key)}>
              Separate
            </Action>
          </p>
        ))}
        <Lookalikes entity={entity} merge={merge} />
        <div class="merge">
          <NameField
            label="Merge a duplicate into this one"
            value={picked.text}
            onPick={(text, node) => setPicked({ text, alias: node?.key ?? text })}
          />
          <Action run={() => merge(picked.alias)}>Merge</Action>
        </div>
      </div>
    </Panel>
  );
}
