// What a notice tells the user to change.
import { GRPC } from "./grpc-codes.ts";

const CHECK_URL = 'check "url" or OTEL_EXPORTER_OTLP_ENDPOINT';
const CHECK_HEADERS = 'check "headers" or OTEL_EXPORTER_OTLP_HEADERS';

export const SIGN_IN_ADVICE: string = `it may be a sign-in page; ${CHECK_URL}, and the credentials`;
export const ENCODING_ADVICE = 'change "protocol" or OTEL_EXPORTER_OTLP_PROTOCOL to one that it takes';

export function adviceForStatus(status: number): string | undefined {
  if (status === 401 || status === 403) return CHECK_HEADERS;
  if (status === 404 || status === 405) return `${CHECK_URL}; the path is usually /v1/logs or /v1/traces`;
  if (status === 407) return "check the user and password in HTTPS_PROXY or HTTP_PROXY";
  if (status === 413) return "raise the collector's limit on a request, or lower spanlog's with setLimits";
  if (status === 415) return ENCODING_ADVICE;
  if (status === 429 || (status >= 502 && status <= 504))
    return "check the collector's health and its limits";
  if (status === 408 || status >= 500)
    return `see the collector's log; to retry it, add ${status} to "retryStatuses"`;
  return status >= 300 && status < 400 ? CHECK_URL : "see the collector's log";
}

const ADVICE_FOR_FAILURES: readonly [RegExp, string][] = [
  [
    /CERT|SIGNATURE|ISSUER/,
    "check the collector's certificate, or name its CA in OTEL_EXPORTER_OTLP_CERTIFICATE",
  ],
  [/PROXY/, "check HTTPS_PROXY and NO_PROXY"],
  [/^EPROTO$|SSL/, `${CHECK_URL}: the port may not speak TLS`],
  [
    /^HPE_/,
    `${CHECK_URL}: the port does not speak HTTP/1.1, and may be the one for gRPC, which takes "protocol": "grpc"`,
  ],
  [/^E[MN]FILE$/, "the process has too many open files"],
  [/^ERR_ACCESS_DENIED$/, "the permission model forbids it; add --allow-net"],
  // All that Chromium, Firefox and Safari say of any failure.
  [
    /^(Failed to fetch|NetworkError|Load failed)/,
    'check "url", and that the collector allows this origin by CORS',
  ],
  [/^ETIMEDOUT$/, 'check the network and any proxy, or raise "timeoutMs"'],
];

export function adviceForFailure(code: string): string {
  return (
    ADVICE_FOR_FAILURES.find(([pattern]) => pattern.test(code))?.[1] ?? `start the collector, or ${CHECK_URL}`
  );
}

export const NOT_GRPC_ADVICE: string = `${CHECK_URL}: the port for gRPC is usually 4317, and a gateway must pass gRPC on; or set "protocol" or OTEL_EXPORTER_OTLP_LOGS_PROTOCOL (or _TRACES_) to http/protobuf`;
const SCHEME_ADVICE =
  "an address that starts with http:// is plain, and any other uses TLS unless OTEL_EXPORTER_OTLP_INSECURE is true";

export function adviceForGrpcCode(code: number, isRetried: boolean): string {
  if (code === GRPC.UNAUTHENTICATED || code === GRPC.PERMISSION_DENIED) return CHECK_HEADERS;
  if (code === GRPC.UNIMPLEMENTED)
    return `${CHECK_URL}, and that the collector has a pipeline for logs or traces and takes this "compression"`;
  if (code === GRPC.DEADLINE_EXCEEDED) return `check the collector's health, or raise "timeoutMs"`;
  if (isRetried) return "check the collector's health and its limits";
  if (code === GRPC.RESOURCE_EXHAUSTED)
    return "raise the collector's limit on a message, or lower spanlog's with setLimits";
  if (code === GRPC.INVALID_ARGUMENT) return "see the collector's log";
  return `see the collector's log; to retry it, add ${code} to "retryStatuses"`;
}

export function adviceForGrpcFailure(code: string): string {
  if (/^ERR_HTTP2_ERROR$|NO_APPLICATION_PROTOCOL/.test(code))
    return `the port does not speak HTTP/2; ${NOT_GRPC_ADVICE}`;
  // A port that expects TLS just hangs up on a plain call.
  const mayBeScheme = /^(ECONNRESET|EPIPE|EPROTO)$|WRONG_VERSION|PACKET_LENGTH/.test(code);
  return mayBeScheme ? `${adviceForFailure(code)}; ${SCHEME_ADVICE}` : adviceForFailure(code);
}
