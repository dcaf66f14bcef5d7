/** The parameters that several routes share, and how a query string meets their schemas. */
import { z } from "zod";
import { OfftakeError } from "../errors.js";
import { MAX_PAGE } from "../graph/page-of.js";
import { STATUSES } from "../records.js";
import { describeIssue } from "../yaml/describe-issue.js";

export const text = (description: string) => z.string().min(1).max(1000).optional().describe(description);
export const flag = (description: string) => z.boolean().optional().describe(description);
export const listOf = <Item extends z.ZodType>(item: Item, description: string) =>
  z.array(item).max(200).optional().describe(`${description} For several, repeat it or use commas.`);

export const name = z.string().trim().min(1).max(500).describe("Any spelling or alias of a node, or its key.");
export const id = z.string().min(1).max(512);

export const paging = {
  limit: z.int().min(0).max(MAX_PAGE).optional().describe("Items in a page. The default is 50."),
  cursor: text("The `next` of the page before."),
};

export const period = {
  since: text("The earliest date or time of the news."),
  until: text("The latest date or time of the news. A day runs to its end."),
};

export const order = z.enum(["newest", "oldest"]).optional().describe("By the news' time. The default is newest.");
export const status = listOf(z.enum(STATUSES), "A status.");
export const minConfidence = z.number().min(0).max(1).optional().describe("Leaves out facts below this confidence.");
export const product = text("A product, with its grades and kinds.");

export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { message } = describeIssue(result.error.issues[0]!, value);
  throw new OfftakeError(message.replace(/^The file/, "The body").slice(0, 500));
}

/** A list matches any of its values, so a text that could be one name with a comma in it is also kept whole. */
function valuesIn(given: string, item: z.core.$ZodType): string[] {
  const parts = given.split(",").flatMap((part) => part.trim() || []);
  if (!given.includes(",") || parts.length === 0) return [given];
  return z.safeParse(item, given).success ? [...parts, given] : parts;
}

function typed(schema: z.core.$ZodType, texts: string[]): unknown {
  const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
  if (inner instanceof z.ZodArray) return texts.flatMap((one) => valuesIn(one, inner.element));
  if (texts.length > 1) return texts;
  const given = texts[0]!;
  if (inner instanceof z.ZodBoolean && /^(true|false|1|0)$/.test(given)) return given === "true" || given === "1";
  return inner instanceof z.ZodNumber && Number.isFinite(Number(given)) ? Number(given) : given;
}

/** A misspelt filter is refused, since ignoring it would pass off everything as a match. An empty one is absent. */
export function validatedQuery(schema: z.ZodType = z.object({}), query: Record<string, string | string[]>): unknown {
  const { shape } = schema as z.ZodObject;
  const values = Object.entries(query).flatMap(([key, given]) => {
    if (!Object.hasOwn(shape, key)) {
      const known = Object.keys(shape).join(", ") || "none";
      throw new OfftakeError(`The parameter "${key.slice(0, 50)}" is unknown: this route takes ${known}.`);
    }
    const texts = [given].flat().filter((one) => one.trim());
    return texts.length > 0 ? [[key, typed(shape[key], texts)]] : [];
  });
  return validated(schema, Object.fromEntries(values));
}
