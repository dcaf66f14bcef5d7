import type { Command } from "commander";
import type { HttpOptions } from "../http/server.js";
import { commaSeparated, wholeNumber } from "./values.js";

export interface HttpFlags extends Omit<HttpOptions, "allowedHosts"> {
  allowedHost?: string[];
}

export function addHttpFlags(command: Command): Command {
  return command
    .optionsGroup("HTTP:")
    .option("--port <n>", "default: 8080; 0 takes a free one", wholeNumber(0, 65_535))
    .option("--host <address>", "the address to listen on (default: 127.0.0.1); any other needs a token")
    .option("--token <secret>", "the API token; better given as OFFTAKE_TOKEN")
    .option("--allow-anonymous", "listen beyond loopback without a token")
    .option("--allowed-host <names>", "without a token, the host names to answer to besides localhost", commaSeparated)
    .optionsGroup("Options:");
}

export function httpOptions({ port, host, token, allowAnonymous, allowedHost, demo }: HttpFlags): HttpOptions {
  return { port, host, token, allowAnonymous, allowedHosts: allowedHost, demo };
}
