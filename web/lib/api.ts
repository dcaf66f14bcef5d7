import { type Params, withQuery } from "./address.js";
import { Cell } from "./cell.js";
import type { GraphNode } from "./types.js";

const TOKEN = "offtake-token";

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status = 0,
    readonly suggestions: GraphNode[] = [],
  ) {
    super(message);
  }
}

/** Set when the service refuses the token, or its absence. */
export const needsToken = new Cell(false);

export const savedToken = () => sessionStorage.getItem(TOKEN) ?? localStorage.getItem(TOKEN);

export function saveToken(token: string | null, remember = false): void {
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(TOKEN);
  if (token) (remember ? localStorage : sessionStorage).setItem(TOKEN, token);
}

export async function request(path: string, params?: Params, init: RequestInit = {}): Promise<Response> {
  const token = savedToken();
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...init.headers };
  const response = await fetch(withQuery(path, params), { ...init, headers }).catch(() => {
    throw new ApiError("Offtake can't be reached. Check that it is running.");
  });
  if (response.ok) return response;
  if (response.status === 401) needsToken.set(true);
  const { message = `The server answered ${response.status}.`, suggestions } = await response.json().catch(() => ({}));
  throw new ApiError(message, response.status, suggestions);
}

export async function get<T>(path: string, params?: Params): Promise<T> {
  return (await request(path, params)).json();
}

export async function post<T>(path: string, body: unknown = {}, params?: Params): Promise<T> {
  const init = { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } };
  return (await request(path, params, init)).json();
}

export const remove = (path: string) => request(path, {}, { method: "DELETE" });

/** Fetched here, since a plain link can't carry the token. */
export async function saveFile(path: string, params?: Params): Promise<void> {
  const response = await request(path, params);
  const name = /filename="(.+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "offtake";
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
