import { type Context, ROOT_CONTEXT, type Span, SpanStatusCode, trace } from "@opentelemetry/api";
import type { Logger, SharedTracing } from "@spanlog/core";
import { contextManager } from "./registered.ts";
import { spanAttributes } from "./span-attributes.ts";
import { redactedForSpan } from "./span-redactors.ts";

const spanIn = (context: unknown): Span | undefined =>
  context === undefined ? undefined : trace.getSpan(context as Context);

/** The API gives no way to read a status, but the SDKs' spans have one. */
export function hasFailed(span: (Span & { status?: { code: number } }) | undefined): boolean {
  return span?.status?.code === SpanStatusCode.ERROR;
}

/** OpenTelemetry's side of what the core asks of a tracing library. */
export const TRACING: SharedTracing = {
  setAttributes(context, attrs, log) {
    const span = spanIn(context);
    if (span?.isRecording()) span.setAttributes(spanAttributes(redactedForSpan(attrs, log as Logger)));
  },
  hasFailed: (context) => hasFailed(spanIn(context)),
  outside: (fn) => contextManager().with(ROOT_CONTEXT, fn),
};
