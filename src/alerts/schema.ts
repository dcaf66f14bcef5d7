/** Alert rules as they are written. docs/alerts.md describes each key. */
import { z } from "zod";
import { nameSchema } from "../graph/aliases.js";
import { MAX_DEPTH } from "../graph/graph.js";
import { STATUSES } from "../records.js";

const text = z.string().trim().min(1);
const oneOrMore = <T extends z.ZodType>(item: T) => z.union([item, z.array(item).min(1)]);

const parties = z.union([nameSchema, z.array(nameSchema).min(1), z.strictObject({ watchlist: text })]);

export const ROLE_KEYS = [
  "party",
  "subject",
  "supplier",
  "recipient",
  "via",
  "customer",
  "rater",
  "authority",
] as const;
const roleKeys = Object.fromEntries(ROLE_KEYS.map((role) => [role, parties.optional()]));

const when = z.strictObject({
  event: oneOrMore(text).optional(),
  relation: z.literal(true).optional(),
  action: oneOrMore(text).optional(),
  status: oneOrMore(z.enum(STATUSES)).optional(),
  ...(roleKeys as Record<(typeof ROLE_KEYS)[number], z.ZodOptional<typeof parties>>),
  /** For the roles of a user's own event types. */
  roles: z.record(text, parties).optional(),
  product: oneOrMore(text).optional(),
  minAmount: z.union([z.number().nonnegative(), text]).optional(),
  minQuantity: text.optional(),
  minConfidence: z.number().min(0).max(1).optional(),
  words: oneOrMore(text).optional(),
  withoutWords: oneOrMore(text).optional(),
  belowInvestmentGrade: z.boolean().optional(),
  newLink: z.boolean().optional(),
  upstreamOf: parties.optional(),
  depth: z.int().min(1).max(MAX_DEPTH).optional(),
  throughCountries: z.boolean().optional(),
});

const notify = z.strictObject({
  webhook: text.optional(),
  secret: text.optional(),
  slack: text.optional(),
  email: oneOrMore(text).optional(),
  smtp: text.optional(),
  from: text.optional(),
});

const rule = z.strictObject({
  name: text.max(200),
  description: text.optional(),
  when,
  severity: z.enum(["info", "low", "medium", "high", "critical"]).default("medium"),
  quiet: z
    .string({ error: "give a length of time such as 30m, 6h or 2d" })
    .regex(/^\d+(\.\d+)? ?[smhdw]$/, "give a length of time such as 30m, 6h or 2d")
    .optional(),
  notify: z.union([z.array(notify), notify]).default([]),
});

export const alertFileSchema = z
  .union([
    z.array(rule),
    z.strictObject({
      watchlists: z.record(text, z.array(nameSchema).min(1)).default({}),
      rules: z.array(rule).default([]),
    }),
  ])
  .default([]);

export type WrittenRule = z.output<typeof rule>;
export type WrittenWhen = z.output<typeof when>;
export type WrittenParties = z.output<typeof parties>;
export type WrittenNotify = z.output<typeof notify>;

/** An error at a place within the part being read. */
export type Fault = (path: PropertyKey[], message: string) => Error;

export function listOf<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : [value];
}
