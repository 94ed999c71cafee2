import { type Context, ROOT_CONTEXT, type Span, SpanStatusCode, trace } from "@opentelemetry/api";
import type { Logger, SharedTracing } from "@spanlog/core";
import { contextManager } from "./registered.ts";
import { spanAttributes } from "./span-attributes.ts";
import { redactedForSpan } from "./span-redactors.ts";

/** The API gives no way to read a status, but the SDKs' spans have one. */
const spanIn = (context: unknown): (Span & { status?: { code: number } }) | undefined =>
  context === undefined ? undefined : trace.getSpan(context as Context);

/** OpenTelemetry's side of what the core asks of a tracing library. */
export const TRACING: SharedTracing = {
  setAttributes(context, attrs, log) {
    const span = spanIn(context);
    if (span?.isRecording()) span.setAttributes(spanAttributes(redactedForSpan(attrs, log as Logger)));
  },
  hasFailed: (context) => spanIn(context)?.status?.code === SpanStatusCode.ERROR,
  outside: (fn) => contextManager().with(ROOT_CONTEXT, fn),
};
