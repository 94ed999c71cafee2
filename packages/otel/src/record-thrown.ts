import { type Span, SpanStatusCode } from "@opentelemetry/api";
import type { Logger } from "@spanlog/core";
import { describeThrown } from "@spanlog/otlp";

/** Adds an `exception` event and marks the span failed. Returns the error's type, if it is one. */
export function recordThrown(span: Span, thrown: unknown, log: Logger | undefined): string | undefined {
  if (!span.isRecording()) return undefined;
  const { type, message, attributes } = describeThrown(thrown, log);
  span.addEvent("exception", attributes);
  span.setStatus({ code: SpanStatusCode.ERROR, message });
  return type;
}
