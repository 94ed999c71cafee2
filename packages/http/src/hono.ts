import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@spanlog/core";
import { FetchRequestLog, flushInWaitUntil } from "./fetch-request-log.ts";
import { NodeRequestLog } from "./node-request-log.ts";
import { type AnyOptions, checkArguments, type FetchOptions, type RequestLoggerOptions } from "./options.ts";
import type { RequestLog } from "./request-log.ts";

interface Route {
  readonly method: string;
  readonly path: string;
}

/** The part of Hono's context that is used, so that there is no dependency on it. */
interface HonoContext {
  readonly env?: { incoming?: IncomingMessage; outgoing?: ServerResponse };
  readonly req: { readonly raw: Request; readonly routeIndex: number };
  readonly executionCtx: unknown;
  res: Response;
  readonly error?: Error;
  set(key: "log", log: Logger): void;
}

/** Hono keeps its matches under a symbol, for its `hono/route` helper to read. */
function matchedRoutes(req: HonoContext["req"]): Route[] {
  for (const key of Object.getOwnPropertySymbols(Object.getPrototypeOf(req))) {
    const result: unknown = Reflect.get(req, key);
    if (Array.isArray(result) && Array.isArray(result[0])) return result[0].map((match) => match?.[0]?.[1]);
  }
  return [];
}

function isEndpoint(route: Route | undefined): boolean {
  return typeof route?.path === "string" && !(route.method === "ALL" && route.path.endsWith("*"));
}

async function runRoutes<Req, Res>(
  c: HonoContext,
  requestLog: RequestLog<Req, Res>,
  next: () => Promise<void>,
): Promise<void> {
  const routes = matchedRoutes(c.req);
  // The likely route, in case the client leaves before a handler has answered.
  requestLog.route = routes.find(isEndpoint)?.path;
  c.set("log", requestLog.log);
  await requestLog.run(next);
  const answered = routes[c.req.routeIndex];
  if (isEndpoint(answered)) requestLog.route = answered?.path;
  requestLog.error = c.error;
}

/** Hono's getter throws on a runtime that has none. */
function executionContext(c: HonoContext): unknown {
  try {
    return c.executionCtx;
  } catch {
    return undefined;
  }
}

async function logAsFetchHandler(
  c: HonoContext,
  log: Logger,
  options: FetchOptions,
  next: () => Promise<void>,
): Promise<void> {
  const requestLog = new FetchRequestLog(log, options, c.req.raw, c.env, c);
  try {
    const response = await requestLog.runHandler(() => runRoutes(c, requestLog, next).then(() => c.res));
    if (response === c.res) return;
    // Cleared first, or Hono would merge the two.
    Reflect.set(c, "res", undefined);
    c.res = response;
  } finally {
    flushInWaitUntil(log, [executionContext(c)]);
  }
}

/**
 * `requestLogger` as a Hono middleware. The request's logger is `c.get("log")`, and a thrown error goes on its
 * line. On `@hono/node-server` the options' functions are given Node's request and response. Anywhere else it
 * works as `fetchLogger` does, and `honoLogger<Request, Response | undefined>` gives them those types.
 *
 * To give `c.var.log` its type, make the application with `new Hono<{ Variables: { log: Logger } }>()`.
 *
 * @example
 * ```ts
 * import { Hono } from "hono";
 * import { getLogger } from "spanlog";
 * import { honoLogger } from "spanlog/http";
 *
 * new Hono().use(honoLogger(getLogger("http")));
 * ```
 */
export function honoLogger<Req = IncomingMessage, Res = ServerResponse, Context = unknown>(
  log: Logger,
  options: RequestLoggerOptions<Req, Res, Context> = {},
): (context: object, next: () => Promise<void>) => Promise<void> {
  checkArguments("honoLogger", log, options);
  return (context, next) => {
    const c = context as HonoContext;
    const outer = FetchRequestLog.inProgress(c.req.raw);
    if (outer !== undefined) return runRoutes(c, outer, next);
    const { incoming, outgoing } = c.env ?? {};
    // A Worker's bindings may have these names too.
    if (typeof incoming?.httpVersion !== "string" || outgoing === undefined)
      return logAsFetchHandler(c, log, options as FetchOptions, next);
    return runRoutes(c, NodeRequestLog.of(log, options as AnyOptions, incoming, outgoing, c), next);
  };
}
