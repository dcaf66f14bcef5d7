import type { WordRange } from "../parse/sentence.js";
import type { Party, Status } from "../records.js";

/** Words of a sentence that stand for a party. */
export interface Mention extends WordRange {
  head: number;
  /** An anaphor is "it", "its" or "the refinery"; its party is then the antecedent, perhaps in an earlier sentence. */
  form: "name" | "nationality" | "anaphor" | "unnamed";
  party: Party;
}

/** A relation in terms of one sentence's words, before it is scored and written out. */
export interface Flow {
  supplier: Mention | null;
  recipient: Mention | null;
  via: Mention[];
  /** For an end that is null, words that describe it without a name: "local refiners". */
  unnamed?: { supplier?: WordRange; recipient?: WordRange };
  product: WordRange | null;
  status: Status;
  trigger: number;
  frame: string;
  rule: string;
  /** A user's rule is trusted as written, since the scorer never saw it. */
  isUsersRule: boolean;
}

export function isSameParty(a: Mention | null, b: Mention | null): boolean {
  return a?.party.key === b?.party.key;
}
