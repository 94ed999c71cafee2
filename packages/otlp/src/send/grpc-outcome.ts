import { readRetryDelayMs } from "../wire/reply.ts";
import { adviceForGrpcCode, adviceForGrpcFailure, NOT_GRPC_ADVICE } from "./advice.ts";
import { type Exchange, type HttpReply, MAX_REPLY_BYTES } from "./exchange.ts";
import { GRPC, grpcCodeName } from "./grpc-codes.ts";
import { MAX_RETRY_AFTER_MS, outcomeOf, outcomeOfFailure } from "./outcome.ts";
import { type Credentials, quotable } from "./secrets.ts";
import type { Outcome } from "./sender.ts";

const RETRYABLE_CODES: readonly number[] = [
  GRPC.CANCELLED,
  GRPC.DEADLINE_EXCEEDED,
  GRPC.ABORTED,
  GRPC.OUT_OF_RANGE,
  GRPC.UNAVAILABLE,
  GRPC.DATA_LOSS,
];
/** The codes that blame the records. Any other would be given to the next request too. */
const CODES_ABOUT_RECORDS: readonly number[] = [GRPC.INVALID_ARGUMENT, GRPC.ALREADY_EXISTS];
/** How the gRPC libraries and gateways say that a message is over their limit. */
const NAMES_SIZE = /larger than|too[ _](large|big)|max(imum)?[\w ]{0,20}(size|length)|message size/i;
/** With these, a server or a gateway says that it has no use for a gRPC call. */
const STATUSES_AGAINST_GRPC = [400, 404, 405, 415, 464, 505];

/**
 * What a gRPC code other than OK means, by the OTLP specification and the option `retryStatuses`.
 * `details` is a google.rpc.Status, which may hold a RetryInfo.
 */
export function outcomeOfGrpcCode(
  code: number,
  what: string,
  retryStatuses: readonly number[],
  details: Uint8Array | undefined,
): Outcome {
  const delayMs = details && readRetryDelayMs(details);
  const mayRecover = code === GRPC.RESOURCE_EXHAUSTED && delayMs !== undefined;
  if (mayRecover || RETRYABLE_CODES.includes(code) || retryStatuses.includes(code)) {
    return {
      kind: "retry",
      cause: code === GRPC.DEADLINE_EXCEEDED ? "cutOff" : "busy",
      why: `${what} (${adviceForGrpcCode(code, true)})`,
      afterMs: delayMs && Math.min(delayMs, MAX_RETRY_AFTER_MS),
    };
  }
  // The specification would drop this, but it is also how the Collector reports overload and relays a 429.
  if (code === GRPC.RESOURCE_EXHAUSTED && !NAMES_SIZE.test(what))
    return { kind: "retry", cause: "exhausted", why: `${what} (${adviceForGrpcCode(code, true)})` };
  const why = `${what} (${adviceForGrpcCode(code, false)})`;
  if (code === GRPC.RESOURCE_EXHAUSTED) return { kind: "tooLarge", why };
  return { kind: "refused", why, status: code, isAboutEndpoint: !CODES_ABOUT_RECORDS.includes(code) };
}

/** An answer with no gRPC status comes from a gateway or a web server, so even a 200 is no delivery. */
function outcomeOfHttpReply(reply: HttpReply, sent: Credentials, retryStatuses: readonly number[]): Outcome {
  const { status, body } = reply;
  const isAgainstGrpc = status < 300 || STATUSES_AGAINST_GRPC.includes(status);
  if (!isAgainstGrpc || body.length > MAX_REPLY_BYTES) return outcomeOf(reply, sent, retryStatuses);
  const why = `${new URL(sent.url).origin} answered ${status} with no gRPC status (${NOT_GRPC_ADVICE})`;
  return status < 300 || retryStatuses.includes(status)
    ? { kind: "retry", cause: "misconfigured", why }
    : { kind: "refused", why, status, isAboutEndpoint: true };
}

/** Judges the last exchange of an attempt over gRPC. */
export function outcomeOfCall(
  exchange: Exchange,
  sent: Credentials,
  retryStatuses: readonly number[],
): Outcome {
  const { origin } = new URL(sent.url);
  if ("failure" in exchange) return outcomeOfFailure(exchange, origin, sent, adviceForGrpcFailure);
  if ("status" in exchange) return outcomeOfHttpReply(exchange, sent, retryStatuses);
  const { code, message, details, body } = exchange;
  // The message is the one that HTTP carries.
  if (code === GRPC.OK) return outcomeOf({ status: 200, body }, sent, retryStatuses);
  const what = [`${origin} answered ${grpcCodeName(code)}`, quotable(message, sent)]
    .filter(Boolean)
    .join(": ");
  return outcomeOfGrpcCode(code, what, retryStatuses, details);
}
