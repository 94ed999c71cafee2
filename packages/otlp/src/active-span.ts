import { type Context, isSpanContextValid, type SpanContext, trace } from "@opentelemetry/api";
import { capture, type LogRecord, type SpanIds } from "@spanlog/core";
import { contextManager } from "./registered.ts";
import { TRACING } from "./shared-tracing.ts";

const activeContext = (): Context => contextManager().active();

/** Has every log call note the active context, so that its ids are right however late it is handled. */
export function captureContexts(): void {
  capture.traceContext = activeContext;
  capture.tracing = TRACING;
}

/** The OpenTelemetry context in which the record was logged. */
export function contextOf(record: LogRecord): Context | undefined {
  return record.call.traceContext as Context | undefined;
}

// A span's lines come in runs. One object for a run spares the validation, and lets encoders reuse its bytes.
let lastSpanContext: SpanContext | undefined;
let lastIds: SpanIds | undefined;

function idsOf(spanContext: SpanContext): SpanIds | undefined {
  if (spanContext !== lastSpanContext) {
    const { traceId, spanId, traceFlags } = spanContext;
    lastIds = isSpanContextValid(spanContext) ? { traceId, spanId, traceFlags } : undefined;
    lastSpanContext = spanContext;
  }
  return lastIds;
}

/** The ids of the span that was active at the call, or else those that the record has already. */
export function spanOf(record: LogRecord): SpanIds | undefined {
  const atCall = contextOf(record);
  const spanContext = atCall && trace.getSpanContext(atCall);
  return (spanContext && idsOf(spanContext)) ?? record.span;
}
