// Trace and span ids in their usual spellings, as the lower-case digits that OpenTelemetry uses.
import { isTraceId, type Value } from "@spanlog/core";

const TRACEPARENT = /^[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/i;

/** The digits are those of the groups. */
const TRACE_SPELLINGS = Object.values({
  "Google Cloud": /^projects\/[^/]+\/traces\/([\da-f]{32})$/i,
  "Python's, with 0x": /^0x([\da-f]{32})$/i,
  "64 bits, as in Zipkin and Jaeger": /^(?:0x)?([\da-f]{16})$/i,
  UUID: /^([\da-f]{8})-([\da-f]{4})-([\da-f]{4})-([\da-f]{4})-([\da-f]{12})$/i,
  "AWS X-Ray": /^(?:Root=)?1-([\da-f]{8})-([\da-f]{24})$/i,
});

/** Finds, in the text of a JSON line, an id that its record may spell differently. */
export const RESPELLED_ID: RegExp =
  /trace[_.]?id":"(?![\da-f]{32}")|span[_.]?id":"(?![\da-f]{16}")|"traceparent"/i;

export const isSpanId = (id: Value | undefined): id is string =>
  typeof id === "string" && /^[\da-f]{16}$/i.test(id);

export function readSpanId(given: Value | undefined): string | undefined {
  const id = typeof given === "string" ? given.replace(/^0x/, "") : undefined;
  return isSpanId(id) ? id.toLowerCase() : undefined;
}

/** A `traceparent` gives the span and the flags too. */
export function readTraceId(given: string): { traceId: string; spanId?: string; flags?: string } | undefined {
  if (isTraceId(given)) return { traceId: given.toLowerCase() };
  const text = String(given).toLowerCase();
  const [, traceId, spanId, flags] = TRACEPARENT.exec(text) ?? [];
  if (traceId !== undefined) return { traceId, spanId: spanId as string, flags: flags as string };
  for (const spelling of TRACE_SPELLINGS) {
    const digits = spelling.exec(text)?.slice(1).join("");
    // Zeros stand for no trace.
    if (digits !== undefined && /[^0]/.test(digits)) return { traceId: digits.padStart(32, "0") };
  }
  return undefined;
}
