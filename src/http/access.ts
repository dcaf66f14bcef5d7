/** Who may call: the token, and the checks that keep other sites' pages out. */
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { OfftakeError } from "../errors.js";
import { HttpError } from "./failures.js";

export interface AccessOptions {
  /** The address to listen on. The default is 127.0.0.1. */
  host?: string;
  token?: string;
  /** Lets an address other than loopback go without a token. */
  allowAnonymous?: boolean;
  /** Names, other than localhost, by which the service is reached. */
  allowedHosts?: string[];
}

function isLoopback(host: string): boolean {
  return host === "localhost" || (isIP(host) > 0 && ipaddr.process(host).range() === "loopback");
}

/** Call it before anything slow starts. */
export function checkAccessOptions({ host, token, allowAnonymous }: AccessOptions): void {
  if (token !== undefined && !/^[!-~]+$/.test(token)) {
    throw new OfftakeError(
      "The token must fit in a header: use ASCII letters, digits and punctuation, with no spaces.",
    );
  }
  if (host !== undefined && !isLoopback(host) && !token && !allowAnonymous) {
    throw new OfftakeError(
      `Other machines can reach ${host}, so it needs an API token: set OFFTAKE_TOKEN, or pass --allow-anonymous.`,
    );
  }
}

const parsed = (address: string) => (URL.canParse(address) ? new URL(address) : undefined);
const hostnameOf = (host: string) => parsed(`http://${host}`)?.hostname.replace(/^\[|\]$|\.$/g, "");
const digest = (text: string) => createHash("sha256").update(text).digest();

export class Access {
  private readonly names: Set<string | undefined>;
  private readonly token?: Buffer;

  constructor({ host = "localhost", token, allowedHosts = [] }: AccessOptions) {
    this.names = new Set([host, ...allowedHosts].flatMap((name) => hostnameOf(name) ?? []));
    this.token = token ? digest(token) : undefined;
  }

  isSignedIn({ authorization = "" }: IncomingHttpHeaders): boolean {
    const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? "";
    return !this.token || timingSafeEqual(digest(given), this.token);
  }

  check(method: string, headers: IncomingHttpHeaders, isOpen: boolean): void {
    this.checkHost(headers);
    if (this.isFromAnotherSite(method, headers)) throw new HttpError(403, "Pages of other sites may not call Offtake.");
    if (!isOpen && !this.isSignedIn(headers)) {
      throw new HttpError(401, 'The API token is missing or wrong: send it as "Authorization: Bearer TOKEN".');
    }
  }

  /** In DNS rebinding a page's own name is pointed here, so the browser sees one origin. It can't know a token. */
  private checkHost({ host = "localhost" }: IncomingHttpHeaders): void {
    const name = hostnameOf(host) ?? "";
    if (this.token || isIP(name) || /(^|\.)localhost$/.test(name) || this.names.has(name)) return;
    throw new HttpError(
      403,
      `Offtake doesn't answer to "${host.slice(0, 100)}": add it with --allowed-host, or set a token.`,
    );
  }

  private isFromAnotherSite(method: string, headers: IncomingHttpHeaders): boolean {
    const { origin, host, "sec-fetch-site": site, "sec-fetch-dest": destination } = headers;
    // The browser's own word holds even behind a proxy that rewrites Host.
    if (site === "same-origin" || site === "none") return false;
    // A link that the user follows shows the linking page nothing.
    if (site) return method !== "GET" || destination !== "document";
    if (origin === undefined) return false;
    const from = parsed(origin);
    return !from || from.host !== parsed(`${from.protocol}//${host}`)?.host;
  }
}

export const SECURITY_HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    ...["script-src", "style-src", "connect-src", "img-src"].map((kind) => `${kind} 'self'`),
    ...["base-uri", "form-action", "frame-ancestors"].map((kind) => `${kind} 'none'`),
  ].join("; "),
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "no-referrer",
  "cache-control": "no-store",
};
