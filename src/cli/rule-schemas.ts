import type { z } from "zod";
import { alertFileSchema } from "../alerts/schema.js";
import { aliasesSchema } from "../graph/aliases.js";
import { productsSchema } from "../graph/products.js";
import { entityFileSchema } from "../learn/lists/entity-schema.js";
import { eventFileSchema } from "../relations/events/schema.js";
import type { RuleKind } from "../rules/rule-files.js";
import { frameFileSchema } from "../verbnet/frame-schema.js";

/** The shape of each kind of rule file. rules/schemas holds the same as JSON Schema, for editors. */
export const RULE_SCHEMAS: Record<RuleKind, z.ZodType> = {
  frames: frameFileSchema,
  events: eventFileSchema,
  entities: entityFileSchema,
  products: productsSchema,
  aliases: aliasesSchema,
  alerts: alertFileSchema,
};
