import type { IncomingMessage } from "node:http";
import type { Logger } from "@spanlog/core";
import { REQUEST_LOG, type WithLog } from "./request-log.ts";

/**
 * The request's own logger, whose records carry its ids even from outside its async context.
 * It takes Node's request, Fastify's, or a `Request`. Throws if no request logger has seen the request.
 */
export function loggerOf(request: IncomingMessage | Request | { readonly raw: IncomingMessage }): Logger {
  const given = request as WithLog<{ log: Logger }> & { raw?: WithLog<{ log: Logger }> };
  const log = given[REQUEST_LOG] ?? given.raw?.[REQUEST_LOG];
  if (log === undefined)
    throw new TypeError("spanlog: loggerOf was given a request that no request logger has seen");
  return log.log;
}
