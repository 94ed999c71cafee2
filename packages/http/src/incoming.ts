import { type SpanIds, urlOrUndefined } from "@spanlog/core";

/** Headers by their names in lower case. */
export type HeaderValues = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** A request's method, target, headers and peer, in the same form on every runtime. */
export interface RequestHead {
  readonly method: string;
  readonly target: string;
  readonly headers: HeaderValues;
  /** The address at the other end of the connection. */
  readonly peer: string | undefined;
  /** The framework's own object for the request. */
  readonly context: unknown;
  readonly settings: FrameworkSettings | undefined;
}

/** What the application has told its framework about a request's logging. */
export interface FrameworkSettings {
  readonly id: unknown;
  /** Whether the request is to have no lines of its own. */
  readonly isSilent: boolean;
}

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const TRACEPARENT =
  /^(?!ff)([0-9a-f]{2})-(?!0{32})([0-9a-f]{32})-(?!0{16})([0-9a-f]{16})-([0-9a-f]{2})(-.*)?$/;

/** The ids of a valid W3C `traceparent`. Only versions after 00 may have more fields. */
export function readTraceparent(header: unknown): SpanIds | undefined {
  if (typeof header !== "string") return undefined;
  const [, version, traceId, spanId, flags, more] = TRACEPARENT.exec(header) ?? [];
  if (traceId === undefined || spanId === undefined || (version === "00" && more !== undefined))
    return undefined;
  return { traceId, spanId, traceFlags: Number(`0x${flags}`) };
}

/** Splits a request's target into its path and its query. A target sent to a proxy is a whole URL. */
export function splitTarget(target: string): { path: string; query: string | undefined } {
  const local = target.startsWith("/") ? target : target.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, "");
  const end = local.search(/[?#]/);
  if (end < 0) return { path: local || "/", query: undefined };
  return { path: local.slice(0, end) || "/", query: /^\?([^#]+)/.exec(local.slice(end))?.[1] };
}

export function isAddress(text: string): boolean {
  if (IPV4.test(text)) return true;
  const [, ipv6] = /^([\da-f:.]+)(?:%[\da-z.:-]+)?$/i.exec(text) ?? [];
  return ipv6 !== undefined && urlOrUndefined(`http://[${ipv6}]`) !== undefined;
}

/** The addresses that proxies have noted, the client's first. */
function forwardedChain({ "x-forwarded-for": listed, forwarded }: HeaderValues): string[] {
  if (listed !== undefined) return String(listed).split(",");
  if (forwarded === undefined) return [];
  return String(forwarded)
    .split(",")
    .map((hop) => /(?:^|;)\s*for="?([^;"]*)/i.exec(hop)?.[1] ?? "");
}

/** Counts from the end, since a client can forge the entries before those of the trusted proxies. */
function forwardedAddress(headers: HeaderValues, trustProxy: true | number): string | undefined {
  const chain = forwardedChain(headers);
  const entry = chain[trustProxy === true ? 0 : Math.max(chain.length - trustProxy, 0)]?.trim();
  const address = entry?.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  return address !== undefined && isAddress(address) ? address : undefined;
}

export function clientAddress(
  { headers, peer }: RequestHead,
  trustProxy: boolean | number = false,
): string | undefined {
  const address = (trustProxy === false ? undefined : forwardedAddress(headers, trustProxy)) ?? peer;
  return address?.startsWith(":") ? address.replace(/^::ffff:(?=\d+\.)/, "") : address;
}
