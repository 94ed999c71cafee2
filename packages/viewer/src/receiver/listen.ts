import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { type AddressInfo, isIP, isIPv4, isIPv6 } from "node:net";
import { listOf, messageOf, must, type Rule } from "@spanlog/core";
import { codeOf } from "@spanlog/node";
import { answer, HttpError, isCrossSite, type OnRefusal, tokenCheck } from "../server/guards.ts";
import { serveSite } from "../server/routes.ts";
import type { Site } from "../site.ts";
import { isPreflight, originOf } from "./origins.ts";
import { isOtlp, type OtlpRoutes } from "./otlp-routes.ts";
import { tellRefusal, tellUnparsed } from "./refusals.ts";

/** Where a viewer of its own listens, and whom it lets in. */
export interface ListenOptions {
  /** 0 takes any free port. */
  port?: number | undefined;
  /** The address to bind. `127.0.0.1` by default; one beyond loopback needs `token`. */
  host?: string | undefined;
  /** Asked of every request, senders' included, as a Bearer token or the Basic password. */
  token?: string | undefined;
  /** More names by which the server may be reached, such as `host.docker.internal`. */
  allowedHosts?: readonly string[] | undefined;
}

export const LISTEN_RULES: Record<keyof ListenOptions, Rule> = {
  port: ["a port from 0 to 65535", (port) => port === 0 || (must.beCount[1](port) && Number(port) < 65_536)],
  host: must.beText,
  token: must.beText,
  allowedHosts: listOf(must.beText),
};

/** A server that is listening. */
export interface RunningViewer {
  /** The address of the page, with no slash at its end. A receiver takes OTLP there too. */
  readonly url: string;
  /** Stops listening, and ends every connection. */
  close(): Promise<void>;
}

export function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || (isIPv4(host) && host.startsWith("127."));
}

/** The name in a Host header, without its port or brackets. */
function nameIn(header = ""): string {
  const [, inBrackets, plain] = /^(?:\[([^\]]+)\]|([^:]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
  return inBrackets ?? plain ?? "";
}

/** Makes the check that throws an `HttpError` for a request that may not come in. */
function accessCheck(
  host: string,
  { token, allowedHosts = [] }: ListenOptions,
  otlp: OtlpRoutes | undefined,
): (request: IncomingMessage) => void {
  const hasToken = token === undefined ? () => true : tokenCheck(token);
  const names = new Set([host, ...allowedHosts].map((name) => name.toLowerCase()));
  return (request) => {
    // Another site can point a name of its own at this machine, but a browser then sends that name.
    const name = nameIn(request.headers.host);
    if (!isLoopback(name) && !names.has(name) && (isLoopback(host) || !isIP(name)))
      throw new HttpError(403, `the host "${name}" is not allowed; add it with --allow-host or allowedHosts`);
    const isSending = otlp !== undefined && isOtlp(request);
    if (!(isSending && isPreflight(request)) && !hasToken(request))
      throw new HttpError(401, "give the token, as Bearer or as the Basic password");
    if (request.method === "GET" || request.method === "HEAD" || !isCrossSite(request)) return;
    if (isSending && otlp.allowsOriginOf(request)) return;
    const origin = isSending ? originOf(request.headers.origin) : undefined;
    const remedy = origin && `; let it send with --allow-origin ${origin} or allowedOrigins`;
    throw new HttpError(403, `another site may not post here${remedy ?? ""}`);
  };
}

function urlOf({ address, port }: AddressInfo): string {
  const reachable = address === "0.0.0.0" || address === "::" ? "127.0.0.1" : address;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

/** Serves the site that `siteAt` makes for the server's URL, and OTLP if it is given routes. */
export async function listen(
  options: ListenOptions & { port: number },
  siteAt: (url: string) => Site,
  otlp?: OtlpRoutes,
): Promise<RunningViewer> {
  const { port, host = "127.0.0.1" } = options;
  if (!isLoopback(host) && options.token === undefined)
    throw new TypeError(`spanlog: option "token" is needed to listen on ${host}, which is beyond loopback`);
  const admit = accessCheck(host, options, otlp);

  const server = createServer();
  try {
    // The name could resolve to anything.
    await once(server.listen(port, host === "localhost" ? "127.0.0.1" : host), "listening");
  } catch (cause) {
    const reason =
      codeOf(cause) === "EADDRINUSE"
        ? "the port is in use; stop what is there, or choose another port"
        : messageOf(cause);
    throw new Error(`spanlog: cannot listen on port ${port} of ${host}: ${reason}`, { cause });
  }

  const url = urlOf(server.address() as AddressInfo);
  // The viewer's own page shows what it is refused, such as a filter that is half typed.
  const tell: OnRefusal = (request, status, cause) => {
    if (otlp && request.headers["sec-fetch-site"] !== "same-origin") tellRefusal(request, status, cause);
  };
  const serve = serveSite(siteAt(url));
  if (otlp) server.on("connection", tellUnparsed);
  server.on("request", (request, response) => {
    if (otlp && isOtlp(request)) return void otlp.serve(request, response, () => admit(request));
    const work = (): Promise<void> => {
      admit(request);
      return serve(request, response);
    };
    answer(response, work, tell);
  });
  return {
    url,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
