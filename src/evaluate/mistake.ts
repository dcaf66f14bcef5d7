export const MEASURES = ["entities", "links", "goods", "events", "roles"] as const;
export type Measure = (typeof MEASURES)[number];

export interface Mistake {
  /** The line of the labelled file, and the text that starts there. */
  line: number;
  text: string;
  measure: Measure;
  outcome: "missed" | "wrong";
  /** Such as ["ORG", "Norda"], or a link's two ends. */
  item: string[];
}
