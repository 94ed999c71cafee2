// A server span's name and attributes, as OpenTelemetry's semantic conventions for HTTP have them.
import { platform, type ServerSpanEnding, urlOrUndefined } from "@spanlog/core";
import type { RequestHead } from "./incoming.ts";

/** How a request came. */
export interface Transport {
  readonly scheme: string;
  /** The host and port that the client asked for. */
  readonly authority: string | undefined;
  readonly version: string | undefined;
}

const STANDARD_METHODS = "CONNECT,DELETE,GET,HEAD,OPTIONS,PATCH,POST,PUT,QUERY,TRACE";
let knownMethods: Set<string> | undefined;

/** A client can make up methods, which must not become as many span names. */
function isKnown(method: string): boolean {
  knownMethods ??= new Set(
    (platform.variables().OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS?.trim() || STANDARD_METHODS).split(
      /\s*,\s*/,
    ),
  );
  return knownMethods.has(method);
}

export function spanName(method: string, route: string | undefined): string {
  const verb = isKnown(method) ? method : "HTTP";
  return route === undefined ? verb : `${verb} ${route}`;
}

/** What a span has of the request, besides what its line has. */
export function requestAttributes(
  { method, headers }: RequestHead,
  { scheme, authority, version }: Transport,
): Record<string, unknown> {
  const server = authority ? urlOrUndefined(`${scheme}://${authority}`) : undefined;
  return {
    "http.request.method": isKnown(method) ? method : "_OTHER",
    "http.request.method_original": isKnown(method) ? undefined : method,
    "url.scheme": scheme,
    "server.address": server?.hostname.replace(/^\[|\]$/g, ""),
    "server.port": server && Number(server.port || (scheme === "https" ? 443 : 80)),
    "network.protocol.version": version === "2.0" ? "2" : version,
    "user_agent.original": headers["user-agent"],
  };
}

/** A 4xx is the client's fault, also where the framework answers it by a throw. */
export function failureOf(status: number | undefined, thrown: unknown): ServerSpanEnding["failure"] {
  if (status !== undefined && status >= 500) return { thrown, type: String(status) };
  const isClientError = status !== undefined && status >= 400;
  return thrown === undefined || isClientError ? undefined : { thrown, type: "_OTHER" };
}
