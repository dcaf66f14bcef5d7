import { z } from "zod";
import { id, listOf, paging } from "../parameters.js";
import { route } from "../route.js";
import { feed, health, readiness } from "../service-shapes.js";
import { deadLetter, pageOf } from "../shapes.js";
import { wholePage } from "./documents.js";

export const operationRoutes = [
  route({
    at: "GET /healthz",
    id: "alive",
    summary: "The process is alive",
    isOpen: true,
    answer: z.object({ status: z.literal("ok") }),
    handle: () => ({ status: "ok" }),
  }),
  route({
    at: "GET /readyz",
    id: "ready",
    summary: "The store and Kafka can be used. Where a token is set, only its holder is told why not",
    isOpen: true,
    answer: readiness,
    statuses: { 503: "Not ready." },
    async handle({ service, request, reply, access }) {
      const { ready, problems } = await service.health();
      reply.code(ready ? 200 : 503);
      return { ready, problems: access.isSignedIn(request.headers) ? problems : [] };
    },
  }),
  route({
    at: "GET /v1/access",
    id: "access",
    summary: "Whether this request's token, or its lack of one, would be accepted",
    isOpen: true,
    answer: z.object({ signedIn: z.boolean() }),
    handle: ({ access, request }) => ({ signedIn: access.isSignedIn(request.headers) }),
  }),
  route({
    at: "GET /metrics",
    id: "metrics",
    summary: "Metrics for Prometheus",
    files: ["text/plain"],
    async handle({ service: { registry }, reply }) {
      const metrics = await registry.metrics();
      return reply.type(registry.contentType).send(metrics);
    },
  }),
  route({
    at: "GET /v1/health",
    id: "health",
    summary: "This instance's readiness, lag and throughput",
    answer: health,
    handle: async ({ service, isDemo }) => ({ ...(await service.health()), versions: service.versions, demo: isDemo }),
  }),
  route({
    at: "GET /v1/feeds",
    id: "listFeeds",
    summary: "The state of each feed",
    answer: pageOf(feed),
    handle: async ({ service }) => wholePage(await service.feeds()),
  }),
  route({
    at: "GET /v1/dead-letters",
    id: "listDeadLetters",
    summary: "Records that could not be read or extracted, newest first",
    query: z.object({ id: listOf(id, "The id of a letter."), ...paging }),
    answer: pageOf(deadLetter),
    handle: ({ service, query: { id: ids, ...rest } }) => service.store.listDeadLetters({ ...rest, ids }),
  }),
  route({
    at: "POST /v1/dead-letters/retry",
    id: "retryDeadLetters",
    summary: "Send these dead letters, or all, through again. One that fails again becomes a new letter",
    body: z.strictObject({ ids: z.array(id).max(1000).optional() }),
    answer: z.object({ retried: z.int() }),
    handle: async ({ service, body }) => ({ retried: await service.retryDeadLetters(body.ids) }),
  }),
];
