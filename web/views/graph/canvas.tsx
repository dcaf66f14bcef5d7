import type { Core } from "cytoscape";
import { useEffect, useRef } from "preact/hooks";
import { useCell } from "../../lib/cell.js";
import { count } from "../../lib/format.js";
import { theme } from "../../lib/theme.js";
import { useLoad } from "../../lib/use-load.js";
import { Failure } from "../../parts/states.js";
import { canvasStyle, elementsOf } from "./canvas-style.js";
import type { Drawing } from "./drawing.js";
import { byColumns, byRanks } from "./layouts.js";

interface Props {
  drawing: Drawing;
  /** The id of the node or edge to stand out. */
  chosen?: string;
  /** Given, the graph can be panned and zoomed, and is fitted to the view again when this changes. */
  scene?: string;
  onNode(key: string): void;
  onEdge(from: string, to: string): void;
  onExpand?(key: string): void;
}

const LARGEST_FIT = 1.1;
const NARROW = 600;
const ZOOM_STEP = 1.4;

function zoomTo(cy: Core, level: number): void {
  cy.zoom({ level, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
}

function fit(cy: Core): void {
  cy.fit(undefined, 16);
  if (cy.zoom() > LARGEST_FIT) zoomTo(cy, LARGEST_FIT);
}

export function Canvas(props: Props) {
  const { drawing, chosen, scene } = props;
  const library = useLoad("library", () => import("../../graph-library.js"));
  const container = useRef<HTMLDivElement>(null);
  const state = useRef({ props, cy: undefined as Core | undefined, isMoved: false }).current;
  state.props = props;

  useEffect(() => {
    if (!library.data) return;
    const canMove = scene !== undefined;
    const cy = library.data.cytoscape({
      ...{
        container: container.current,
        minZoom: 0.1,
        maxZoom: 2.5,
        autounselectify: true,
        boxSelectionEnabled: false,
      },
      ...{ userZoomingEnabled: canMove, userPanningEnabled: canMove, autoungrabify: !canMove },
    });
    state.cy = cy;
    cy.on("onetap", "node", ({ target }) => state.props.onNode(target.id()));
    cy.on("dbltap", "node", ({ target }) => (state.props.onExpand ?? state.props.onNode)(target.id()));
    cy.on(
      "tap",
      "edge",
      ({ target }) => target.hasClass("more") || state.props.onEdge(target.data("source"), target.data("target")),
    );
    cy.on("mouseover mouseout", "node, edge", ({ type, target }) => {
      const edges = target.isNode() && target.degree() < 5 ? target.connectedEdges() : cy.collection();
      target.union(edges).toggleClass("pointed", type === "mouseover");
      container.current!.style.cursor = type === "mouseover" ? "pointer" : "";
    });
    cy.on("dragpan scrollzoom pinchzoom", () => Object.assign(state, { isMoved: true }));
    cy.on("resize", () => state.isMoved || fit(cy));
    return () => cy.destroy();
  }, [library.data]);

  const colours = useCell(theme);
  useEffect(() => void state.cy?.style(canvasStyle()), [library.data, colours]);
  useEffect(() => void Object.assign(state, { isMoved: false }), [scene]);

  const shape = JSON.stringify(drawing);
  useEffect(() => {
    const { cy } = state;
    if (!cy || !library.data) return;
    const isNarrow = cy.width() < NARROW;
    const places = scene === undefined ? byRanks(drawing, library.data.dagre) : byColumns(drawing, isNarrow);
    cy.batch(() => {
      cy.elements().remove();
      cy.add(elementsOf(drawing, places, isNarrow));
    });
    if (!state.isMoved) fit(cy);
  }, [library.data, shape]);

  useEffect(() => {
    state.cy?.elements(".chosen").removeClass("chosen");
    if (chosen) state.cy?.getElementById(chosen).addClass("chosen");
  }, [library.data, shape, chosen]);

  const act = (change: (cy: Core) => void) => () => state.cy && change(state.cy);
  const names = count(drawing.nodes.filter(({ isMore }) => !isMore).length, "name");
  const links = count(drawing.edges.filter(({ status }) => status).length, "link");
  if (library.error) return <Failure error={library.error} retry={() => location.reload()} />;
  return (
    <div class="canvas">
      <div ref={container} role="img" aria-label={`A graph of ${names} and ${links}, which are also listed as text`} />
      {scene !== undefined && (
        <div class="tools">
          <button type="button" aria-label="Zoom in" onClick={act((cy) => zoomTo(cy, cy.zoom() * ZOOM_STEP))}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={act((cy) => zoomTo(cy, cy.zoom() / ZOOM_STEP))}>
            −
          </button>
          <button type="button" onClick={act(fit)}>
            Fit
          </button>
        </div>
      )}
    </div>
  );
}
