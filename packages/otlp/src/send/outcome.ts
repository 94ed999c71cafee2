import { urlOrUndefined } from "@spanlog/core";
import { readRefusal, readReply } from "../wire/reply.ts";
import { adviceForFailure, adviceForStatus, ENCODING_ADVICE, SIGN_IN_ADVICE } from "./advice.ts";
import { type Failure, type HttpReply, MAX_REPLY_BYTES } from "./exchange.ts";
import { type Credentials, quotable } from "./secrets.ts";
import type { Outcome } from "./sender.ts";

export const MAX_RETRY_AFTER_MS = 3_600_000;
const RETRYABLE_STATUSES = [429, 502, 503, 504];
/** The statuses that blame the records. Any other would be given to the next request too. */
const STATUSES_ABOUT_RECORDS = [400, 409, 422];
const CUT_OFF_FAILURES = ["ECONNRESET", "EPIPE", "ETIMEDOUT"];

const FORMAT = "(json|protobuf|content.?type|encoding|media.?type)";
const NAMES_ENCODING = new RegExp(
  `${FORMAT}.{0,40}(support|allow|accept)|(support(ed|s)?|unknown|invalid|only|use|expect(ed|s)?)\\W{1,3}(\\S+\\W)?(protobuf|content.?type|encoding|media.?type)`,
  "i",
);

function retryAfterMs(header: string | undefined): number | undefined {
  if (header === undefined) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return wait > 0 ? Math.min(wait, MAX_RETRY_AFTER_MS) : undefined;
}

/** Goes by the body, since some collectors label a plain "OK" as HTML. */
function isWebPage({ body, contentType }: HttpReply): boolean {
  const start = new TextDecoder().decode(body.subarray(0, 512));
  return /^\s*<(!doctype html|html)/i.test(start) || (/html/i.test(contentType ?? "") && /^\s*</.test(start));
}

/** Whether the collector refuses the request's encoding, whatever its records. */
export function refusesEncoding({ status, body, contentType }: HttpReply): boolean {
  return (
    status === 415 || (status === 400 && NAMES_ENCODING.test(readRefusal(body, contentType).slice(0, 2000)))
  );
}

/** What an HTTP status other than 2xx means, by the OTLP specification and the option `retryStatuses`. */
export function outcomeOfStatus(
  status: number,
  what: string,
  retryStatuses: readonly number[],
  retryAfter?: string,
): Outcome {
  if (retryStatuses.includes(status) || RETRYABLE_STATUSES.includes(status)) {
    const advice = adviceForStatus(status === 408 || status >= 500 ? 503 : status);
    return { kind: "retry", cause: "busy", why: `${what} (${advice})`, afterMs: retryAfterMs(retryAfter) };
  }
  const why = `${what} (${adviceForStatus(status)})`;
  if (status === 413) return { kind: "tooLarge", why };
  return { kind: "refused", why, status, isAboutEndpoint: !STATUSES_ABOUT_RECORDS.includes(status) };
}

export function outcomeOfFailure(
  { failure }: Failure,
  origin: string,
  sent: Credentials,
  advise: (code: string) => string = adviceForFailure,
): Outcome {
  return {
    kind: "retry",
    cause: CUT_OFF_FAILURES.includes(failure) ? "cutOff" : "unreachable",
    why: `the request to ${origin} failed with ${quotable(failure, sent)} (${advise(failure)})`,
  };
}

/** Judges the last exchange of an attempt. */
export function outcomeOf(
  exchange: HttpReply | Failure,
  sent: Credentials,
  retryStatuses: readonly number[],
): Outcome {
  // Without the path and query, where some services put a key.
  const { origin } = new URL(sent.url);
  if ("failure" in exchange) return outcomeOfFailure(exchange, origin, sent);
  const { status, body, contentType, location = "" } = exchange;
  // Such a reply may be a partial success, whose count cannot be read.
  if (body.length > MAX_REPLY_BYTES) {
    return { kind: "refused", why: `${origin} answered ${status} with a reply of over 4 MiB`, status };
  }
  const quoting = (what: string, reason: string): string =>
    [`${origin} ${what}`, quotable(reason, sent)].filter(Boolean).join(": ");
  const misconfigured = (what: string, advice: string): Outcome => ({
    kind: "retry",
    cause: "misconfigured",
    why: `${origin} answered ${status} ${what} (${advice})`,
  });
  if (status >= 200 && status < 300) {
    if (isWebPage(exchange)) return misconfigured("with HTML, which no collector does", SIGN_IN_ADVICE);
    const { rejected, message } = readReply(body, contentType);
    if (rejected <= 0 && message === "") return { kind: "delivered", rejected: 0, why: "" };
    return { kind: "delivered", rejected, why: quoting(rejected > 0 ? "rejected them" : "warns", message) };
  }
  const target = location === "" ? undefined : urlOrUndefined(location, sent.url)?.origin;
  if (status >= 300 && status < 400 && target !== undefined) {
    return target === origin
      ? misconfigured("with a redirect that leads to no collector", SIGN_IN_ADVICE)
      : misconfigured(
          `with a redirect to ${target}`,
          'credentials go to no other origin; if that is your collector, put it in "url"',
        );
  }
  const what = quoting(`answered ${status}`, isWebPage(exchange) ? "" : readRefusal(body, contentType));
  if (refusesEncoding(exchange) && !retryStatuses.includes(status)) {
    return { kind: "refused", why: `${what} (${ENCODING_ADVICE})`, status, isAboutEndpoint: true };
  }
  return outcomeOfStatus(status, what, retryStatuses, exchange.retryAfter);
}
