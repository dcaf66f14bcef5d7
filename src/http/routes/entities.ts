import { z } from "zod";
import { addAlias, addedAliases, removeAlias } from "../../graph/added-aliases.js";
import { HttpError } from "../failures.js";
import { id, listOf, name, paging, text } from "../parameters.js";
import { route } from "../route.js";
import { countedNode, entitySummary, node, pageOf, shape } from "../shapes.js";
import { wholePage } from "./documents.js";
import { graphFilters } from "./graph.js";

const alias = shape("Alias", z.object({ alias: node, of: node }));

export const entityRoutes = [
  route({
    at: "GET /v1/entities",
    id: "listEntities",
    summary: "The graph's nodes, with the most facts first",
    query: z.object({ q: text("A part of a name or an alias."), type: listOf(id, "An entity type."), ...paging }),
    answer: pageOf(countedNode).extend({ suggestions: z.array(node) }),
    handle: ({ service, query: { q: search, type: types, ...rest } }) =>
      service.graph.search({ ...rest, search, types }),
  }),
  route({
    at: "GET /v1/entities/:name",
    id: "getEntity",
    summary: "A node's aliases, suppliers, recipients, products and events",
    params: z.object({ name }),
    query: z.object({ ...graphFilters, limit: paging.limit }),
    answer: entitySummary,
    handle: ({ service, params, query: { status: statuses, ...rest } }) =>
      service.graph.entity(params.name, { ...rest, statuses }),
  }),
  route({
    at: "GET /v1/aliases",
    id: "listAliases",
    summary: "The aliases that were added here, apart from those in rule files",
    answer: pageOf(alias),
    handle: async ({ service }) => wholePage((await addedAliases(service.store))?.value ?? []),
  }),
  route({
    at: "POST /v1/aliases",
    id: "addAlias",
    summary: "Make a name an alias of a stored node, for all facts and instances at once",
    body: z.strictObject({ alias: name, of: name }),
    answer: alias,
    handle: async ({ service: { graph }, body }) => addAlias(graph.store, await graph.nodes(), body.alias, body.of),
  }),
  route({
    at: "DELETE /v1/aliases/:key",
    id: "removeAlias",
    summary: "Take back an alias that was added here",
    params: z.object({ key: name.describe("The key of the alias.") }),
    answer: z.object({ removed: z.string() }),
    async handle({ service, params: { key } }) {
      if (await removeAlias(service.store, key)) return { removed: key };
      throw new HttpError(404, `No added alias has the key "${key}": GET /v1/aliases lists them.`);
    },
  }),
];
