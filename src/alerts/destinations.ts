import { createHash } from "node:crypto";
import { type Fault, listOf, type WrittenNotify } from "./schema.js";

/** `target` names it in stored alerts and in the console, so it holds no secret. */
export type Destination = { target: string } & (
  | { channel: "webhook"; url: string; secret?: string }
  | { channel: "slack"; url: string }
  | { channel: "email"; to: string[]; from: string; smtp: string }
);

/** Gives a variable's value, or undefined where it may stay unset. */
export type Variables = (name: string, path: PropertyKey[]) => string | undefined;

const VARIABLE = /\$\{(\w+)\}/g;
const OWN_KEYS = { webhook: ["secret"], slack: [], email: ["smtp", "from"] };
const ADDRESS = /^[^\s@<>,;]+@[^\s@<>,;]+$/;

/** An address's path may be its secret, as Slack's is. */
function labelOf(written: string, url: string): string {
  if (written.replace(VARIABLE, "") === "" || !URL.canParse(url)) return written.match(VARIABLE)?.join("") ?? "";
  return `${new URL(url).host} #${createHash("sha256").update(written).digest("hex").slice(0, 6)}`;
}

export function readDestination(written: WrittenNotify, variables: Variables, fault: Fault): Destination {
  const [channel, second] = (["webhook", "slack", "email"] as const).filter((key) => written[key] !== undefined);
  if (!channel || second) throw fault([], 'Each item of "notify" takes one of webhook, slack and email.');
  const stray = Object.keys(written).find((key) => ![channel, ...OWN_KEYS[channel]].includes(key));
  if (stray) throw fault([stray], `"${stray}" has no use with "${channel}": remove it.`);

  // No message repeats a value, which may hold a password.
  const expand = (
    key: keyof WrittenNotify,
    text: string | undefined,
    isRight: (value: string) => boolean,
    want: string,
  ) => {
    if (text === undefined) throw fault([], `"${channel}" needs "${key}": give ${want}.`);
    let isKnown = true;
    const value = text.replace(VARIABLE, (_, name: string) => {
      const known = variables(name, [key]);
      isKnown &&= known !== undefined;
      return known ?? "";
    });
    if (isKnown && !isRight(value)) throw fault([key], `"${key}" must be ${want}.`);
    return value;
  };
  const urlOf = (protocol: RegExp) => (text: string) => URL.canParse(text) && protocol.test(new URL(text).protocol);

  if (channel === "email") {
    const isAddress = (text: string) => ADDRESS.test(/<(.*)>$/.exec(text)?.[1] ?? text);
    const addresses = listOf(written.email!);
    const to = addresses.map((one) => expand("email", one, isAddress, "an address such as desk@example.com"));
    const smtp = expand("smtp", written.smtp, urlOf(/^smtps?:$/), "a server such as smtps://user:password@host:465");
    const from = written.from ? expand("from", written.from, isAddress, "an address") : to[0]!;
    return { channel, target: addresses.join(", "), to, from, smtp };
  }
  const url = expand(channel, written[channel], urlOf(/^https?:$/), "an http or https address");
  const target = labelOf(written[channel]!, url);
  if (channel === "slack") return { channel, target, url };
  return { channel, target, url, secret: written.secret && expand("secret", written.secret, Boolean, "some text") };
}
