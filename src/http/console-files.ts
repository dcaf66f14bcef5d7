/** Serves the built console. Its few files are listed at start, so no part of an address ever names a path. */
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import type { FastifyInstance } from "fastify";
import { packageFile } from "../package-files.js";
import { HttpError } from "./failures.js";

const VIEWS = ["", "graph", "entity", "document", "alerts", "try", "health"];
const ASSETS = ["main.js", "main.css", "graph-library.js", "icon.svg"];

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

async function load(name: string) {
  const bytes = await readFile(packageFile(`dist/console/${name}`)).catch(() => {
    throw new HttpError(404, 'The console is not built: run "npm run build".');
  });
  return { bytes, packed: gzipSync(bytes), etag: `W/"${createHash("sha256").update(bytes).digest("base64url")}"` };
}

export function serveConsole(app: FastifyInstance): void {
  const loaded = new Map<string, Awaited<ReturnType<typeof load>>>();
  const files = [...VIEWS.map((view) => [view, "index.html"] as const), ...ASSETS.map((name) => [name, name] as const)];
  for (const [path, name] of files) {
    app.get(`/${path}`, { config: { isOpen: true } }, async ({ headers }, reply) => {
      const file = loaded.get(name) ?? (await load(name));
      loaded.set(name, file);
      reply.type(MEDIA_TYPES[extname(name)]!);
      reply.headers({ etag: file.etag, "cache-control": "no-cache", vary: "accept-encoding" });
      if (headers["if-none-match"] === file.etag) return reply.code(304).send();
      if (!headers["accept-encoding"]?.includes("gzip")) return reply.send(file.bytes);
      return reply.header("content-encoding", "gzip").send(file.packed);
    });
  }
}
