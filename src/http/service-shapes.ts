/** What the API tells of the service itself. The console takes its types from these. */
import { z } from "zod";
import { shape } from "./shapes.js";

const [string, int] = [z.string(), z.int()];
export const readiness = z.object({ ready: z.boolean(), problems: z.array(string) });

export const health = shape(
  "Health",
  readiness.extend({
    store: z.enum(["sqlite", "elasticsearch"]),
    kafka: z.boolean(),
    partitions: z.array(z.object({ topic: string, partition: int, lag: int, replaying: z.boolean() })),
    ...{ documents: int, documentsPerSecond: z.number(), uptimeSeconds: int },
    versions: z.object({ model: string, rules: string }),
    demo: z.boolean(),
  }),
);

export const feed = shape(
  "Feed",
  z.object({
    url: string,
    state: z.enum(["waiting", "ok", "failing"]),
    ...{ documents: int, notEnglish: int, problems: int, failures: int },
    ...{ lastError: string.optional(), lastProblem: string.optional() },
    ...{ lastPollAt: string.optional(), lastSuccessAt: string.optional(), nextPollAt: string.optional() },
  }),
);

export const rule = shape(
  "AlertRule",
  z.object({
    name: z.string(),
    description: z.string().optional(),
    when: z.record(z.string(), z.unknown()),
    severity: z.string(),
    quiet: z.string().optional(),
    notify: z.array(z.object({ channel: z.string(), target: z.string() })),
    warnings: z.array(z.string()),
  }),
);
