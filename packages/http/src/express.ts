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
 * `http.route` has two limits in Express. Before 5.3, a router's mount path is rebuilt by looking for each parameter's
 * value in the URL. That fails for part of a segment, so `/v:version` is logged as `/v2`. And if one route is mounted
 * twice and matches a request both times, the first pattern is logged.
 *
 * In every framework, a server span with no route is named by its method alone. Its attributes are those of the line,
 * less the duration, the size, `http.request.slow` and `err`, and these:
 *
 * - `url.scheme`, `server.address` and `server.port`, from the connection and `Host` or a fetch request's URL, and
 *   never from a proxy's headers.
 * - `user_agent.original`, and `network.protocol.version`, which a fetch request lacks.
 * - `error.type`, if it failed: the type of what was thrown, or else the status.
 * - `http.request.method_original`, for a method that is not standard. The method is then `_OTHER`, and `HTTP` in the
 *   span's name. `OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS` replaces the standard methods, with commas between.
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
