import {
  type Context,
  defaultTextMapGetter,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { type Logger, type ServerSpan, type ServerSpanRequest, serverSpanOpeners } from "@spanlog/core";
import {
  BEFORE_UNFINISHED,
  contextManager,
  givenSpanAttributes,
  registeredGlobals,
  tracerProvider,
} from "@spanlog/otlp";
import { recordThrown } from "./record-thrown.ts";

/** Whether something else traces the request. The span of a start-up stays active on a server that listened in it. */
function isTraced(active: Context): boolean {
  const span = trace.getSpan(active) as (Span & { ended?: boolean; kind?: SpanKind }) | undefined;
  if (span === undefined || span.spanContext().isRemote) return false;
  return !span.ended || span.kind === SpanKind.SERVER;
}

function callerContext(active: Context, { headers, caller }: ServerSpanRequest): Context {
  const base = trace.getSpanContext(active)?.isRemote ? active : trace.deleteSpan(active);
  const { propagation } = registeredGlobals();
  if (propagation !== undefined) return propagation.extract(base, headers, defaultTextMapGetter);
  return caller === undefined ? base : trace.setSpanContext(base, { ...caller, isRemote: true });
}

function openServerSpan(request: ServerSpanRequest): ServerSpan | undefined {
  const active = contextManager().active();
  if (isTraced(active)) return undefined;
  const log = request.log as Logger;
  const parent = callerContext(active, request);
  if (request.isSkipped) return { run: (fn) => contextManager().with(parent, fn), context: parent, end() {} };

  const { name, attrs } = request.atStart();
  const span: Span & { [BEFORE_UNFINISHED]?: (() => void) | undefined } = tracerProvider()
    .getTracer("spanlog")
    .startSpan(name, { kind: SpanKind.SERVER, attributes: givenSpanAttributes(attrs, log) }, parent);
  // The application may have given the span a name of its own.
  const update = (latest: { name: string; attrs: object }): void => {
    if (((span as { name?: string }).name ?? name) === name) span.updateName(latest.name);
    span.setAttributes(givenSpanAttributes(latest.attrs, log));
  };
  if (span.isRecording()) span[BEFORE_UNFINISHED] = () => update(request.soFar());
  const context = trace.setSpan(parent, span);
  return {
    context,
    run: (fn) => contextManager().with(context, fn),
    end(describe) {
      // A timer may keep the span, and this leads to the request.
      span[BEFORE_UNFINISHED] = undefined;
      if (!span.isRecording()) return;
      const ending = describe();
      update(ending);
      if (ending.failure !== undefined) {
        const { thrown, type } = ending.failure;
        if (thrown === undefined) span.setStatus({ code: SpanStatusCode.ERROR });
        span.setAttribute(
          "error.type",
          (thrown === undefined ? type : recordThrown(span, thrown, log)) ?? type,
        );
      }
      span.end();
    },
  };
}

/** Has the request loggers open server spans, until the function returned is called. */
export function traceRequests(): () => void {
  const openers = serverSpanOpeners();
  openers.push(openServerSpan);
  return () => void openers.splice(openers.lastIndexOf(openServerSpan), 1);
}
