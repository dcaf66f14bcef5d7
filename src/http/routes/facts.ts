import { z } from "zod";
import { labelledExamples } from "../../graph/labelled-examples.js";
import type { FactKind } from "../../sink/store.js";
import { download, MEDIA_TYPES } from "../download.js";
import { factsAsCsv, findFacts } from "../fact-lists.js";
import { HttpError } from "../failures.js";
import { id, listOf, minConfidence, name, order, paging, period, product, status, text } from "../parameters.js";
import { type Call, route } from "../route.js";
import { pageOf, storedEvent, storedFact, storedRelation } from "../shapes.js";

const ofAnyFact = {
  q: text('Words and "quoted phrases" that must all be in the evidence.'),
  party: name.optional().describe("A node in any role, by any of its names."),
  ...{ status, minConfidence, ...period, order, ...paging },
  source: text("The document's source."),
  documentId: id.optional(),
  id: listOf(id, "The id of a fact."),
  format: z.enum(["json", "csv"]).optional().describe("CSV has every match, and no pages."),
};
const ofRelations = {
  ...{ supplier: name.optional(), recipient: name.optional(), via: name.optional(), product },
  from: name.optional().describe("With `to`, the evidence of one edge of the graph."),
  to: name.optional(),
};
const ofEvents = {
  type: listOf(id, "rating, contract, penalty, disruption or a type of your own."),
  action: listOf(id, "Such as downgrade or halt."),
};
const ofBoth = z.object({ kind: z.enum(["relation", "event"]).optional(), ...ofAnyFact, ...ofRelations, ...ofEvents });

function listFacts(call: Call<z.infer<typeof ofBoth>, unknown, unknown>, kind: FactKind | undefined) {
  const { q: search, status: statuses, type: types, action: actions, id: ids, format, ...rest } = call.query;
  const query = { ...rest, kind, search, statuses, types, actions, ids };
  const { graph } = call.service;
  if (format !== "csv") return findFacts(graph, query);
  const rows = factsAsCsv((page) => findFacts(graph, { ...query, ...page }));
  return download(call, `${kind ?? "fact"}s`, "csv", rows);
}

export const factRoutes = [
  route({
    at: "GET /v1/relations",
    id: "listRelations",
    summary: "Stored relations",
    query: z.object({ ...ofRelations, ...ofAnyFact }),
    answer: pageOf(storedRelation),
    files: [MEDIA_TYPES.csv],
    handle: (call) => listFacts(call, "relation"),
  }),
  route({
    at: "GET /v1/events",
    id: "listEvents",
    summary: "Stored events",
    query: z.object({ ...ofEvents, ...ofAnyFact }),
    answer: pageOf(storedEvent),
    files: [MEDIA_TYPES.csv],
    handle: (call) => listFacts(call, "event"),
  }),
  route({
    at: "GET /v1/facts",
    id: "listFacts",
    summary: "Relations and events in one list",
    query: ofBoth,
    answer: pageOf(storedFact),
    files: [MEDIA_TYPES.csv],
    handle: (call) => listFacts(call, call.query.kind),
  }),
  route({
    at: "POST /v1/facts/:id/wrong",
    id: "markWrong",
    summary: "Mark a fact wrong, which takes it out of lists, the graph and alerts for good",
    params: z.object({ id }),
    body: z.strictObject({ note: z.string().max(2000).optional() }),
    answer: storedFact,
    async handle({ service, params, body }) {
      const fact = await service.markWrong(params.id, body.note);
      if (fact) return fact;
      throw new HttpError(404, `No fact has the id "${params.id}": it may be withdrawn or marked already.`);
    },
  }),
  route({
    at: "DELETE /v1/documents/:id/wrong/:factId",
    id: "unmarkWrong",
    summary: "Take a mark back",
    params: z.object({ id, factId: id }),
    answer: z.object({ restored: z.string() }),
    async handle({ service, params }) {
      if (await service.unmarkWrong(params.id, params.factId)) return { restored: params.factId };
      throw new HttpError(404, `The document "${params.id}" has no mark on the fact "${params.factId}".`);
    },
  }),
  route({
    at: "GET /v1/labelled-examples",
    id: "exportLabelledExamples",
    summary: "Each document with a fact marked wrong, as labelled JSON Lines",
    files: [MEDIA_TYPES.jsonl],
    handle: (call) => download(call, "labelled-examples", "jsonl", labelledExamples(call.service.store)),
  }),
];
