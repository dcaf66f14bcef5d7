/** The records that Offtake reads and writes. docs/records.md describes them for users. */

export interface Document {
  id: string;
  text: string;
  title?: string;
  url?: string;
  source?: string;
  /** ISO 8601, in UTC. */
  publishedAt?: string;
  version?: number;
}

/** UTF-16 offsets: `text === document.text.slice(start, end)`. */
export interface Span {
  text: string;
  start: number;
  end: number;
}

export interface Entity extends Span {
  /** PROD, REF, PIPE, TERM, OFI, ORG, LOC, PER or a user's own type. */
  type: string;
  confidence: number;
}

export interface Party extends Span {
  /** An entity type. A nationality word is a LOC, and an unnamed party is OTHER. */
  type: string;
  /** The node in the graph: the kind and the folded name. */
  key: string;
  named: boolean;
}

export interface Quantity {
  text: string;
  value: number;
  unit: string;
}

export interface Money extends Span {
  /** Null where the text gives no figure, as in "unlimited". */
  amount: number | null;
  currency: string | null;
}

export const STATUSES = ["actual", "planned", "possible", "stopped", "denied"] as const;
export type Status = (typeof STATUSES)[number];

interface FactBase {
  id: string;
  status: Status;
  trigger: Span;
  rule: string;
  confidence: number;
  evidence: Span;
}

export interface Relation extends FactBase {
  supplier: Party | null;
  recipient: Party | null;
  via: Party[];
  product: Span | null;
  quantity: Quantity | null;
  /** A VerbNet class, or "learned". */
  frame: string;
}

export interface NewsEvent extends FactBase {
  /** rating, contract, penalty, disruption or a user's own type. */
  type: string;
  action: string;
  roles: Record<string, Party | Money | Span>;
}

export type Fact = Relation | NewsEvent;

export interface TokenDetail extends Span {
  lemma: string;
  upos: string;
  xpos: string;
  /** Index of the head among the sentence's tokens, or -1 for the root. */
  head: number;
  dep: string;
}

export interface ClauseDetail {
  type: "SV" | "SVA" | "SVC" | "SVO" | "SVOO" | "SVOA" | "SVOC";
  text: string;
  triples: [subject: string, relation: string, object: string][];
}

export interface SentenceDetail {
  start: number;
  end: number;
  tokens: TokenDetail[];
  clauses: ClauseDetail[];
}

export interface Extraction {
  id: string;
  entities: Entity[];
  relations: Relation[];
  events: NewsEvent[];
  sentences?: SentenceDetail[];
}
