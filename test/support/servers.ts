/** The real servers of the services tests. scripts/services/global-setup.mjs sets their addresses. */
import { randomBytes } from "node:crypto";

export const KAFKA = process.env.TEST_KAFKA;
export const ELASTICSEARCH = process.env.TEST_ELASTICSEARCH;

/** For a topic, group or index. */
export const uniqueName = (prefix) => `${prefix}-${randomBytes(4).toString("hex")}`;

export async function elasticsearch(method, path, body) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(`${ELASTICSEARCH}/${path}`, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response.json();
}

export async function removeIndices(prefix) {
  const names = Object.keys(await elasticsearch("GET", `${prefix}-*/_alias?expand_wildcards=all`));
  if (names.length > 0) await elasticsearch("DELETE", names.join());
}
