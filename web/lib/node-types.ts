/** Each type of node has a shape as well as a colour. Points run from -1 to 1, for both SVG and the graph's canvas. */
const polygon = (sides: number, turn = 0) =>
  Array.from({ length: sides }, (_, at) => 2 * Math.PI * (at / sides + turn)).flatMap((angle) => [
    Math.sin(angle),
    -Math.cos(angle),
  ]);

export const NODE_TYPES = new Map([
  ["ORG", { label: "Organisation", kind: "org", points: polygon(24) }],
  ["LOC", { label: "Place", kind: "place", points: polygon(4) }],
  ["OFI", { label: "Field", kind: "field", points: [0, -1, 1, 0.85, -1, 0.85] }],
  ["PIPE", { label: "Pipeline", kind: "pipeline", points: [-1, -0.42, 1, -0.42, 1, 0.42, -1, 0.42] }],
  ["TERM", { label: "Terminal", kind: "terminal", points: [-0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85] }],
  ["REF", { label: "Refinery", kind: "refinery", points: polygon(6) }],
]);

const OTHER_LABELS = new Map(Object.entries({ PER: "Person", PROD: "Product", OTHER: "Other" }));

/** `colour` names a variable of the theme. */
export function nodeType(type: string) {
  const known = NODE_TYPES.get(type);
  if (known) return { ...known, colour: `--${type.toLowerCase()}` };
  return {
    label: OTHER_LABELS.get(type) ?? type,
    points: polygon(5),
    colour: type === "PROD" ? "--product" : "--muted",
  };
}
