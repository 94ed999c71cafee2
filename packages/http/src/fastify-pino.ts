import type { IncomingMessage } from "node:http";
import { asPino, type PinoLogger, type PinoOptions } from "@spanlog/adapters";
import type { Logger } from "@spanlog/core";
import { maskParameters } from "./masking.ts";
import { ownSymbol } from "./private-symbols.ts";

/** As Fastify's own, so that logging a request or a reply does not write its headers and body. */
const serializers: PinoOptions["serializers"] = {
  req: ({ method, url, host, ip }: Record<string, unknown>) => ({
    method,
    url: typeof url === "string" ? maskParameters(url) : undefined,
    host,
    remoteAddress: ip,
  }),
  res: ({ statusCode }: Record<string, unknown>) => ({ statusCode }),
};

/** Whether this is the logger that Fastify has when it was given none, whose methods are one empty function. */
export function isNullLogger(logger: { level?: unknown; info: unknown; error: unknown }): boolean {
  return logger.level === undefined && logger.info === logger.error;
}

/** Makes a reader of the `logSerializers` of a request's route and plugins, which `routeOptions` leaves out. */
export function routeSerializersReader(): (request: object) => PinoOptions["serializers"] {
  let key: symbol | undefined;
  return (request) => {
    key ??= ownSymbol(request, "fastify.context");
    return key && Reflect.get(request, key)?.logSerializers;
  };
}

/** Most requests never use `request.log`, so the logger behind it is made at its first use. */
const ON_FIRST_USE: ProxyHandler<{ make(): PinoLogger; made?: PinoLogger }> = {
  get(pending, key) {
    pending.made ??= pending.make();
    const member: unknown = Reflect.get(pending.made, key);
    return typeof member === "function" ? member.bind(pending.made) : member;
  },
  set(pending, key, value) {
    pending.made ??= pending.make();
    return Reflect.set(pending.made, key, value);
  },
};

/** What `request.log` is where Fastify has no logger. `unrouted` is a request that matched no route. */
export function pinoForRequest(
  log: Logger,
  level: string | undefined,
  ofRoute: PinoOptions["serializers"],
  unrouted: IncomingMessage | undefined,
): object {
  // Worded now, so that a logger that is kept does not keep the request.
  const notFound = unrouted && `Route ${unrouted.method}:${unrouted.url} not found`;
  function make(): PinoLogger {
    const base = asPino(log, level ? { serializers, level } : { serializers });
    const logger = ofRoute ? base.child({}, { serializers: ofRoute }) : base;
    if (notFound === undefined) return logger;
    // Fastify's default handler would repeat the request's line, with the query string unmasked.
    const { info } = logger;
    logger.info = (...args: unknown[]): void => {
      if (args[0] !== notFound) Reflect.apply(info, logger, args);
    };
    return logger;
  }
  return new Proxy({ make }, ON_FIRST_USE);
}
