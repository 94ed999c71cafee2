import type { IncomingMessage } from "node:http";
import type { Logger } from "@spanlog/core";
import { REQUEST_LOG, type WithLog } from "./request-log.ts";

/**
 * The request's own logger, whose records carry its ids even from outside its async context.
 * It takes Node's request, Fastify's, or a `Request`. Throws if no request logger has seen the request.
 *
 * Once the request's line is written, the logger keeps only the span and the baggage of the request's OpenTelemetry
 * context. A timer still holds the whole context that was active when it was made, as it does without spanlog.
 *
 * spanlog does not declare `req.log`, since that would clash with pino-http's types and with your own. To use it in
 * Express without pino-http, declare it once:
 *
 * @example
 * ```ts
 * import type { Logger } from "spanlog";
 *
 * declare global {
 *   namespace Express {
 *     interface Request {
 *       log: Logger;
 *     }
 *   }
 * }
 * ```
 */
export function loggerOf(request: IncomingMessage | Request | { readonly raw: IncomingMessage }): Logger {
  const given = request as WithLog<{ log: Logger }> & { raw?: WithLog<{ log: Logger }> };
  const log = given[REQUEST_LOG] ?? given.raw?.[REQUEST_LOG];
  if (log === undefined)
    throw new TypeError("spanlog: loggerOf was given a request that no request logger has seen");
  return log.log;
}
