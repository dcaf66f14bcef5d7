import { STATUS_CODES } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Logger } from "pino";
import { messageOf, OfftakeError, UnavailableError } from "../errors.js";
import { UnknownNameError } from "../graph/nodes.js";
import { OverloadedError } from "../service/service.js";

/** A fault in a request whose status isn't 400. */
export class HttpError extends OfftakeError {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

function statusOf(error: unknown): number {
  if (error instanceof OverloadedError) return 429;
  if (error instanceof UnavailableError) return 503;
  if (error instanceof UnknownNameError) return 404;
  const { statusCode } = error as Partial<HttpError>;
  if (statusCode && statusCode >= 400 && statusCode < 500) return statusCode;
  return error instanceof OfftakeError ? 400 : 500;
}

export function failureHandler(log: Logger) {
  return (error: unknown, request: FastifyRequest, reply: FastifyReply) => {
    const statusCode = statusOf(error);
    if (statusCode === 500)
      log.error({ route: request.routeOptions.url, reason: messageOf(error) }, "A request failed.");
    if (statusCode === 429 || statusCode === 503) reply.header("retry-after", "1");
    if (statusCode === 401) reply.header("www-authenticate", 'Bearer realm="offtake"');
    reply.removeHeader("content-disposition");
    reply.code(statusCode).type("application/json");
    reply.send({
      statusCode,
      error: STATUS_CODES[statusCode],
      message: statusCode === 500 ? "The request failed inside Offtake, whose log has the cause." : messageOf(error),
      ...(error instanceof UnknownNameError && { suggestions: error.suggestions }),
    });
  };
}
