import { INVALID_SPAN_CONTEXT, type Span, type SpanKind, type Tracer, trace } from "@opentelemetry/api";
import {
  type Attrs,
  beLogger,
  check,
  checkOptions,
  getLogger,
  isGroup,
  type LevelLike,
  type Logger,
  must,
  oneOf,
  toLevel,
  toValue,
} from "@spanlog/core";
import { contextManager, redactedForSpan, spanAttributes, tracerProvider } from "@spanlog/otlp";
import { recordThrown } from "./record-thrown.ts";

/** The options of {@link withSpan}. */
export interface WithSpanOptions {
  /** Makes the span only where `log` is enabled at this level. Without one, it is always made. */
  level?: LevelLike | undefined;
  /** The logger that `level` is asked of, whose redaction applies, and whose name is the tracer's. `getLogger()` by default. */
  log?: Logger | undefined;
  /** The span's attributes. They pass the value rules, and nested ones get dotted keys. */
  attrs?: Attrs | undefined;
  /** Internal by default. */
  kind?: SpanKind | undefined;
  /** By default one of the global tracer provider. */
  tracer?: Tracer | undefined;
}

/** What {@link withSpan} returns for a function that returns `T`. */
type Settled<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;

const RULES = {
  level: must.beCheckedLater,
  log: beLogger,
  attrs: must.beObject,
  kind: oneOf(0, 1, 2, 3, 4),
  tracer: ["a tracer", (value: unknown) => typeof (value as Tracer | null)?.startSpan === "function"],
} as const;

function runAndEnd(span: Span, fn: (span: Span) => unknown, log: Logger | undefined): unknown {
  const succeed = (result: unknown): unknown => {
    span.end();
    return result;
  };
  const fail = (thrown: unknown): never => {
    recordThrown(span, thrown, log);
    span.end();
    throw thrown;
  };
  let result: unknown;
  try {
    result = fn(span);
    if (isThenable(result)) return Promise.resolve(result).then(succeed, fail);
  } catch (thrown) {
    fail(thrown);
  }
  return succeed(result);
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/**
 * Runs `fn` in a new active span and returns its result. The span ends when `fn` returns or its promise
 * settles. What it throws is recorded, marks the span failed, and is thrown on. Where `level` is
 * disabled, `fn` runs in the outer span and is given one that records nothing.
 *
 * @example
 * ```ts
 * import { getLogger } from "spanlog";
 * import { withSpan } from "spanlog/otel";
 *
 * await withSpan("charge card", async () => {
 *   getLogger().info("charging"); // carries the span's ids, if a tracing SDK is running
 * });
 * ```
 */
export function withSpan<T>(name: string, fn: (span: Span) => T, options: WithSpanOptions = {}): Settled<T> {
  check("the first argument of withSpan", name, must.beText);
  check("the second argument of withSpan", fn, must.beFunction);
  checkOptions("withSpan", options, RULES);
  const { level, log, attrs, kind } = options;
  const outer = contextManager().active();
  if (level !== undefined && !(log ?? getLogger()).enabled(toLevel(level, 'option "level" of withSpan'))) {
    const result = fn(trace.wrapSpanContext(trace.getSpanContext(outer) ?? INVALID_SPAN_CONTEXT));
    return (isThenable(result) ? Promise.resolve(result) : result) as Settled<T>;
  }
  const values = toValue(attrs);
  const tracer = options.tracer ?? tracerProvider().getTracer(log?.name || "spanlog");
  const span = tracer.startSpan(
    name,
    { kind, attributes: isGroup(values) ? spanAttributes(redactedForSpan(values, log)) : {} },
    outer,
  );
  return contextManager().with(trace.setSpan(outer, span), () => runAndEnd(span, fn, log)) as Settled<T>;
}
