import { useEffect, useId, useState } from "preact/hooks";
import { get } from "../lib/api.js";
import { count } from "../lib/format.js";
import { nodeType } from "../lib/node-types.js";
import type { CountedNode, GraphNode, Page } from "../lib/types.js";
import { TypeIcon } from "./names.js";

interface Props {
  label: string;
  value: string;
  /** With the node, where one was picked from the list. */
  onPick(text: string, node?: GraphNode): void;
}

type Option = GraphNode & Partial<CountedNode>;

/** A combobox over the graph's names and aliases. */
export function NameField({ label, value, onPick }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [options, setOptions] = useState<Option[]>([]);
  const [active, setActive] = useState(-1);

  useEffect(() => {
    setActive(-1);
    if (!typed?.trim()) return setOptions([]);
    let isCurrent = true;
    const timer = setTimeout(async () => {
      type Found = Page<Option> & { suggestions: Option[] };
      const found = await get<Found>("v1/entities", { q: typed, limit: 8 }).catch(() => undefined);
      if (isCurrent) setOptions(found ? [...found.items, ...found.suggestions] : []);
    }, 120);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [typed]);

  function pick(node?: Option) {
    onPick(node?.name ?? (typed ?? value).trim(), node);
    setTyped(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (step && options.length > 0)
      setActive((Math.max(active, step > 0 ? -1 : 0) + step + options.length) % options.length);
    else if (event.key === "Enter") pick(options[active]);
    else if (event.key === "Escape") setTyped(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <div class="field search name-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        role="combobox"
        autocomplete="off"
        placeholder="Company, site or place"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={options[active] && `${id}-${active}`}
        value={typed ?? value}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => typed !== undefined && pick()}
      />
      <div id={`${id}-list`} role="listbox" aria-label="Names" hidden={options.length === 0}>
        {options.map((node, index) => (
          <div
            key={node.key}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => {
              event.preventDefault();
              pick(node);
            }}
          >
            <TypeIcon type={node.type} />
            <span>{node.name}</span>
            <small>
              {[nodeType(node.type).label, node.facts && count(node.facts, "fact")].filter(Boolean).join(" · ")}
            </small>
          </div>
        ))}
      </div>
    </div>
  );
}
