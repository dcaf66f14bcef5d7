import { createParser, Parser } from "../parse/parser.js";

export interface TeachingOptions {
  /** A folder of the user's rules, added to the shipped ones. */
  rules?: string;
  /** A file made by `offtake train`. */
  ner?: string;
  /** Leaves out the shipped tagger's entities, so that only those of `ner` and of name lists remain. */
  nerOnly?: boolean;
  /** The folder of the BERT-family encoder that `ner` was trained on, if it has moved since. */
  encoder?: string;
}

/** The parser with the user's entities. Their code is loaded only when there may be some. */
export async function createTaughtParser(options: TeachingOptions, executionProvider?: string): Promise<Parser> {
  const parser = await createParser(executionProvider);
  if (!options.nerOnly && (options.ner ?? options.encoder ?? options.rules) === undefined) return parser;
  try {
    const { loadUsersEntities } = await import("./users-entities.js");
    return new Parser(parser.encoder, await loadUsersEntities(options, parser.encoder));
  } catch (error) {
    await parser.close();
    throw error;
  }
}
