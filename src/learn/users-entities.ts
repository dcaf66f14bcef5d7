import { OfftakeError } from "../errors.js";
import type { Encoder } from "../network/encoder.js";
import type { EntityReviser } from "../parse/parser.js";
import { applyEntityRules, overlaid } from "./lists/apply-rules.js";
import { loadEntityRules } from "./lists/entity-rules.js";
import type { TeachingOptions } from "./taught-parser.js";
import { UsersTagger } from "./users-tagger.js";

/** Name lists over the user's model, over the shipped tagger. Undefined where the user has given neither. */
export async function loadUsersEntities(
  options: TeachingOptions,
  shipped: Encoder,
): Promise<EntityReviser | undefined> {
  const { ner, nerOnly, encoder } = options;
  const lists = loadEntityRules(options.rules);
  if (ner === undefined && encoder !== undefined) {
    throw new OfftakeError("--encoder serves a model of your own, and none is given: add --ner, or leave it out.");
  }
  if (ner === undefined && lists.rules.length === 0) {
    if (nerOnly) throw new OfftakeError("--ner-only would leave no entities: add --ner, or --rules with name lists.");
    return undefined;
  }
  const tagger = ner === undefined ? undefined : await UsersTagger.load(ner, shipped, encoder);
  return {
    needsStates: tagger?.encoder.identity.kind === "shipped",
    versions: { model: [tagger?.version, nerOnly && "only"].filter(Boolean).join("-"), rules: lists.version },
    async revise(text, tokens, encoding, found) {
      const words = tokens.map((token) => token.text);
      const tagged = overlaid((await tagger?.tag(words, encoding)) ?? [], nerOnly ? [] : found);
      return applyEntityRules(lists, text, tokens, tagged);
    },
    close: async () => tagger?.encoder.close?.(),
  };
}
