import {
  type Context,
  INVALID_SPAN_CONTEXT,
  type Span,
  type SpanKind,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import {
  type Attrs,
  beLogger,
  check,
  checkOptions,
  currentScope,
  getLogger,
  Level,
  type LevelLike,
  type Logger,
  must,
  oneOf,
  toLevel,
  unitOf,
} from "@spanlog/core";
import { contextManager, givenSpanAttributes, hasFailed, tracerProvider } from "@spanlog/otlp";
import { JobUnit } from "./job-unit.ts";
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
  /**
   * Makes the call a unit of work, as a logged request is: it takes `addContext` and `addSummary`, and `log` writes
   * one closing line for it, at `level` or info, or at error if it fails.
   */
  summary?: boolean | undefined;
}

/** What {@link withSpan} returns for a function that returns `T`. */
type Settled<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;

const RULES = {
  level: must.beCheckedLater,
  log: beLogger,
  attrs: must.beObject,
  summary: must.beBoolean,
  kind: oneOf(0, 1, 2, 3, 4),
  tracer: ["a tracer", (value: unknown) => typeof (value as Tracer | null)?.startSpan === "function"],
} as const;

/** Calls `end` when `fn` returns or its promise settles, with what it threw if it did. */
function runAndEnd(fn: () => unknown, end: (failure?: { err: unknown }) => void): unknown {
  const succeed = (result: unknown): unknown => {
    end();
    return result;
  };
  const fail = (err: unknown): never => {
    end({ err });
    throw err;
  };
  let result: unknown;
  try {
    result = fn();
    if (isThenable(result)) return Promise.resolve(result).then(succeed, fail);
  } catch (thrown) {
    fail(thrown);
  }
  return succeed(result);
}

function startSpan(name: string, { log, attrs, kind, tracer }: WithSpanOptions, parent: Context): Span {
  const attributes = givenSpanAttributes(attrs, log);
  const chosen = tracer ?? tracerProvider().getTracer(log?.name || "spanlog");
  return chosen.startSpan(name, { kind, attributes }, parent);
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
  const { log, attrs, summary } = options;
  const level = toLevel(options.level ?? Level.info, 'option "level" of withSpan');
  const outer = contextManager().active();
  const hasSpan = options.level === undefined || (log ?? getLogger()).enabled(level);
  const span = hasSpan
    ? startSpan(name, options, outer)
    : trace.wrapSpanContext(trace.getSpanContext(outer) ?? INVALID_SPAN_CONTEXT);
  const context = hasSpan ? trace.setSpan(outer, span) : outer;
  const outerUnit = unitOf(currentScope());
  const job = summary ? new JobUnit(log ?? getLogger(), hasSpan ? context : undefined) : undefined;
  const run = (): unknown =>
    runAndEnd(
      () => fn(span),
      (failure) => {
        if (failure !== undefined) recordThrown(span, failure.err, log);
        if (hasSpan && (failure !== undefined || hasFailed(span))) outerUnit?.fail();
        job?.close({ name, level, attrs }, failure);
        span.end();
      },
    );
  return contextManager().with(context, job === undefined ? run : () => job.run(run)) as Settled<T>;
}
