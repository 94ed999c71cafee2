// The errors here read on from the name of an option or variable, and never quote its value.
import { urlOrUndefined } from "@spanlog/core";

const HTTP_PORT = "4318";
const GRPC_PORT = "4317";
const HOST_AND_PORT = /^(?:dns:\/\/\/)?([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?\/?$/i;

export function parseUrl(text: unknown, what = "a URL that starts with http:// or https://"): URL {
  const url = urlOrUndefined(String(text));
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new Error(`must be ${what}`);
}

/** gRPC also takes an address with no scheme. Only then does `isInsecure` decide on TLS. */
export function parseGrpcAddress(text: unknown, isInsecure: () => boolean): URL {
  const what = "a host and port, or a URL that starts with http:// or https://";
  const [, host, port] = HOST_AND_PORT.exec(typeof text === "string" ? text : "") ?? [];
  if (host === undefined) return parseUrl(text, what);
  return parseUrl(
    isInsecure() ? `http://${host}:${port ?? GRPC_PORT}` : `https://${host}:${port ?? 443}`,
    what,
  );
}

/** Whether the address is plainly one for OTLP over HTTP. */
export function isForHttp({ pathname, port }: URL): boolean {
  return pathname !== "/" || port === HTTP_PORT;
}

/** Where to send. `signal` is given if the address is for all signals, so that HTTP adds the path for that one. */
export function exportUrl(address: URL | undefined, isGrpc: boolean, signal: string | undefined): URL {
  const url = new URL(address ?? `http://localhost:${isGrpc ? GRPC_PORT : HTTP_PORT}`);
  if (isGrpc) return new URL("/", url);
  if (signal !== undefined) url.pathname = url.pathname.replace(/\/?$/, `/v1/${signal}`);
  return url;
}
