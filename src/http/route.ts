/** A route is data, so that one declaration serves validation, the handler's types and /openapi.json. */
import type { FastifyReply, FastifyRequest } from "fastify";
import type { z } from "zod";
import type { Service } from "../service/service.js";
import type { Access } from "./access.js";
import type { Slots } from "./slots.js";

/** What all requests to one server share. */
export interface Shared {
  service: Service;
  access: Access;
  isDemo: boolean;
  /** Aborted when the server begins to close. */
  closing: AbortSignal;
  streams: Slots;
  /** For exports and backtests, which read the whole store. */
  longReads: Slots;
}

export interface Call<Query, Params, Body> extends Shared {
  query: Query;
  params: Params;
  body: Body;
  request: FastifyRequest;
  reply: FastifyReply;
}

export interface Route<Query = unknown, Params = unknown, Body = unknown> {
  /** The method and the path, as in "GET /v1/documents/:id". */
  at: `${"GET" | "POST" | "DELETE"} /${string}`;
  id: string;
  summary: string;
  /** Needs no token. */
  isOpen?: boolean;
  query?: z.ZodType<Query>;
  params?: z.ZodType<Params>;
  body?: z.ZodType<Body>;
  /** The handler reads its body with `documentsIn`. */
  takesDocuments?: boolean;
  /** The shape of a JSON answer, and the other media types that it can give. */
  answer?: z.ZodType;
  files?: string[];
  /** Other statuses that come with the same answer. */
  statuses?: Record<number, string>;
  handle(call: Call<Query, Params, Body>): unknown;
}

export function route<Query, Params, Body>(declared: Route<Query, Params, Body>): Route {
  return declared;
}
