import { z } from "zod";
import { EXPORT_FORMATS, exportEdges } from "../../graph/export.js";
import { MAX_DEPTH } from "../../graph/graph.js";
import { download, MEDIA_TYPES } from "../download.js";
import { flag, minConfidence, name, paging, period, product, status, text } from "../parameters.js";
import { route } from "../route.js";
import { graphAnswer } from "../shapes.js";

export const graphFilters = {
  product,
  status: status.describe("A status of the edge as a whole. The default is all but denied."),
  ...period,
  asOf: text("The graph as it stood at the end of a day, or at a time."),
  minConfidence,
};

const reach = {
  depth: z.int().min(1).max(MAX_DEPTH).optional().describe("The most steps to take."),
  throughCountries: flag("With false, a country or region ends a chain."),
};

const QUESTIONS = {
  recipients: "Who gets goods from a node",
  suppliers: "Who sends goods to a node",
  downstream: "All that a node's goods reach, pipelines and terminals included",
  upstream: "All that a node's goods come from or through",
};

export const graphRoutes = [
  ...Object.entries(QUESTIONS).map(([question, summary]) =>
    route({
      at: `GET /v1/graph/${question}`,
      id: question,
      summary,
      query: z.object({
        ...{ of: name, ...reach, ...graphFilters, ...paging },
        order: z.enum(["key", "evidence"]).optional().describe("Within a depth: by key, or most evidence first."),
      }),
      answer: graphAnswer,
      handle: ({ service, query: { of, status: statuses, ...rest } }) =>
        service.graph[question as keyof typeof QUESTIONS](of, { ...rest, statuses }),
    }),
  ),
  route({
    at: "GET /v1/graph/path",
    id: "path",
    summary: "The steps of a shortest chain of supply",
    query: z.object({ from: name, to: name, ...reach, ...graphFilters }),
    answer: graphAnswer,
    handle: ({ service, query: { from, to, status: statuses, ...rest } }) =>
      service.graph.path(from, to, { ...rest, statuses }),
  }),
  route({
    at: "GET /v1/graph/export",
    id: "exportGraph",
    summary: "Every edge, as GraphML or CSV",
    query: z.object({ format: z.enum(EXPORT_FORMATS).optional().describe("The default is graphml."), ...graphFilters }),
    files: EXPORT_FORMATS.map((format) => MEDIA_TYPES[format]),
    handle(call) {
      const { format = "graphml", status: statuses, ...rest } = call.query;
      return download(call, "graph", format, exportEdges(call.service.graph.edges({ ...rest, statuses }), format));
    },
  }),
];
