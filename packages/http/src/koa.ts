import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@spanlog/core";
import { NodeRequestLog } from "./node-request-log.ts";
import { type AnyOptions, checkArguments, type RequestLoggerOptions } from "./options.ts";

/** The part of Koa's context that is used, so that there is no dependency on it. */
interface KoaContext {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  /** Set by `@koa/router`. */
  readonly _matchedRoute?: string | RegExp;
  log?: unknown;
  onerror(error: unknown): void;
}

/**
 * `requestLogger` as a Koa middleware. The request's logger is `ctx.log`, and a thrown error goes on its line.
 *
 * @example
 * ```ts
 * import Koa from "koa";
 * import { getLogger } from "spanlog";
 * import { koaLogger } from "spanlog/http";
 *
 * new Koa().use(koaLogger(getLogger("http")));
 * ```
 */
export function koaLogger<Context = unknown>(
  log: Logger,
  options: RequestLoggerOptions<IncomingMessage, ServerResponse, Context> = {},
): (context: object, next: () => Promise<unknown>) => Promise<unknown> {
  checkArguments("koaLogger", log, options);
  return (context, next) => {
    const ctx = context as KoaContext;
    const requestLog = NodeRequestLog.of(log, options as AnyOptions, ctx.req, ctx.res, ctx);
    requestLog.route = () => ctx._matchedRoute?.toString();
    ctx.log ??= requestLog.log;
    // Koa calls this outside all middleware, for what they throw and for a body that fails.
    const { onerror } = ctx;
    const underRequest = (error: unknown): void => {
      if (error !== null && error !== undefined) {
        requestLog.error ??= error;
        requestLog.mustEchoAgain = true;
      }
      requestLog.run(() => onerror.call(ctx, error));
    };
    ctx.onerror = underRequest;
    return requestLog.run(next);
  };
}
