import { type OnError, platform, report } from "@spanlog/core";
import type { DeliveryOptions } from "./delivery-options.ts";
import { type Endpoint, resolveEndpoint } from "./endpoint.ts";
import { TRACES } from "./traces-signal.ts";

const PREFIX = "OTEL_EXPORTER_OTLP_";
const LOGS_PATH = /\/v1\/logs\/?$/;
const TLS_VARIABLES = { ca: "CERTIFICATE", cert: "CLIENT_CERTIFICATE", key: "CLIENT_KEY" } as const;

type Variables = Readonly<Record<string, string | undefined>>;

/** The address for all signals that has this URL for logs, if there is one. */
function baseOf({ url, protocol }: Endpoint): string | undefined {
  if (protocol === "grpc") return url;
  const base = new URL(url);
  if (!LOGS_PATH.test(base.pathname)) return undefined;
  base.pathname = base.pathname.replace(LOGS_PATH, "/");
  return base.href;
}

/** The logs' headers and certificates, except where `isOwn` says that the traces have their own. */
function withCredentialsOf(logs: Endpoint, traces: Endpoint, isOwn: (suffix: string) => boolean): Endpoint {
  const tls = { ...traces.tls };
  for (const part of ["ca", "cert", "key"] as const)
    if (logs.tls[part] !== undefined && !isOwn(TLS_VARIABLES[part])) tls[part] = logs.tls[part];
  if (isOwn("HEADERS")) return { ...traces, tls };
  const { headers, headersFunction } = logs;
  return { ...traces, tls, headers, ...(headersFunction && { headersFunction }) };
}

/**
 * Where spans go beside logs that are delivered with `options`, or undefined if nothing says where. The logs' settings
 * stand in for the variables for all signals, so that those for traces beat them. Their credentials go only to their
 * own origin.
 */
export function tracesEndpoint(
  options: DeliveryOptions,
  env: Variables = platform.variables(),
): Endpoint | undefined {
  const read = (suffix: string): string | undefined => env[PREFIX + suffix]?.trim() || undefined;
  const logs = resolveEndpoint({ ...options, onError() {} }, env);
  const hasOwnUrl = options.url !== undefined || (read("LOGS_ENDPOINT") !== undefined && !read("ENDPOINT"));
  const base = hasOwnUrl ? baseOf(logs) : undefined;
  const logsProtocol = logs.protocol === "http/json" && !logs.keepsJson ? undefined : logs.protocol;
  const followsLogs = base !== undefined && !read("TRACES_ENDPOINT");
  const inherited = {
    ...env,
    [`${PREFIX}ENDPOINT`]: base ?? read("ENDPOINT"),
    [`${PREFIX}PROTOCOL`]: followsLogs
      ? logsProtocol
      : (options.protocol ?? read("PROTOCOL") ?? logsProtocol),
    [`${PREFIX}COMPRESSION`]: logs.compression,
    [`${PREFIX}TIMEOUT`]: String(logs.timeoutMs),
  };
  // The default address is no guess for logs that go somewhere else.
  const goElsewhere = hasOwnUrl || options.exporter !== undefined;
  if (goElsewhere && !(base ?? read("ENDPOINT") ?? read("TRACES_ENDPOINT"))) return undefined;

  const faults: string[] = [];
  const onError: OnError = ({ message }) => void faults.push(message);
  const traces = resolveEndpoint({ onError }, inherited, "http/json", TRACES);
  // The logs' delivery tells of the other variables.
  for (const fault of faults) if (fault.includes(`${PREFIX}TRACES_`)) report(options.onError, fault);
  if (new URL(traces.url).origin !== new URL(logs.url).origin) return traces;
  const hasUser = /^[^/]*\/\/[^/]*@/.test(read("TRACES_ENDPOINT") ?? "");
  return withCredentialsOf(
    logs,
    traces,
    (suffix) => read(`TRACES_${suffix}`) !== undefined || (suffix === "HEADERS" && hasUser),
  );
}
