import { z } from "zod";
import type { Receipt } from "../../service/service.js";
import { isRelation, visibleFacts } from "../../sink/facts.js";
import { documentsIn } from "../bodies.js";
import { HttpError } from "../failures.js";
import { flag, id } from "../parameters.js";
import { route } from "../route.js";
import { extraction, pageOf, shape, storedDocument } from "../shapes.js";

const receipt = shape(
  "Receipt",
  z.object({
    id: z.string(),
    status: z.enum(["stored", "unchanged", "queued", "rejected"]),
    relations: z.int().optional(),
    events: z.int().optional(),
    reason: z.string().optional(),
  }),
) satisfies z.ZodType<Receipt>;

export const wholePage = <T>(items: T[]) => ({ items, total: items.length, next: null });

const QUEUED = { 202: "Kafka's broker has it." };

function statusOf(receipts: Receipt[]): number {
  if (receipts.some(({ status }) => status === "queued")) return 202;
  return receipts.length > 0 && receipts.every(({ status }) => status === "rejected") ? 422 : 200;
}

export const documentRoutes = [
  route({
    at: "POST /v1/extract",
    id: "extract",
    summary: "Find the facts in one document or several, and store nothing",
    query: z.object({ detail: flag("Adds sentences, tokens and clauses.") }),
    takesDocuments: true,
    answer: z.union([extraction, pageOf(extraction)]),
    async handle({ service, request, query }) {
      const { documents, isList, wantsDetail } = await documentsIn(request, service.options.input);
      const found = await service.extract(documents, { detail: query.detail ?? wantsDetail });
      return isList ? wholePage(found) : found[0];
    },
  }),
  route({
    at: "POST /v1/documents",
    id: "addDocuments",
    summary: "Store one document or several, with their facts, and raise alerts",
    takesDocuments: true,
    answer: z.union([receipt, pageOf(receipt)]),
    statuses: { ...QUEUED, 422: "Extraction failed for every document, and each is now a dead letter." },
    async handle({ service, request, reply }) {
      const { documents, isList } = await documentsIn(request, service.options.input);
      const receipts = await service.submit(documents);
      reply.code(statusOf(receipts));
      return isList ? wholePage(receipts) : receipts[0];
    },
  }),
  route({
    at: "GET /v1/documents/:id",
    id: "getDocument",
    summary: "A stored document, its facts, and those marked wrong",
    params: z.object({ id }),
    answer: storedDocument,
    async handle({ service, params }): Promise<z.infer<typeof storedDocument>> {
      const [record] = await service.store.getDocuments([params.id]);
      if (!record?.document) throw new HttpError(404, `No stored document has the id "${params.id}".`);
      const { document, at, entities, wrong, versions } = record;
      const facts = visibleFacts(record);
      const events = facts.filter((fact) => "roles" in fact);
      return { ...document, at, entities, relations: facts.filter(isRelation), events, wrong, versions };
    },
  }),
  route({
    at: "DELETE /v1/documents/:id",
    id: "deleteDocument",
    summary: "Delete a document and retract its facts",
    params: z.object({ id }),
    answer: receipt,
    statuses: QUEUED,
    async handle({ service, params, reply }) {
      const done = await service.remove(params.id);
      reply.code(statusOf([done]));
      return done;
    },
  }),
];
