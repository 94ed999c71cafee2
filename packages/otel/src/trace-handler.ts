import {
  beHandler,
  check,
  checkOptions,
  copyable,
  DEFAULT_SPAN_KEYS,
  type Handler,
  type LogRecord,
  listOf,
  must,
  type SpanKeys,
  WrappingHandler,
} from "@spanlog/core";
import { captureContexts, spanOf } from "@spanlog/otlp";
import { BaggageCopier } from "./baggage.ts";

/** The options of {@link traceHandler}. */
export interface TraceOptions {
  /** The keys of the ids in line formats: `trace_id`, `span_id` and `trace_flags` by default. */
  keys?: { traceId?: string; spanId?: string; traceFlags?: string } | undefined;
  /** Baggage keys to copy to top-level attributes of the same names. Any other attribute of such a name wins. */
  baggage?: readonly string[] | undefined;
}

class TraceHandler extends WrappingHandler {
  readonly #keys: SpanKeys;
  readonly #baggage: BaggageCopier | undefined;

  constructor(next: Handler, keys: SpanKeys, baggage: BaggageCopier | undefined) {
    super(next);
    this.#keys = keys;
    this.#baggage = baggage;
  }

  handle(given: LogRecord): void {
    const span = spanOf(given);
    const record = this.#baggage === undefined ? given : this.#baggage.copyTo(given);
    const unchanged = span === record.span && this.#keys === record.spanKeys;
    this.next.handle(unchanged ? record : copyable(record).withSpanIds(span, this.#keys));
  }

  protected around(next: Handler): Handler {
    return new TraceHandler(next, this.#keys, this.#baggage);
  }
}

const OTHER_BUILT_IN_KEYS = ["time", "level", "msg", "logger", "source", "service"];

function spanKeysOf(given: NonNullable<TraceOptions["keys"]>): SpanKeys {
  checkOptions("keys", given, { traceId: must.beText, spanId: must.beText, traceFlags: must.beText });
  const { traceId, spanId, traceFlags } = DEFAULT_SPAN_KEYS;
  const keys = {
    traceId: given.traceId ?? traceId,
    spanId: given.spanId ?? spanId,
    traceFlags: given.traceFlags ?? traceFlags,
  };
  const all = [...OTHER_BUILT_IN_KEYS, ...Object.values(keys)];
  const twice = all.find((key, index) => all.indexOf(key) !== index);
  if (twice !== undefined)
    throw new TypeError(`spanlog: option "keys" of traceHandler would write "${twice}" twice`);
  return keys;
}

/**
 * Stamps each record with the ids of the span that was active at the log call, if it is valid.
 *
 * @example
 * ```ts
 * import { createLogger, jsonHandler } from "spanlog";
 * import { traceHandler } from "spanlog/otel";
 *
 * const log = createLogger(traceHandler(jsonHandler()));
 * ```
 */
export function traceHandler(next: Handler, options: TraceOptions = {}): Handler {
  check("the first argument of traceHandler", next, beHandler);
  checkOptions("traceHandler", options, { keys: must.beObject, baggage: listOf(must.beText) });
  captureContexts();
  const keys = options.keys === undefined ? DEFAULT_SPAN_KEYS : spanKeysOf(options.keys);
  return new TraceHandler(
    next,
    keys,
    options.baggage?.length ? new BaggageCopier(options.baggage) : undefined,
  );
}
