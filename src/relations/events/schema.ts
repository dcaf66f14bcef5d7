import { z } from "zod";
import { STATUSES } from "../../records.js";

const ROLE_KINDS = ["party", "parties", "money", "text"] as const;
export type RoleKind = (typeof ROLE_KINDS)[number];

const name = z.string().regex(/^[A-Za-z][\w-]*$/, "use letters, digits and hyphens, and begin with a letter");
const patterns = z
  .union([z.string().min(1), z.array(z.string().min(1))])
  .transform((written) => (typeof written === "string" ? [written] : written));
const words = z
  .union([z.string().min(1), z.array(z.string().min(1))])
  .transform((written) => (typeof written === "string" ? written.split(",") : written).map((word) => word.trim()));
const statuses = z
  .partialRecord(z.enum(STATUSES), patterns)
  .optional()
  .describe("Patterns that set the status, tried in the order actual, denied, stopped, possible, planned.");
const share = z.number().min(0).max(1);
const find = z.record(name, patterns).optional();

const example = z.strictObject({
  text: z.string().min(1),
  events: z
    .array(z.object({ action: z.string(), status: z.enum(STATUSES).optional() }).catchall(z.string()))
    .describe("Every event of this type that the text must give, with its roles. An empty list: none."),
});

const rule = z.strictObject({
  name: name.describe("Reported as an event's rule. A shipped rule's name replaces that rule."),
  triggers: z.record(name, words).describe('The trigger words of each action: { recall: "recall~, withdraws" }.'),
  match: patterns.optional().describe("Patterns around the trigger, @, of which one must match."),
  unless: patterns.optional().describe("Patterns of which none may match."),
  find: find.describe("For each role, patterns with its words in {braces}. The first that matches fills it."),
  needs: z.array(name).optional().describe("Roles that must be filled for the rule to match."),
  status: statuses,
  direction: z
    .strictObject({ up: name, down: name })
    .optional()
    .describe('The action where the grade in the role "to" is above or below that in "from".'),
  fallback: z.boolean().optional().describe("Applies only to a sentence with no other event of the type."),
  relation: z.literal(false).optional().describe("The rule only guesses who supplies whom, so it gives no relation."),
  confidence: z
    .union([share, z.strictObject({ headline: share, prose: share })])
    .default(0.8)
    .describe("The share of this rule's events that are right: one figure, or one for headlines and one for prose."),
  examples: z.array(example).optional().describe("Run by `offtake rules check`."),
});

const eventType = z.strictObject({
  type: name.describe("A new type, or an earlier one to add rules to."),
  roles: z
    .record(name, z.enum(ROLE_KINDS))
    .optional()
    .describe('What each role holds. A list of names in a role of "parties" gives an event for each.'),
  notNames: patterns.optional().describe("Words that end a party's name in this type's events."),
  unless: patterns.optional().describe("Patterns that bar every rule of the type."),
  find: find.describe("Patterns for roles that a rule's own patterns leave empty."),
  status: statuses,
  relation: z
    .strictObject({ supplier: name, recipient: name, frame: z.string(), status: z.record(name, z.enum(STATUSES)) })
    .optional()
    .describe("With both of these roles named, an event is also a relation, whose status follows from the action."),
  rules: z.array(rule).default([]),
});

const scale = z.strictObject({
  name: z.string().min(1),
  grades: z.array(words).min(2).describe("From best to worst. The grades on one line are equal."),
  lowestInvestmentGrade: z.string().optional(),
});

export const eventFileSchema = z
  .strictObject({
    words: z.record(name, words).optional().describe("Word lists, used as $name. A shipped list's name adds to it."),
    patterns: z.record(name, patterns).optional().describe("Parts of patterns, used as $name."),
    scales: z.array(scale).optional().describe("The grades that GRADE matches."),
    status: statuses,
    events: z.array(eventType).optional(),
  })
  .default({});

export type EventFile = z.output<typeof eventFileSchema>;
export type WrittenType = z.output<typeof eventType>;
export type WrittenRule = z.output<typeof rule>;
export type WrittenScale = z.output<typeof scale>;
