import { type Span, SpanStatusCode } from "@opentelemetry/api";
import { type ErrorValue, isErrorValue, type Logger, toValue } from "@spanlog/core";
import { redactedForSpan, stackTraceOf, textOf } from "@spanlog/otlp";

/** Adds an `exception` event and marks the span failed. Returns the error's type, if it is one. */
export function recordThrown(span: Span, thrown: unknown, log: Logger | undefined): string | undefined {
  if (!span.isRecording()) return undefined;
  // As an error's cause, even what is no Error has its credentials masked.
  const wrapped = toValue({ type: "", message: "", stack: "", cause: thrown }) as ErrorValue;
  const { cause = "undefined" } = redactedForSpan(wrapped, log);
  const error = isErrorValue(cause) ? cause : undefined;
  const message = error?.message ?? textOf(cause);
  span.addEvent("exception", {
    "exception.message": message,
    ...(error && { "exception.type": error.type, "exception.stacktrace": stackTraceOf(error) }),
  });
  span.setStatus({ code: SpanStatusCode.ERROR, message });
  return error?.type;
}
