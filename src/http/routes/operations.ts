import { z } from "zod";
import type { FeedStatus } from "../../feeds/feed-state.js";
import type { Health } from "../../service/service.js";
import { id, listOf, paging } from "../parameters.js";
import { route } from "../route.js";
import { deadLetter, pageOf, shape } from "../shapes.js";
import { wholePage } from "./documents.js";

const [string, int] = [z.string(), z.int()];
const readiness = z.object({ ready: z.boolean(), problems: z.array(string) });

const health = shape(
  "Health",
  readiness.extend({
    store: z.enum(["sqlite", "elasticsearch"]),
    kafka: z.boolean(),
    partitions: z.array(z.object({ topic: string, partition: int, lag: int, replaying: z.boolean() })),
    ...{ documents: int, documentsPerSecond: z.number(), uptimeSeconds: int },
    versions: z.object({ model: string, rules: string }),
    demo: z.boolean(),
  }),
) satisfies z.ZodType<Health>;

const feed = shape(
  "Feed",
  z.object({
    url: string,
    state: z.enum(["waiting", "ok", "failing"]),
    ...{ documents: int, notEnglish: int, problems: int, failures: int },
    ...{ lastError: string.optional(), lastProblem: string.optional() },
    ...{ lastPollAt: string.optional(), lastSuccessAt: string.optional(), nextPollAt: string.optional() },
  }),
) satisfies z.ZodType<FeedStatus>;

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
    answer: z.object({ retried: int }),
    handle: async ({ service, body }) => ({ retried: await service.retryDeadLetters(body.ids) }),
  }),
];
