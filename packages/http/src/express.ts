import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@spanlog/core";
import { watchRoute } from "./express-route.ts";
import { NodeRequestLog } from "./node-request-log.ts";
import { type AnyOptions, checkArguments, type RequestLoggerOptions } from "./options.ts";
import { REQUEST_LOG, type WithLog } from "./request-log.ts";

function doNothing(): void {}

/**
 * A middleware for `node:http` and Express that logs one line a request, and has every line logged under
 * `next` carry the request's id, method and path.
 *
 * @example
 * ```ts
 * import express from "express";
 * import { getLogger } from "spanlog";
 * import { requestLogger } from "spanlog/http";
 *
 * express().use(requestLogger(getLogger("http"), { skip: ["/health"] }));
 * ```
 */
export function requestLogger(
  log: Logger,
  options: RequestLoggerOptions = {},
): (req: IncomingMessage, res: ServerResponse, next?: () => unknown) => void {
  checkArguments("requestLogger", log, options);
  return (req, res, next) => {
    const findRoute = watchRoute(req);
    const requestLog = NodeRequestLog.of(log, options as AnyOptions, req, res);
    // pino-http's types declare this member otherwise.
    (req as { log?: unknown }).log ??= requestLog.log;
    requestLog.route ??= findRoute;
    // Even with no `next`, since the first run gives the request's listeners their context.
    requestLog.run(next ?? doNothing);
  };
}

/**
 * An Express error handler that puts the error on the request's line and passes it on. Add it after the routes, and
 * before other error handlers.
 *
 * @example
 * ```ts
 * import express from "express";
 * import { getLogger } from "spanlog";
 * import { expressErrors, requestLogger } from "spanlog/http";
 *
 * express().use(requestLogger(getLogger("http")), express.Router(), expressErrors());
 * ```
 */
export function expressErrors(): (
  error: unknown,
  req: IncomingMessage,
  res: ServerResponse,
  next: (error: unknown) => void,
) => void {
  // Express knows an error handler by its four parameters.
  return (error, req, _res, next) => {
    const requestLog = (req as WithLog<NodeRequestLog>)[REQUEST_LOG];
    if (requestLog !== undefined) requestLog.error ??= error;
    next(error);
  };
}
