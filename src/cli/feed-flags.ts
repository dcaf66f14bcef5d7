import type { Command } from "commander";

export interface LinkFlags {
  fullText?: boolean;
  allowPrivateLinks?: boolean;
}

/** Adds the flags of every command that fetches feeds. */
export function addLinkFlags(command: Command): Command {
  return command
    .optionsGroup("Feeds:")
    .option("--full-text", "fetch each feed item's page and read its whole article")
    .option("--allow-private-links", "follow a feed's links and redirects to private addresses too")
    .optionsGroup("Options:");
}
