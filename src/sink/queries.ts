/**
 * Questions to a store. Filters combine with AND, and a list matches any of its values, so an empty list matches
 * nothing. Parties are given as stored keys: the caller expands aliases into lists.
 */
import type { Status } from "../records.js";
import type { Delivery } from "./stored.js";

export interface Paging {
  /** The default is 50. */
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
}

export interface Page<T> {
  items: T[];
  /** Exact, and the same on every page. */
  total: number;
  next: string | null;
}

/** Bounds on the news' own time, both inclusive. */
export interface Period {
  since?: string;
  until?: string;
}

export interface FactQuery extends Paging, Period {
  ids?: string[];
  documentId?: string;
  /** Keys in any role. */
  parties?: string[];
  statuses?: Status[];
  minConfidence?: number;
  source?: string;
  /** Words and "quoted phrases" that must all be in the evidence, whatever their case and accents. */
  search?: string;
  /** By the news' time, then by id. The default is "newest". */
  order?: "newest" | "oldest";
}

export interface RelationQuery extends FactQuery {
  suppliers?: string[];
  recipients?: string[];
  via?: string[];
  /** As `productKey` gives them. `listProducts` has all that are stored. */
  products?: string[];
  /** The evidence of a link: one of `from` comes before one of `to` in supplier, via..., recipient. */
  link?: { from: string[]; to: string[] };
}

export interface EventQuery extends FactQuery {
  types?: string[];
  actions?: string[];
}

export interface LinkQuery {
  /** "out" finds the links from these keys, and "in" the links to them. */
  direction: "out" | "in";
  keys: string[];
}

/** A relation gives a link for each ordered pair of named parties in supplier, via..., recipient. */
export interface Link {
  from: string;
  to: string;
  fromRole: "supplier" | "via";
  toRole: "via" | "recipient";
  /** Empty where the text names no product. */
  product: string;
  status: Status;
  /** The sentence tells of a flow that started again, which settles a tie with a halt of the same date. */
  resumes: boolean;
  /** How many years before the news the sentence dates the flow, up to LONG_AGO. 0 for the present. */
  yearsBack: number;
  factId: string;
  /** The news' own time, in milliseconds. */
  time: number;
  confidence: number;
}

export interface PartyQuery {
  keys?: string[];
  /** A part of the key, so fold it first. */
  search?: string;
}

/** A named party of visible facts, under its commonest spelling and type. */
export interface PartySummary {
  key: string;
  name: string;
  type: string;
  /** The number of facts that name it. */
  facts: number;
}

export interface AlertQuery extends Paging, Period {
  ids?: string[];
  rules?: string[];
  severities?: string[];
  documentId?: string;
  factId?: string;
  /** Alerts with a delivery in this state. */
  delivery?: Delivery["state"];
  includeWithdrawn?: boolean;
  order?: "newest" | "oldest";
}

export interface DeadLetterQuery extends Paging {
  ids?: string[];
}

export interface DocumentQuery extends Paging, Period {
  /** Only documents with a fact marked wrong. */
  markedWrong?: boolean;
}
