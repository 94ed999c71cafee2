import {
  type Baggage,
  type Context,
  propagation,
  ROOT_CONTEXT,
  type Span,
  type SpanContext,
  trace,
} from "@opentelemetry/api";

/** A vendor's span context may lead to its spans, and those to the request. */
function copyOf({ traceId, spanId, traceFlags, traceState, isRemote }: SpanContext): SpanContext {
  return { traceId, spanId, traceFlags, traceState, isRemote } as SpanContext;
}

/** What a line takes from a trace context: its span's ids and its baggage. It keeps nothing else alive. */
export class TraceIds {
  readonly #spanContext: SpanContext | undefined;
  readonly #baggage: Baggage | undefined;
  /** A span that outlasts the response still takes events. Whoever is to end it keeps it alive until then. */
  readonly #openSpan: WeakRef<Span> | undefined;

  constructor(context: Context) {
    const span = trace.getSpan(context);
    this.#spanContext = span && copyOf(span.spanContext());
    this.#baggage = propagation.getBaggage(context);
    this.#openSpan = span?.isRecording() ? new WeakRef(span) : undefined;
  }

  toContext(): Context {
    const span = this.#openSpan?.deref() ?? (this.#spanContext && trace.wrapSpanContext(this.#spanContext));
    const context = span === undefined ? ROOT_CONTEXT : trace.setSpan(ROOT_CONTEXT, span);
    return this.#baggage === undefined ? context : propagation.setBaggage(context, this.#baggage);
  }
}
