import { useEffect, useMemo, useRef } from "preact/hooks";
import { useSettings, withQuery } from "../../lib/address.js";
import { get, saveFile } from "../../lib/api.js";
import { useChanges } from "../../lib/live.js";
import type { CountedNode, Page } from "../../lib/types.js";
import { useLoad } from "../../lib/use-load.js";
import { Action } from "../../parts/action.js";
import { ConfidenceField, Filters, SelectField, STATUS_CHOICES, TextField } from "../../parts/fields.js";
import { NameField } from "../../parts/name-field.js";
import { NodeLink } from "../../parts/names.js";
import { PageHead } from "../../parts/page-head.js";
import { Empty, Show } from "../../parts/states.js";
import { Canvas } from "./canvas.js";
import { edgeId } from "./drawing.js";
import { EdgePanel } from "./edge-panel.js";
import { Legend } from "./legend.js";
import {
  branchId,
  drawingOf,
  FIRST_SHOWN,
  loadNeighbourhood,
  MOST_SHOWN,
  type Neighbourhood,
  readOpened,
  writeOpened,
} from "./neighbourhood.js";
import { NodePanel } from "./node-panel.js";

const useFilters = () => useSettings("product", "status", "minConfidence", "since", "asOf");
const useScene = () => useSettings("of", "open", "node", "from", "to");

function Explorer({ found }: { found: Neighbourhood }) {
  const [filters] = useFilters();
  const [{ of, open, node: chosen, from, to }, change] = useScene();
  const drawing = useMemo(() => drawingOf(found), [found]);
  const node = found.nodes.get(chosen) ?? found.centre;
  const isEdge = Boolean(from && to);

  // The panel is replaced, and the focus would otherwise fall back to the top of the page.
  const side = useRef<HTMLDivElement>(null);
  const shown = isEdge ? edgeId(from, to) : node.key;
  const lastShown = useRef(shown);
  useEffect(() => {
    if (lastShown.current !== shown && document.activeElement?.tagName !== "INPUT") side.current!.focus();
    lastShown.current = shown;
  }, [shown]);

  const onOpen = (branch: string, size: number) =>
    change({ of: of || found.centre.key, open: writeOpened({ ...readOpened(open), [branch]: size }) });
  const onEdge = (from: string, to: string) => change({ of: of || found.centre.key, from, to }, { replace: isEdge });
  const onNode = (key: string) => {
    const more = found.branches.get(key);
    if (more) onOpen(key, Math.min(more.items.length + 18, MOST_SHOWN));
    else change({ of: of || found.centre.key, node: key, from: "", to: "" });
  };
  const onExpand = (key: string) => {
    const column = found.nodes.get(key)?.column;
    if (column) onOpen(branchId(column < 0 ? "upstream" : "downstream", key), FIRST_SHOWN);
    onNode(key);
  };
  return (
    <div class="explorer">
      <div class="panel drawing">
        <div class="bearings">
          <span>Upstream: its suppliers</span>
          <span>Downstream: its recipients</span>
        </div>
        <Canvas
          drawing={drawing}
          chosen={shown}
          scene={withQuery(found.centre.key, { open, ...filters })}
          {...{ onNode, onEdge, onExpand }}
        />
        {found.edges.size === 0 && (
          <p class="muted padded">
            No links{" "}
            {Object.values(filters).some(Boolean)
              ? "pass these filters"
              : "are drawn: a link needs two named parties in one fact"}
            .
          </p>
        )}
        <Legend />
      </div>
      <div class="side" ref={side} tabIndex={-1}>
        {isEdge ? (
          <EdgePanel
            {...{ from, to, filters }}
            edge={found.edges.get(shown)}
            onClose={() => change({ from: "", to: "" })}
          />
        ) : (
          <NodePanel {...{ node, found, filters, onOpen, onNode, onEdge }} />
        )}
      </div>
    </div>
  );
}

export function GraphView() {
  const [filters, changeFilters] = useFilters();
  const [{ of, open }, change] = useScene();
  const loaded = useLoad(withQuery("", { of, open, ...filters }), async () => {
    const name = of || (await get<Page<CountedNode>>("v1/entities", { limit: 1 })).items[0]?.key;
    return name ? loadNeighbourhood(name, filters, readOpened(open)) : null;
  });
  useChanges(["relation", "retraction"], loaded.reload);
  const field = (key: keyof typeof filters) => ({
    value: filters[key],
    onChange: (value: string) => changeFilters({ [key]: value }),
  });
  const centre = (text: string) => change({ of: text, open: "", node: "", from: "", to: "" }, { replace: false });
  const find = (
    <NameField
      label="Find a name"
      value={loaded.data?.centre.name ?? of}
      onPick={(text, node) => centre(node?.key ?? text)}
    />
  );
  const namesakes = loaded.data?.namesakes ?? [];
  return (
    <>
      <PageHead
        title="Graph"
        about="Goods run from left to right. Click a link for its evidence, or double-click a name to expand it."
      >
        <Action
          title="Every link that passes the filters"
          run={() => saveFile("v1/graph/export", { ...filters, format: "csv" })}
        >
          Export CSV
        </Action>
        <Action title="Every link that passes the filters" run={() => saveFile("v1/graph/export", filters)}>
          Export GraphML
        </Action>
      </PageHead>
      <Filters values={filters} change={changeFilters} first={find}>
        <TextField label="Product" hint="crude oil, LNG…" {...field("product")} />
        <SelectField label="Status" any="All but denied" choices={STATUS_CHOICES} {...field("status")} />
        <ConfidenceField {...field("minConfidence")} />
        <TextField label="From" type="date" {...field("since")} />
        <TextField label="As of" type="date" {...field("asOf")} />
      </Filters>
      {namesakes.length > 0 && (
        <p class="banner chips">
          This name also means
          {namesakes.map((node) => (
            <NodeLink key={node.key} node={node} href={withQuery("graph", { of: node.key, ...filters })} />
          ))}
        </p>
      )}
      <Show loaded={loaded}>
        {(found) =>
          found ? (
            <Explorer found={found} />
          ) : (
            <Empty title="The graph is empty">
              It grows as facts arrive. <a href="./">Live</a> says how to send some.
            </Empty>
          )
        }
      </Show>
    </>
  );
}
