import { useState } from "preact/hooks";
import { post, remove } from "../../lib/api.js";
import { notify } from "../../lib/notices.js";
import type { AddedAlias, EntitySummary, Page } from "../../lib/types.js";
import { useGet } from "../../lib/use-load.js";
import { Action } from "../../parts/action.js";
import { Panel } from "../../parts/basics.js";
import { NameField } from "../../parts/name-field.js";
import { NodeLink } from "../../parts/names.js";

/** Where an analyst joins two nodes that are one thing, and parts them again. */
export function OtherNames({ entity, onChange }: { entity: EntitySummary; onChange(): void }) {
  const [picked, setPicked] = useState({ text: "", alias: "" });
  const added = (useGet<Page<AddedAlias>>("v1/aliases").data?.items ?? []).filter(({ of }) => of.key === entity.key);
  const fixed = entity.aliases.filter((name) => !added.some(({ alias }) => alias.name === name));

  async function merge() {
    if (!picked.alias) return notify({ text: "First give the name to merge." });
    const { alias } = await post<AddedAlias>("v1/aliases", { alias: picked.alias, of: entity.key });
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
        {entity.namesakes.length > 0 && (
          <p class="chips">
            Kept apart:
            {entity.namesakes.map((node) => (
              <NodeLink key={node.key} node={node} />
            ))}
          </p>
        )}
        <div class="merge">
          <NameField
            label="Merge a duplicate into this one"
            value={picked.text}
            onPick={(text, node) => setPicked({ text, alias: node?.key ?? text })}
          />
          <Action run={merge}>Merge</Action>
        </div>
      </div>
    </Panel>
  );
}
