import { messageOf } from "../errors.js";
import { printable } from "../output/terminal.js";
import type { Alert } from "../sink/store.js";
import type { Destination } from "./destinations.js";
import { emailMessage, publicAlert, slackMessage, webhookHeaders } from "./messages.js";

const TIMEOUT_MS = 10_000;
/** The receiver has read the alert and will never take it. A wrong address or key, in contrast, can be mended. */
const FINAL_STATUSES = [400, 410, 413, 422];

export interface Failure {
  /** Shown to users, so it holds no secret. */
  reason: string;
  isFinal?: boolean;
  /** How long the receiver asked to be left alone. */
  waitMs?: number;
}

function waitOf(header: string | null): number | undefined {
  const wait = header && (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now());
  return wait && wait > 0 ? wait : undefined;
}

async function post(address: string, body: string, headers: Record<string, string>): Promise<Failure | undefined> {
  const url = new URL(address);
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  const authorization: Record<string, string> = url.username ? { authorization: `Basic ${login}` } : {};
  url.username = url.password = "";
  const response = await fetch(url, {
    ...{ method: "POST", body, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) },
    headers: { "content-type": "application/json", "user-agent": "offtake", ...authorization, ...headers },
  });
  await response.body?.cancel();
  if (response.ok) return undefined;
  return {
    reason: `The receiver answered ${response.status}.`,
    isFinal: FINAL_STATUSES.includes(response.status),
    waitMs: waitOf(response.headers.get("retry-after")),
  };
}

async function mail(
  alert: Alert,
  { smtp, from, to }: Destination & { channel: "email" },
): Promise<Failure | undefined> {
  const { createTransport } = await import("nodemailer");
  const url = new URL(smtp);
  for (const limit of ["connectionTimeout", "greetingTimeout", "socketTimeout"]) {
    if (!url.searchParams.has(limit)) url.searchParams.set(limit, String(TIMEOUT_MS));
  }
  const transport = createTransport(url.href);
  try {
    const { rejected } = await transport.sendMail({ from, to, ...emailMessage(alert) });
    return rejected?.length ? { reason: `The server refused only ${rejected.join(", ")}.`, isFinal: true } : undefined;
  } catch (error) {
    const { responseCode = 0, code } = error as { responseCode?: number; code?: string };
    return { reason: printable(messageOf(error)).slice(0, 300), isFinal: responseCode >= 550 && code !== "EAUTH" };
  } finally {
    transport.close();
  }
}

/** One attempt. Gives what went wrong, if anything did. */
export async function send(alert: Alert, destination: Destination): Promise<Failure | undefined> {
  try {
    if (destination.channel === "email") return await mail(alert, destination);
    const isSlack = destination.channel === "slack";
    const body = JSON.stringify(isSlack ? slackMessage(alert) : publicAlert(alert));
    return await post(destination.url, body, webhookHeaders(alert.id, body, isSlack ? undefined : destination.secret));
  } catch (error) {
    const { name, cause } = error as { name: string; cause?: { code?: string } };
    if (name === "TimeoutError") return { reason: `There was no answer in ${TIMEOUT_MS / 1000} seconds.` };
    return { reason: `The receiver can't be reached (${cause?.code ?? name}).` };
  }
}
