import type { GraphNode, Status } from "../../lib/types.js";

export interface DrawnNode extends GraphNode {
  /** Steps from the centre: below zero upstream, and above it downstream. Without it the layout finds its own ranks. */
  column?: number;
  /** The node whose expansion brought it. */
  parent?: string;
  /** Stands for neighbours that aren't drawn. */
  isMore?: boolean;
}

export interface DrawnEdge {
  from: string;
  to: string;
  status?: Status;
  label?: string;
  mentions?: number;
}

export interface Drawing {
  nodes: DrawnNode[];
  edges: DrawnEdge[];
}

/** Keys hold no spaces. */
export const edgeId = (from: string, to: string) => `${from} ${to}`;
