import { SpanStatusCode, TraceFlags } from "@opentelemetry/api";
import { checkOptions, messageOf, platform } from "@spanlog/core";
import { DELIVERY_RULES, Delivery } from "./delivery.ts";
import type { DeliveryOptions, FlushOptions } from "./delivery-options.ts";
import type { Endpoint } from "./endpoint.ts";
import { OpenSpans } from "./open-spans.ts";
import { type DeliveryStats, noStats } from "./queue/ledger.ts";
import type { ReadableSpan, SpanProcessor } from "./span-types.ts";
import { TRACES } from "./traces-signal.ts";
import { isSdkDisabled } from "./variables.ts";
import { encodeSpan } from "./wire/span-encoder.ts";

/** The options of {@link otlpSpanProcessor}. Its `url` is that for traces, such as `http://localhost:4318/v1/traces`. */
export interface SpanProcessorOptions extends Omit<DeliveryOptions, "exporter"> {}

/** What {@link otlpSpanProcessor} returns. */
export interface OtlpSpanProcessor extends SpanProcessor {
  /** What has become of the spans so far. */
  stats(): DeliveryStats;
}

const isSampled = (span: ReadableSpan): boolean => (span.spanContext().traceFlags & TraceFlags.SAMPLED) !== 0;

/** A delivery of spans, and the processor that feeds it. */
export class SpanExport implements OtlpSpanProcessor {
  readonly delivery: Delivery;
  readonly #open = new OpenSpans();
  readonly #sentUnfinished = new WeakSet<ReadableSpan>();
  #isClosing = false;

  /** An `endpoint` takes the place of what the options and the variables say of it. */
  constructor(options: SpanProcessorOptions, endpoint?: Endpoint) {
    this.delivery = new Delivery(
      options,
      "http/protobuf",
      TRACES,
      {
        onUncaught: (thrown) => this.#open.noteUncaught(thrown),
        beforeExit: () => this.#acceptUnfinished(),
      },
      endpoint,
    );
  }

  onStart(span: ReadableSpan): void {
    if (isSampled(span)) this.#open.add(span);
  }

  onEnd(span: ReadableSpan): void {
    this.#open.delete(span);
    // If the process lives on after all, the span's real end is worth a repeat.
    const isRepeat = (this.#isClosing || platform.isExiting()) && this.#sentUnfinished.has(span);
    if (isRepeat || !isSampled(span)) return;
    this.#accept(span, span.status.code === SpanStatusCode.ERROR);
  }

  async forceFlush(): Promise<void> {
    await this.delivery.flush();
  }

  async shutdown(): Promise<void> {
    await this.close();
  }

  /** The delivery's shutdown, with the spans that are still open. */
  close(options?: FlushOptions): Promise<boolean> {
    this.#isClosing = true;
    this.#acceptUnfinished();
    return this.delivery.shutdown(options);
  }

  stats(): DeliveryStats {
    return this.delivery.stats();
  }

  #acceptUnfinished(): void {
    for (const [span, copy] of this.#open.takeAll()) {
      this.#sentUnfinished.add(span);
      this.#accept(copy, true);
    }
  }

  #accept(span: ReadableSpan, takesReserve: boolean): void {
    const { queue, lateAttributes } = this.delivery;
    if (!queue.admit(takesReserve)) return;
    queue.resource = lateAttributes.originOf(span.resource);
    try {
      encodeSpan(queue.batch, span, queue.resource);
    } catch (thrown) {
      // The SDK does not check a link, and `span.end()` must not throw.
      queue.ledger.accepted++;
      queue.ledger.drop("refused", 1, `it cannot be encoded: ${messageOf(thrown)}`, "malformed");
      return;
    }
    queue.commit(Date.now());
  }
}

/**
 * spanlog's delivery as a `SpanProcessor`, to put in the place of `BatchSpanProcessor`. Each span is kept until it is
 * delivered or counted as lost, through an exit or a crash too. `OTEL_SDK_DISABLED` turns it off.
 *
 * @example
 * ```ts
 * import { TracerProvider } from "@opentelemetry/sdk-trace";
 * import { otlpSpanProcessor } from "spanlog/otlp";
 *
 * new TracerProvider({ spanProcessors: [otlpSpanProcessor()] });
 * ```
 */
export function otlpSpanProcessor(options: SpanProcessorOptions = {}): OtlpSpanProcessor {
  const { exporter: _, ...rules } = DELIVERY_RULES;
  checkOptions("otlpSpanProcessor", options, rules);
  if (isSdkDisabled(options.onError))
    return { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {}, stats: noStats };
  return new SpanExport(options);
}
