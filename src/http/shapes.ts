/** The records as /openapi.json shows them. `satisfies` holds each to its TypeScript type. */
import { z } from "zod";
import type * as Graph from "../graph/answers.js";
import * as Records from "../records.js";
import type * as Stored from "../sink/stored.js";

export const named = z.registry<{ id: string }>();
export const shape = <Schema extends z.ZodType>(id: string, schema: Schema): Schema => {
  named.add(schema, { id });
  return schema;
};

const [string, int, number] = [z.string(), z.number().int(), z.number()];
const time = z.iso.datetime();
const status = z.enum(Records.STATUSES);

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), total: int, next: string.nullable() });

const span = shape("Span", z.object({ text: string, start: int, end: int }));
const party = shape("Party", span.extend({ type: string, key: string, named: z.boolean() }));
const money = shape("Money", span.extend({ amount: number.nullable(), currency: string.nullable() }));
const entity = shape("Entity", span.extend({ type: string, confidence: number }));
const common = { id: string, status, trigger: span, rule: string, confidence: number, evidence: span };

const relation = shape(
  "Relation",
  z.object({
    ...common,
    supplier: party.nullable(),
    recipient: party.nullable(),
    via: z.array(party),
    product: span.nullable(),
    quantity: z.object({ text: string, value: number, unit: string }).nullable(),
    frame: string,
  }),
);
const event = shape(
  "Event",
  z.object({ ...common, type: string, action: string, roles: z.record(string, z.union([party, money, span])) }),
);
const fact = z.union([relation, event]);

const sentence = z.object({
  start: int,
  end: int,
  tokens: z.array(span.extend({ lemma: string, upos: string, xpos: string, head: int, dep: string })),
  clauses: z.array(
    z.object({
      type: z.enum(["SV", "SVA", "SVC", "SVO", "SVOO", "SVOA", "SVOC"]),
      text: string,
      triples: z.array(z.tuple([string, string, string])),
    }),
  ),
});

const findings = { entities: z.array(entity), relations: z.array(relation), events: z.array(event) };
export const extraction = shape(
  "Extraction",
  z.object({ id: string, ...findings, sentences: z.array(sentence).optional() }),
) satisfies z.ZodType<Records.Extraction>;

const provenance = { title: string.optional(), url: string.optional(), source: string.optional() };
export const document = shape(
  "Document",
  z.object({
    id: string.optional(),
    text: string,
    ...provenance,
    publishedAt: string.optional(),
    version: int.optional(),
  }),
);

export const storedDocument = shape(
  "StoredDocument",
  document.extend({
    id: string,
    at: time,
    ...findings,
    wrong: z.array(z.object({ fact, note: string.optional(), markedAt: time })),
    versions: z.object({ model: string, rules: string }),
  }),
);

const origin = { documentId: string, at: time, ...provenance };
export const storedRelation = shape("StoredRelation", relation.extend(origin));
export const storedEvent = shape("StoredEvent", event.extend(origin));
export const storedFact = z.union([storedRelation, storedEvent]) satisfies z.ZodType<Stored.StoredFact>;

export const node = shape("Node", z.object({ key: string, name: string, type: string }));
export const countedNode = node.extend({ facts: int });

const evidence = z.object({
  ...{ factId: string, text: string, status, product: string.nullable(), via: z.array(string), confidence: number },
  ...origin,
});
const graphItem = node.extend({
  ...{ depth: int, from: node, to: node, products: z.array(string), status, firstSeen: time, lastSeen: time },
  ...{ confidence: number, mentions: int, sources: int, evidence: z.array(evidence) },
});
export const graphAnswer = shape("GraphAnswer", pageOf(graphItem).extend({ of: z.array(node) }));

export const entitySummary = shape(
  "EntitySummary",
  countedNode.extend({
    aliases: z.array(string),
    namesakes: z.array(node),
    suppliers: graphAnswer,
    recipients: graphAnswer,
    products: z.object({ supplied: z.array(string), received: z.array(string), carried: z.array(string) }),
    timeline: pageOf(storedEvent),
  }),
) satisfies z.ZodType<Graph.EntitySummary>;

const position = z.union([z.object({ topic: string, partition: int, offset: int }), z.object({ arrival: string })]);
export const deliveryState = z.enum(["pending", "delivered", "failed", "unknown"]);
const delivery = z.object({
  ...{ channel: string, target: string, state: deliveryState, attempts: int },
  ...{ nextAttemptAt: time.optional(), deliveredAt: time.optional(), lastError: string.optional() },
});

export const alert = shape(
  "Alert",
  z.object({
    ...{ id: string, rule: string, severity: string, summary: string, documentId: string },
    fact: z.union([storedRelation, storedEvent, relation, event]),
    path: z.array(node).optional(),
    at: time,
  }),
);
export const storedAlert = shape(
  "StoredAlert",
  alert.extend({
    ...{ position, deliveries: z.array(delivery), withdrawn: z.boolean().optional() },
    retracted: z.enum(["corrected", "deleted", "reprocessed"]).optional(),
  }),
) satisfies z.ZodType<Stored.ListedAlert>;

export const deadLetter = shape(
  "DeadLetter",
  z.object({
    ...{ id: string, reason: string, position, key: string.nullable(), payload: string, at: time },
    encoding: z.enum(["utf8", "base64"]),
    format: z.enum(["document", "notice"]).optional(),
    firstOffset: z.number().optional(),
  }),
) satisfies z.ZodType<Stored.DeadLetter>;

export const failure = shape(
  "Failure",
  z.object({ statusCode: int, error: string, message: string, suggestions: z.array(node).optional() }),
);
