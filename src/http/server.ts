import { setMaxListeners } from "node:events";
import type { AddressInfo } from "node:net";
import { type FastifyInstance, fastify } from "fastify";
import { Counter, type Registry } from "prom-client";
import { z } from "zod";
import { messageOf, OfftakeError } from "../errors.js";
import type { Service } from "../service/service.js";
import { Access, type AccessOptions, checkAccessOptions, SECURITY_HEADERS } from "./access.js";
import { acceptBodies, jsonIn } from "./bodies.js";
import { serveConsole } from "./console-files.js";
import { failureHandler, HttpError } from "./failures.js";
import { openApi } from "./openapi.js";
import { validated, validatedQuery } from "./parameters.js";
import { type Route, route, type Shared } from "./route.js";
import { alertRoutes } from "./routes/alerts.js";
import { documentRoutes } from "./routes/documents.js";
import { entityRoutes } from "./routes/entities.js";
import { factRoutes } from "./routes/facts.js";
import { graphRoutes } from "./routes/graph.js";
import { operationRoutes } from "./routes/operations.js";
import { streamRoute } from "./routes/stream.js";
import { Slots } from "./slots.js";

export interface HttpOptions extends AccessOptions {
  /** The default is 8080, and 0 takes a free one. */
  port?: number;
  /** Has the console say that its stories are samples. */
  demo?: boolean;
}

export interface HttpServer {
  url: string;
  /** Whether anyone is reading the live stream. */
  isWatched(): boolean;
  /** Ends the streams and answers the requests in hand. */
  close(): Promise<void>;
}

const MAX_STREAMS = 200;
/** How long a closing server waits for a slow client. */
const CLOSE_PATIENCE = 10_000;

const ROUTES: Record<string, Route[]> = {
  documents: documentRoutes,
  facts: [...factRoutes, streamRoute],
  graph: [...graphRoutes, ...entityRoutes],
  alerts: alertRoutes,
  operations: [
    ...operationRoutes,
    route({
      at: "GET /openapi.json",
      id: "describe",
      summary: "This document",
      isOpen: true,
      answer: z.object({ openapi: z.string() }),
      handle: () => openApi(ROUTES),
    }),
  ],
};

function addRoute(app: FastifyInstance, declared: Route, shared: Shared): void {
  const [method, url] = declared.at.split(" ") as [string, string];
  app.route({
    method,
    url,
    config: { isOpen: declared.isOpen },
    // A HEAD of a stream or an export would read it all to no purpose.
    exposeHeadRoute: !declared.files,
    async handler(request, reply) {
      const query = declared.isOpen ? {} : validatedQuery(declared.query, request.query as Record<string, string>);
      const params = declared.params && validated(declared.params, request.params);
      const body = declared.body && validated(declared.body, jsonIn(request));
      return declared.handle({ ...shared, request, reply, query, params, body });
    },
  });
}

function requestCounter(registry: Registry): Counter {
  const name = "offtake_http_requests_total";
  const options = { name, help: "HTTP requests answered.", labelNames: ["route", "status"], registers: [registry] };
  return (registry.getSingleMetric(name) as Counter | undefined) ?? new Counter(options);
}

function createApp(shared: Shared): FastifyInstance {
  const { service, access } = shared;
  const onFailure = failureHandler(service.log);
  const app = fastify({
    routerOptions: { maxParamLength: 5000 },
    requestTimeout: 120_000,
    frameworkErrors: (error, request, reply) => onFailure(error, request, reply.headers(SECURITY_HEADERS)),
  });
  const requests = requestCounter(service.registry);
  app.addHook("onRequest", async ({ method, headers, routeOptions }, reply) => {
    reply.headers(SECURITY_HEADERS);
    access.check(method, headers, (routeOptions.config as Pick<Route, "isOpen">).isOpen ?? false);
  });
  app.addHook("onResponse", async ({ method, routeOptions: { url } }, { statusCode }) => {
    requests.inc({ route: url ? `${method} ${url}` : "unknown", status: statusCode });
  });
  app.setErrorHandler(onFailure);
  app.setNotFoundHandler(({ method, url }) => {
    throw new HttpError(
      404,
      `There is no ${method} ${url.split("?")[0]!.slice(0, 200)}: /openapi.json lists the routes.`,
    );
  });
  acceptBodies(app);
  for (const declared of Object.values(ROUTES).flat()) addRoute(app, declared, shared);
  serveConsole(app);
  return app;
}

/** Serves the API and the console of a running service. Close it before the service. */
export async function startHttp(service: Service, options: HttpOptions = {}): Promise<HttpServer> {
  checkAccessOptions(options);
  const { host = "127.0.0.1", port = 8080, demo = false } = options;
  const closing = new AbortController();
  setMaxListeners(MAX_STREAMS + 1, closing.signal);
  const streams = new Slots(MAX_STREAMS, "open streams");
  const app = createApp({
    ...{ service, access: new Access(options), isDemo: demo, closing: closing.signal },
    streams,
    longReads: new Slots(4, "exports and backtests at once"),
  });
  let inHand = 0;
  app.server.on("request", (_, response) => {
    inHand++;
    response.once("close", () => inHand--);
  });
  await app.listen({ host, port }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EADDRINUSE") throw new OfftakeError(`Port ${port} is in use: choose another with --port.`);
    throw new OfftakeError(`Offtake can't listen on ${host}:${port} (${messageOf(error)}): check --host and --port.`);
  });
  const shown = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return {
    url: `http://${shown}:${(app.server.address() as AddressInfo).port}`,
    isWatched: () => streams.taken > 0,
    async close() {
      closing.abort();
      const deadline = Date.now() + CLOSE_PATIENCE;
      // Node would wait for connections that a browser opened ahead of need and never used.
      const sweep = setInterval(() => (inHand === 0 || Date.now() > deadline) && app.server.closeAllConnections(), 50);
      await app.close();
      clearInterval(sweep);
    },
  };
}
