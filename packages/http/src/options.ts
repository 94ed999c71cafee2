import type { IncomingMessage, ServerResponse } from "node:http";
import {
  type Attrs,
  beLogger,
  check,
  checkOptions,
  either,
  type LevelLike,
  type Logger,
  listOf,
  must,
  type OnError,
  type Rule,
  report,
} from "@spanlog/core";

/** What is known of a request. At its start there is no status, and the duration is 0. */
export interface RequestSummary<Req = IncomingMessage, Res = ServerResponse, Context = unknown> {
  readonly req: Req;
  readonly res: Res;
  /** Fastify's request, or Koa's or Hono's context. */
  readonly context?: Context | undefined;
  readonly method: string;
  /** Without the query string. */
  readonly path: string;
  /** The pattern that matched, such as `/users/:id`, where a framework tells it. */
  readonly route: string | undefined;
  /** Undefined if no headers were sent. */
  readonly status: number | undefined;
  readonly durationMs: number;
  /** Whether the connection closed before the response was complete. */
  readonly aborted: boolean;
}

type Wording<Req, Res, Context> = string | ((request: RequestSummary<Req, Res, Context>) => string);

/**
 * The options of `requestLogger` and of its adapters. Its functions are given `Req`, `Res` and `Context`, which is
 * Fastify's request, or Koa's or Hono's context. In TypeScript, name that type, as in `koaLogger<Koa.Context>(…)`.
 */
export interface RequestLoggerOptions<Req = IncomingMessage, Res = ServerResponse, Context = void> {
  /** The message of a request's line. By default like `GET /users/7 200`. */
  message?: Wording<Req, Res, Context> | undefined;
  /** Also logs a line when a request starts: true, or its message. */
  start?: boolean | Wording<Req, Res, Context> | undefined;
  /** The level of a request's line. By default error from 500; warn from 400, or if aborted or slow; else info. */
  level?: ((request: RequestSummary<Req, Res, Context>) => LevelLike | undefined) | undefined;
  /**
   * Requests that get no line of their own. What is logged under them still carries their ids. A path or a pattern
   * also gets no span, and stays in its caller's trace; a function drops only the line.
   */
  skip?: readonly (string | RegExp)[] | ((request: RequestSummary<Req, Res, Context>) => boolean) | undefined;
  /** A request that takes this long is marked slow. */
  slowMs?: number | undefined;
  /** More attributes for a request's line. Its span does not get them. */
  attrs?: ((req: Req, res: Res, context: Context) => Attrs | undefined) | undefined;
  /** The pattern that matched, such as `/users/:id`, asked at the end. If it gives none, the framework's is used. */
  route?: ((req: Req, context: Context) => string | undefined) | undefined;
  /** The request's id. If it gives none, the header's is used, or a new one. */
  id?: ((req: Req, context: Context) => string | number | bigint | null | undefined) | undefined;
  /** The headers to log as `http.request.header.<name>`, or true for all. Credentials are masked. */
  requestHeaders?: readonly string[] | boolean | undefined;
  /** The headers to log as `http.response.header.<name>`, or true for all. Credentials are masked. */
  responseHeaders?: readonly string[] | boolean | undefined;
  /** Logs the query string as `url.query`, with credentials masked. */
  query?: boolean | undefined;
  /**
   * Takes `client.address` from `X-Forwarded-For` or `Forwarded`. Give the number of proxies in front of the server,
   * or true for the first address, which a client can forge.
   */
  trustProxy?: boolean | number | undefined;
  /** Puts the client's address on every line under the request, not only on its own. */
  carryClientAddress?: boolean | undefined;
  /** The header that brings and echoes the request id. `x-request-id` by default. */
  idHeader?: string | undefined;
  /** Told when one of these functions throws; the line is still written. By default that goes to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** The options inside a request's log, which only hands the framework's object on. */
export type AnyOptions<Req = IncomingMessage, Res = ServerResponse> = RequestLoggerOptions<Req, Res, unknown>;

/** There is no response at a request's start, or when its handler gave none. */
export type FetchOptions = AnyOptions<Request, Response | undefined>;

export function reportOption(options: Pick<AnyOptions, "onError">, option: string, thrown: unknown): void {
  report(options.onError, `the request logger's option "${option}" failed`, thrown);
}

const beHeaderName: Rule = [
  "a header's name",
  (value) => typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value),
];
const bePath: Rule = ["a path or a RegExp", (value) => typeof value === "string" || value instanceof RegExp];

export function checkArguments(owner: string, log: Logger, options: object): void {
  check(`the first argument of ${owner}`, log, beLogger);
  const { beBoolean, beFunction, beText } = must;
  checkOptions(owner, options, {
    message: either(beText, beFunction),
    start: either(beBoolean, beText, beFunction),
    level: beFunction,
    skip: either(listOf(bePath), beFunction),
    slowMs: must.beDuration,
    attrs: beFunction,
    route: beFunction,
    id: beFunction,
    requestHeaders: either(beBoolean, listOf(beHeaderName)),
    responseHeaders: either(beBoolean, listOf(beHeaderName)),
    query: beBoolean,
    trustProxy: either(beBoolean, must.beCount),
    carryClientAddress: beBoolean,
    idHeader: beHeaderName,
    onError: beFunction,
  });
}
