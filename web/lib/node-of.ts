import { COUNTRIES, REGIONS } from "../../src/names/place-table.js";
import { NODE_TYPES } from "./node-types.js";
import type { GraphNode, Party } from "./types.js";

const PLACE_OF_NATIONALITY = new Map(
  [COUNTRIES, REGIONS]
    .flatMap((table) => table.split(/; |\n/))
    .flatMap((entry) => {
      const [names, nationalities = []] = entry.split(": ").map((list) => list.split(", "));
      return nationalities.map((word) => [word, names![0]!] as const);
    }),
);

/** A party as the graph has it: "Iranian" is Iran, and the kind in the key overrules the tagger's type. */
export function nodeOf({ key, text, type }: Party): GraphNode {
  const ownType = [...NODE_TYPES].find(([, { kind }]) => key.startsWith(`${kind}:`))?.[0] ?? type;
  return { key, type: ownType, name: (ownType === "LOC" && PLACE_OF_NATIONALITY.get(text)) || text };
}
