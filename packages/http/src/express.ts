import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@spanlog/core";
import { watchRoute } from "./express-route.ts";
import { NodeRequestLog } from "./node-request-log.ts";
import { checkArguments, type RequestLoggerOptions } from "./options.ts";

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
    const requestLog = NodeRequestLog.of(log, options, req, res);
    // pino-http's types declare this member otherwise.
    (req as { log?: unknown }).log ??= requestLog.log;
    requestLog.route ??= findRoute;
    // Even with no `next`, since the first run gives the request's listeners their context.
    requestLog.run(next ?? doNothing);
  };
}
