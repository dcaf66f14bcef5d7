import { z } from "zod";
import { STATUSES } from "../records.js";

export const ROLES = ["supplier", "recipient", "via", "product"] as const;
export type Role = (typeof ROLES)[number];

const ENTITY_KINDS = ["party", "place", "site", "route", "product", "ignored"] as const;
export type EntityKind = (typeof ENTITY_KINDS)[number];

const role = z.enum(ROLES);
const words = (description: string) =>
  z
    .union([z.string(), z.array(z.string().min(1))])
    .transform((written) => (typeof written === "string" ? written.split(",") : written))
    .transform((entries) => entries.map((entry) => entry.trim().toLowerCase()).filter(Boolean))
    .optional()
    .describe(description);

const expectedRelation = z.strictObject({
  supplier: z.string().optional(),
  recipient: z.string().optional(),
  via: z.array(z.string()).optional(),
  product: z.string().optional(),
  status: z.enum(STATUSES).optional(),
});

const example = z.strictObject({
  text: z.string().min(1),
  relations: z.array(expectedRelation).describe("Every relation that this frame must give. An empty list: none."),
});

const frame = z.strictObject({
  name: z.string().min(1).describe("Reported as a relation's rule. A shipped frame's name replaces that frame."),
  like: z.string().optional().describe("An earlier frame that gives the class, roles and conditions not given here."),
  class: z.string().optional().describe("The VerbNet class, reported as a relation's frame."),
  verbs: words('Verbs in their base form, perhaps with a particle: "ship", "take in".'),
  adjectives: words('Adjectives that work like the verbs: "available".'),
  nouns: words('Nouns for the act, in the singular: "shipment".'),
  agents: words('Nouns for the one who acts, in the singular: "shipper".'),
  entities: z.array(z.enum(ENTITY_KINDS)).optional().describe("Kinds of entity that work like the nouns."),
  subject: role.optional().describe("The role of the one who acts."),
  object: z.array(role).optional().describe("The roles that a direct object may have: product, a party's, or both."),
  prepositions: z.record(z.string(), role).optional().describe('The role after each preposition: { to: "recipient" }.'),
  goods: z
    .enum(["implied", "stated", "known"])
    .optional()
    .describe("implied: the trigger alone means goods. stated: needs an object. known: needs a listed product."),
  carries: z.boolean().optional().describe("The subject may be a mere carrier, so it yields to any other supplier."),
  betweenFirms: z.boolean().optional().describe("Neither end may be a place or a site."),
  needs: z.array(role).optional().describe("Roles that must be filled for the frame to match."),
  status: z.enum(STATUSES).optional().describe("The status where the sentence gives no other."),
  examples: z.array(example).optional().describe("Run by `offtake rules check`."),
});

const wordLists = z.strictObject({
  goods: words("Nouns that are goods or services for certain."),
  notGoods: words("Nouns that are never goods: stakes, firms, money."),
  measures: words('Nouns that count goods, and imply some: "barrel", "cargo".'),
  portions: words('Nouns that take a part of anything: "half", "share".'),
  holders: words('Nouns for unnamed parties, which stand for their place or owner: "refinery", "buyer".'),
  carriers: words('Nouns for what goods travel in: "pipeline", "tanker".'),
  handling: words('Verbs whose subject does what their object says: "cut" in "Norda cut imports".'),
  deals: words('Nouns whose "with" names the other party: "contract".'),
  phraseOwners: words('Nouns whose "to" or "from" is their own and no flow\'s: "threat", "waiver".'),
});

export const frameFileSchema = z
  .strictObject({
    frames: z.array(frame).optional(),
    entityTypes: z
      .record(z.string(), z.enum(ENTITY_KINDS))
      .optional()
      .describe("What each entity type is to a relation. A type that is not listed is a party."),
    anaphors: z
      .record(z.string(), z.array(z.string()))
      .optional()
      .describe('The entity types that "the NOUN" may refer back to: { mine: [MINE] }.'),
    words: wordLists.optional().describe("Added to the shipped lists."),
  })
  .default({});

export const WORD_LISTS = wordLists.keyof().options;
export type WordList = (typeof WORD_LISTS)[number];
export type WrittenFrame = z.output<typeof frame>;
export type FrameExample = z.output<typeof example>;
