import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@spanlog/core";
import { isNullLogger, pinoForRequest, routeSerializersReader } from "./fastify-pino.ts";
import type { FrameworkSettings } from "./incoming.ts";
import { NodeRequestLog } from "./node-request-log.ts";
import { type AnyOptions, checkArguments, type RequestLoggerOptions } from "./options.ts";
import { ownSymbol } from "./private-symbols.ts";
import { REQUEST_LOG } from "./request-log.ts";

interface Request {
  log: object;
  readonly id: unknown;
  readonly server: {
    readonly genReqId?: () => unknown;
    readonly initialConfig: { readonly requestIdHeader?: string | false };
  };
  readonly raw: IncomingMessage;
  readonly routeOptions: { readonly url?: string | undefined; readonly logLevel?: string };
}

interface Reply {
  readonly raw: ServerResponse;
}

/** The part of Fastify that is used, so that there is no dependency on it. */
interface Fastify {
  readonly server: EventEmitter;
  readonly log: Parameters<typeof isNullLogger>[0];
  addHook(name: "onListen", hook: (done: () => void) => void): void;
  addHook(name: "onRequest", hook: (request: Request, reply: Reply, done: () => void) => void): void;
  addHook(
    name: "onError",
    hook: (request: Request, reply: Reply, error: Error, done: () => void) => void,
  ): void;
}

const COUNTED_ID = /^req-[\da-z]{1,6}$/;

/** The request's id, unless it is from Fastify's default counter, which every process repeats. */
function applicationId({ id, server }: Request): unknown {
  const { genReqId } = server;
  if (genReqId === undefined || genReqId.name === "defaultGenReqId") return undefined;
  // The counter loses that name behind `requestIdHeader`, and in a minified bundle.
  const isCounted =
    COUNTED_ID.test(String(id)) &&
    (server.initialConfig.requestIdHeader || String(genReqId).includes("toString(36)"));
  return isCounted ? undefined : id;
}

function settingsOf(request: Request, logLevel: string | undefined): FrameworkSettings | undefined {
  const id = applicationId(request);
  const isSilent = logLevel === "silent";
  return id === undefined && !isSilent ? undefined : { id, isSilent };
}

/** Fastify refuses a malformed URL, and every request while it closes, before any hook has run. */
function watchRefused(app: Fastify, begin: (req: IncomingMessage, res: ServerResponse) => void): void {
  function afterRouting(req: IncomingMessage, res: ServerResponse): void {
    if (REQUEST_LOG in req) return;
    if (res.writableEnded) begin(req, res);
    else res.once("close", () => begin(req, res));
  }
  app.server.on("request", afterRouting);
  app.addHook("onListen", (done) => {
    // For `localhost`, each further address has a server of its own.
    const key = ownSymbol(app, "fastify.serverBindings");
    const others: EventEmitter[] = (key && Reflect.get(app, key)) ?? [];
    for (const server of others) server.on("request", afterRouting);
    done();
  });
}

/**
 * `requestLogger` as a Fastify plugin, for `app.register`. A thrown error goes on the request's line. If Fastify
 * has no logger, `request.log` writes to `log`.
 *
 * A route with `logLevel: "silent"` gets no line of its own. Other levels apply to `request.log` only.
 *
 * Fastify refuses a malformed URL before any plugin sees it. If this plugin is on the root instance, such a request
 * gets its line afterwards, with a duration near zero, no size, no `context`, and an id that is not echoed.
 *
 * @example
 * ```ts
 * import fastify from "fastify";
 * import { getLogger } from "spanlog";
 * import { fastifyLogger } from "spanlog/http";
 *
 * fastify().register(fastifyLogger(getLogger("http")));
 * ```
 */
export function fastifyLogger<Context = unknown>(
  log: Logger,
  options: RequestLoggerOptions<IncomingMessage, ServerResponse, Context | undefined> = {},
): (app: object) => Promise<void> {
  checkArguments("fastifyLogger", log, options);
  function logOf(request: Request, reply: Reply, logLevel: string | undefined): NodeRequestLog {
    const settings = settingsOf(request, logLevel);
    return NodeRequestLog.of(log, options as AnyOptions, request.raw, reply.raw, request, settings);
  }
  async function spanlog(instance: object): Promise<void> {
    const app = instance as Fastify;
    const nullLogger = isNullLogger(app.log) ? app.log : undefined;
    const serializersOf = routeSerializersReader();
    // A plugin's instance inherits the server, and answers for its own routes only.
    if (Object.hasOwn(app, "server"))
      watchRefused(app, (req, res) => NodeRequestLog.of(log, options as AnyOptions, req, res));
    app.addHook("onRequest", (request, reply, done) => {
      const { url, logLevel } = request.routeOptions;
      const requestLog = logOf(request, reply, logLevel);
      requestLog.route = url;
      // Not `reply.log`, through which Fastify would repeat the request's line and its error.
      if (request.log === nullLogger) {
        const unrouted = url === undefined ? request.raw : undefined;
        request.log = pinoForRequest(requestLog.log, logLevel, serializersOf(request), unrouted);
      }
      requestLog.run(done);
    });
    app.addHook("onError", (request, reply, error, done) => {
      logOf(request, reply, request.routeOptions.logLevel).error = error;
      done();
    });
  }
  // Without this, Fastify would keep the hooks to the plugin's own routes.
  return Object.assign(spanlog, { [Symbol.for("skip-override")]: true });
}
