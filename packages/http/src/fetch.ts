import { check, type Logger, must } from "@spanlog/core";
import { FetchRequestLog, flushInWaitUntil } from "./fetch-request-log.ts";
import { checkArguments, type FetchOptions, type RequestLoggerOptions } from "./options.ts";

/**
 * `requestLogger` for handlers from `Request` to `Response`, as Next, Bun, Deno and Workers have them. It gives a
 * function that wraps a handler. Further arguments pass through, and if one has `waitUntil`, it is handed a flush.
 *
 * - A request counts as aborted only if its `signal` is aborted by the time the handler returns. On Deno it never
 *   does, because reading the signal there prints a warning.
 * - The options' functions are given the `Request` and the `Response`, which is undefined if there is none.
 * - `client.address` comes from Bun's server, Deno's connection or Cloudflare's `cf-connecting-ip`. Next does not
 *   expose the address, so set `trustProxy` there.
 * - A thrown `Response`, and the errors of Next's `redirect` and `notFound`, are logged with their own status.
 * - A handler that returns nothing, as a middleware may, gets a line like `GET /a passed on`.
 *
 * @example
 * ```ts
 * import { getLogger } from "spanlog";
 * import { fetchLogger } from "spanlog/http";
 *
 * const logged = fetchLogger(getLogger());
 * export const GET = logged(async (request) => Response.json({ url: request.url }));
 * ```
 */
export function fetchLogger(
  log: Logger,
  options: RequestLoggerOptions<Request, Response | undefined> = {},
): <Req extends Request, Rest extends unknown[], Result>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
) => (request: Req, ...rest: Rest) => Promise<Result> {
  checkArguments("fetchLogger", log, options);
  return (handler) => {
    check("the handler given to fetchLogger", handler, must.beFunction);
    return async function logged(this: unknown, request, ...rest) {
      const handle = (): ReturnType<typeof handler> => handler.call(this, request, ...rest);
      const outer = FetchRequestLog.inProgress(request);
      if (outer !== undefined) return outer.run(handle);
      try {
        return await new FetchRequestLog(log, options as FetchOptions, request, rest[0]).runHandler(handle);
      } finally {
        flushInWaitUntil(log, rest);
      }
    };
  };
}
