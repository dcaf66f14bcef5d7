import { z } from "zod";

/** The type of a rule that says what is no entity, as in CoNLL. */
export const NO_ENTITY = "O";

const example = z.strictObject({
  text: z.string().min(1),
  entities: z
    .array(z.string())
    .describe("Every entity of this rule's type that the text must give, or for type O of any type. [] is none."),
});

const rule = z.strictObject({
  type: z
    .string()
    .regex(/^\S+$/, "Give one word, such as MINE")
    .describe("Your own type, a shipped one, or O for none."),
  names: z.array(z.string().trim().min(1)).optional().describe("A name in lower case matches any case."),
  nameFiles: z.array(z.string().min(1)).optional().describe("Text files with a name on each line, from this folder."),
  patterns: z.array(z.string().min(1)).optional().describe("JavaScript regular expressions that match whole words."),
  ignoreCase: z.boolean().optional().describe("Match all names and patterns in any case."),
  override: z.boolean().optional().describe("With false, only add entities where the models found none."),
  examples: z.array(example).optional().describe("Run by `offtake rules check`."),
});

export const entityFileSchema = z.strictObject({ entities: z.array(rule).optional() }).default({});

export type WrittenEntityRule = z.output<typeof rule>;
