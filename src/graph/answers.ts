/** What the graph is asked, and what it answers. A name is any spelling or alias of a node, or its key. */
import type { Status } from "../records.js";
import type { EventQuery, Page, Paging, RelationQuery, StoredEvent } from "../sink/store.js";

export interface GraphNode {
  key: string;
  name: string;
  /** An entity type. */
  type: string;
}

/** Two nodes that an analyst has made one. */
export interface AddedAlias {
  alias: GraphNode;
  of: GraphNode;
}

export interface GraphFilters {
  /** Also finds its grades and kinds. */
  product?: string;
  /** Of an edge as a whole. The default is all but "denied". */
  statuses?: Status[];
  /** Dates or times of the news, both inclusive. */
  since?: string;
  until?: string;
  /** The graph as it stood at the end of a day, or at a time. */
  asOf?: string;
  minConfidence?: number;
}

export interface GraphQuery extends GraphFilters, Paging {
  /** The default is 1 for recipients and suppliers, 3 upstream and downstream, and 6 for a path. */
  depth?: number;
  /** With false, a country or region ends a chain. */
  throughCountries?: boolean;
  /** Within a depth: by key, which is the default and never changes, or with the most evidence first. */
  order?: "key" | "evidence";
}

export interface Evidence {
  factId: string;
  documentId: string;
  /** The sentence. */
  text: string;
  status: Status;
  product: string | null;
  via: string[];
  confidence: number;
  at: string;
  title?: string;
  url?: string;
  source?: string;
}

/** Goods go from `from` to `to`, whichever way the query looked. */
export interface Edge {
  from: GraphNode;
  to: GraphNode;
  /** Most often named first. */
  products: string[];
  status: Status;
  firstSeen: string;
  lastSeen: string;
  /** The highest among its relations. */
  confidence: number;
  /** How many relations state it. */
  mentions: number;
  /** Independent stories among the newest 20 mentions: copies of one wire story count as one. */
  sources: number;
  /** The newest 10. `findRelations({ from, to })` has them all. */
  evidence: Evidence[];
}

/** A node, with the edge by which it was reached. */
export interface GraphItem extends GraphNode, Edge {
  depth: number;
}

export interface GraphAnswer extends Page<GraphItem> {
  /** What the name was taken to mean. A bare name can mean a field and a refinery. */
  of: GraphNode[];
}

export interface CountedNode extends GraphNode {
  /** How many facts name it. */
  facts: number;
}

export interface EntitySummary extends CountedNode {
  /** Other names of this node. */
  aliases: string[];
  /** Other nodes that the name could mean. */
  namesakes: GraphNode[];
  suppliers: GraphAnswer;
  recipients: GraphAnswer;
  /** In its newest 500 relations, most often named first. */
  products: Record<"supplied" | "received" | "carried", string[]>;
  /** Newest first. `findEvents({ party, cursor })` goes on from here. */
  timeline: Page<StoredEvent>;
}

/** A store's query, with names in place of keys and with dates in any usual spelling. */
export interface NamedRelationQuery
  extends Omit<RelationQuery, "parties" | "suppliers" | "recipients" | "via" | "products" | "link"> {
  party?: string;
  supplier?: string;
  recipient?: string;
  via?: string;
  product?: string;
  /** Together, the evidence of an edge. */
  from?: string;
  to?: string;
}

export interface NamedEventQuery extends Omit<EventQuery, "parties"> {
  party?: string;
}
