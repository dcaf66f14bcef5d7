/** An alert as each channel shows it. */
import { createHmac } from "node:crypto";
import { printable } from "../output/terminal.js";
import type { Alert, FactOrigin } from "../sink/store.js";

/** Without its position and the state of its deliveries. */
export function publicAlert({ id, rule, severity, summary, documentId, fact, path, at }: Alert): Alert {
  return { id, rule, severity, summary, documentId, fact, ...(path && { path }), at };
}

/** The headers of Standard Webhooks, whose libraries can check them. */
export function webhookHeaders(id: string, body: string, secret: string | undefined): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const headers = { "idempotency-key": id, "webhook-id": id, "webhook-timestamp": timestamp };
  if (!secret) return headers;
  const key = secret.startsWith("whsec_") ? Buffer.from(secret.slice("whsec_".length), "base64") : secret;
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return { ...headers, "webhook-signature": `v1,${signature}` };
}

function linesOf({ rule, severity, fact, path, at }: Alert): string[] {
  const { source, url } = fact as Partial<FactOrigin>;
  const lines = [
    `"${fact.evidence.text}"`,
    path && `Path: ${path.map(({ name }) => name).join(" → ")}`,
    [`Rule ${rule}`, severity, source, at].filter(Boolean).join(" · "),
    url,
  ];
  return lines.flatMap((line) => (line ? [printable(line)] : []));
}

/** Plain-text blocks and escapes keep news from mentioning a channel or disguising a link. */
export function slackMessage(alert: Alert): object {
  const section = (text: string) => ({
    type: "section",
    text: { type: "plain_text", text: text.slice(0, 3000), emoji: false },
  });
  return {
    text: alert.summary.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
    blocks: [alert.summary, linesOf(alert).join("\n")].map(section),
  };
}

export function emailMessage(alert: Alert) {
  return {
    subject: `[${alert.severity}] ${alert.summary}`,
    text: `${[alert.summary, ...linesOf(alert)].join("\n\n")}\n`,
    // Mail programs fold repeats that share an id.
    messageId: `<${alert.id}@offtake.invalid>`,
  };
}
