import { lookup } from "node:dns";
import type { LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import { OfftakeError } from "../errors.js";
import { hashedId } from "../input/document.js";

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/** False for loopback, private, link-local and every other special range, and for IPv6 forms that wrap one. */
export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(GLOBAL_IPV6));
}

export function privateAddressError(host: string): OfftakeError {
  return new OfftakeError(`The link leads to ${host}, a private address: to follow it, set --allow-private-links.`);
}

/** Checks the very addresses that the socket will use, so a name can't resolve one way for the check and another after. */
export const publicLookup: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) callback(error, []);
    else if (!found.every(({ address }) => isPublicAddress(address))) callback(privateAddressError(hostname), []);
    else if (options.all) callback(null, found);
    else callback(null, found[0]!.address, found[0]!.family);
  });
};

/** An address fit for logs and status pages. Any part of its query may be a secret, whatever its name. */
export function shownAddress(address: string): string {
  const url = new URL(address);
  url.username = url.password = url.hash = "";
  url.search = url.search.slice(1).replace(/[^&]+/g, (part) => `${/^[^=]+=(?=[^=])/.exec(part)?.[0] ?? ""}***`);
  return url.href;
}

/** Whole names, without their case and separators: "keyword" and "articleKey" say what is asked for. */
const SECRET_NAME = new RegExp(
  `^(x|xamz|xgoog)?(${[
    "(api|app|access|auth|client|consumer|feed|licen[cs]e|private|rss|secret|subscription|user)key|awsaccesskeyid",
    "(api|app|access|o?auth|bearer|feed|id|private|refresh|rss|security|session|user)?token|jwt",
    "(api|app|client|consumer)?secret|pass(word|wd|phrase)?|pwd",
    "auth(orization)?|credentials?|sig|(oauth)?signature",
  ].join("|")})$`,
);

/** What ids are made from: it tells one query from another, and outlasts a change of password or API key. */
export function lastingAddress(address: string): string {
  const url = new URL(address);
  url.username = url.password = "";
  for (const name of new Set(url.searchParams.keys())) {
    const plain = name.toLowerCase().replace(/[-_.]/g, "");
    if (SECRET_NAME.test(plain)) url.searchParams.set(name, "***");
    // A bare "key" may be a secret or name an article. Its hash shows neither, and keeps two articles apart.
    else if (plain === "key") url.searchParams.set(name, hashedId(JSON.stringify(url.searchParams.getAll(name))));
  }
  return url.href;
}
