import { type Context, type Span, trace } from "@opentelemetry/api";
import { beLogger, check, contextBound, invalid, type Logger } from "@spanlog/core";
import { contextManager } from "@spanlog/otlp";

function contextFor(target: Span | Context): Context {
  if (typeof (target as Span | undefined)?.spanContext === "function")
    return trace.setSpan(contextManager().active(), target as Span);
  if (typeof (target as Context | undefined)?.getValue === "function") return target as Context;
  throw invalid("the second argument of bindSpan", "a span or an OpenTelemetry context", target);
}

/**
 * A logger whose records belong to this span or context, whichever is active at the call. Its children
 * are bound too. With a span, the baggage is the one that is active when `bindSpan` is called.
 */
export function bindSpan(log: Logger, target: Span | Context): Logger {
  check("the first argument of bindSpan", log, beLogger);
  const traceContext = contextFor(target);
  return contextBound(log, (scope) => ({ scope, traceContext, isFinal: true }));
}
