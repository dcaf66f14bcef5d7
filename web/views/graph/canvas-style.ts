import type { ElementDefinition, StylesheetJson } from "cytoscape";
import { NODE_TYPES, nodeType } from "../../lib/node-types.js";
import { colourOf } from "../../lib/theme.js";
import { type Drawing, edgeId } from "./drawing.js";
import type { Places } from "./layouts.js";

/** Each status has its own dashes as well as its own colour. */
export const EDGE_STYLES = {
  actual: { colour: "--edge", dashes: [] },
  planned: { colour: "--info", dashes: [7, 4] },
  possible: { colour: "--warn", dashes: [2, 3] },
  stopped: { colour: "--bad", dashes: [10, 3] },
  denied: { colour: "--muted", dashes: [1, 5] },
};

/** With more edges than this, they fade and lose their labels until one is pointed at. */
const CROWD = 40;

export function elementsOf({ nodes, edges }: Drawing, places: Places, isNarrow: boolean): ElementDefinition[] {
  const words = (...list: (string | false | undefined)[]) => list.filter(Boolean).join(" ");
  const isCrowded = edges.length > CROWD;
  // A link within a column bows towards the centre, away from the labels.
  const bowOf = (from: string, to: string) => {
    const [start, end] = [places.get(from)!, places.get(to)!];
    return start.x === end.x
      ? Math.sign(start.x) * Math.sign(end.y - start.y) * (30 + Math.abs(end.y - start.y) / 6)
      : 0;
  };
  // Links bunch up towards the centre, so a label sits at the outer end. One against the stream has none.
  const labelAt = (from: string, to: string) => {
    const [start, end] = [places.get(from)!, places.get(to)!];
    if (start.side === "bottom") return "label-midway";
    if (isCrowded || isNarrow || start.x >= end.x) return undefined;
    return end.x > 0 ? "label-at-end" : "label-at-start";
  };
  return [
    ...nodes.map(({ key, name, type, column, isMore }) => {
      const { side, ...position } = places.get(key)!;
      return {
        data: { id: key, name, type },
        position,
        classes: words(side, column === 0 && "centre", isMore && "more"),
      };
    }),
    ...edges.map(({ from, to, status, label = "", mentions = 1 }) => ({
      data: {
        ...{ id: edgeId(from, to), source: from, target: to, width: Math.min(3.2, 1.3 + Math.log2(mentions) / 3) },
        bow: bowOf(from, to),
        label: status === "stopped" ? `× ${label}`.trim() : label,
      },
      classes: words(status ?? "more", isCrowded && "crowded", bowOf(from, to) !== 0 && "bowed", labelAt(from, to)),
    })),
  ];
}

export function canvasStyle(): StylesheetJson {
  const [text, muted, surface, accent] = ["--text", "--muted", "--surface", "--accent"].map(colourOf);
  const type = { "font-family": getComputedStyle(document.body).fontFamily, "text-background-color": surface };
  const shape = (name: string) => ({
    shape: name === "ORG" ? "ellipse" : "polygon",
    "shape-polygon-points": nodeType(name).points,
    "background-color": colourOf(nodeType(name).colour),
  });
  const line = (colour: string) => ({ "line-color": colour, "target-arrow-color": colour });
  const rules: Record<string, object> = {
    node: {
      ...{ ...type, ...shape("OTHER"), width: 18, height: 18, label: "data(name)", color: text },
      ...{ "font-size": 13, "text-wrap": "ellipsis", "text-max-width": 150, "text-events": "yes" },
      ...{ "text-background-opacity": 0.85, "text-background-padding": 1, "min-zoomed-font-size": 4 },
    },
    ...Object.fromEntries([...NODE_TYPES.keys()].map((name) => [`node[type = "${name}"]`, shape(name)])),
    "node.left": { "text-halign": "left", "text-valign": "center", "text-margin-x": -6 },
    "node.right": { "text-halign": "right", "text-valign": "center", "text-margin-x": 6 },
    "node.top": { "text-valign": "top", "text-margin-y": -5 },
    "node.bottom": {
      "text-valign": "bottom",
      "text-margin-y": 4,
      "text-wrap": "wrap",
      "text-max-width": 84,
      "font-size": 12,
    },
    "node.centre": {
      width: 30,
      height: 30,
      "font-size": 15,
      "font-weight": "bold",
      "text-max-width": 220,
      "text-margin-y": -8,
    },
    "node.more": {
      shape: "ellipse",
      width: 9,
      height: 9,
      "background-color": accent,
      color: accent,
      "font-weight": "bold",
    },
    "node.chosen": {
      "underlay-color": accent,
      "underlay-opacity": 0.2,
      "underlay-padding": 6,
      "underlay-shape": "ellipse",
    },
    "node.pointed": { "text-max-width": 600, "text-background-opacity": 1, "z-index": 1 },
    "node.bottom.pointed": { "text-max-width": 84 },
    edge: {
      ...{
        ...type,
        width: "data(width)",
        color: muted,
        "font-size": 11,
        "curve-style": "bezier",
      },
      ...{ "target-arrow-shape": "triangle", "source-distance-from-node": 3, "target-distance-from-node": 3 },
      ...{ "text-rotation": "autorotate", "text-background-opacity": 1, "text-background-padding": 2 },
      ...{ "text-wrap": "ellipsis", "text-max-width": 110, "text-events": "yes", "control-point-step-size": 26 },
    },
    ...Object.fromEntries(
      Object.entries(EDGE_STYLES).map(([status, { colour, dashes }]) => [
        `edge.${status}`,
        {
          ...line(colourOf(colour)),
          ...(dashes.length > 0 && { "line-style": "dashed", "line-dash-pattern": dashes }),
        },
      ]),
    ),
    "edge.stopped": {
      ...{ ...line(colourOf("--bad")), color: colourOf("--bad"), "font-weight": "bold" },
      ...{ "line-style": "dashed", "line-dash-pattern": EDGE_STYLES.stopped.dashes },
    },
    "edge.more": { ...line(colourOf("--line")), "target-arrow-shape": "none" },
    "edge.bowed": { "curve-style": "unbundled-bezier", "control-point-distances": "data(bow)" },
    "edge.label-midway": { label: "data(label)" },
    "edge.label-at-start": {
      "source-label": "data(label)",
      "source-text-offset": 66,
      "source-text-rotation": "autorotate",
    },
    "edge.label-at-end": {
      "target-label": "data(label)",
      "target-text-offset": 72,
      "target-text-rotation": "autorotate",
    },
    "edge.crowded": { "line-opacity": 0.3, "curve-style": "straight" },
    "edge.crowded.stopped": { "line-opacity": 0.8 },
    "edge.pointed, edge.chosen": {
      "source-label": "",
      "target-label": "",
      label: "data(label)",
      "line-opacity": 1,
      "z-index": 1,
      "underlay-color": accent,
      "underlay-opacity": 0.18,
      "underlay-padding": 5,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
