import { type Attributes, type HrTime, SpanStatusCode, trace } from "@opentelemetry/api";
import { realClock } from "@spanlog/core";
import { contextManager } from "./registered.ts";
import type { ReadableSpan } from "./span-types.ts";
import { describeThrown } from "./thrown-on-span.ts";

/** A span that is never ended would otherwise be kept for ever. The oldest is forgotten first. */
const MOST_OPEN = 10_000;
/** An exit this soon after an uncaught error is its doing, also where the application first cleans up. */
const CRASH_MS = 5000;

/** A span of spanlog's own may have a function here, which adds what is known of it before it is sent unfinished. */
export const BEFORE_UNFINISHED: unique symbol = Symbol.for("spanlog.span.beforeUnfinished");

interface Crash {
  readonly at: number;
  readonly type: string;
  /** Those of its `exception` event. */
  readonly attributes: Attributes;
  /** The span in which it was thrown. */
  readonly spanId: string | undefined;
}

function crashOf(thrown: unknown): Crash {
  const { type = typeof thrown, attributes } = describeThrown(thrown, undefined);
  const spanId = trace.getSpanContext(contextManager().active())?.spanId;
  return { at: realClock.now(), spanId, type, attributes: { "exception.type": type, ...attributes } };
}

/** The present, but not before the span's start, which the SDK may have taken from another clock. */
function endTimeOf({ startTime }: ReadableSpan): HrTime {
  const now = Date.now();
  const isLater = now >= startTime[0] * 1000 + startTime[1] / 1e6;
  return isLater ? [Math.floor(now / 1000), (now % 1000) * 1e6 + 999_999] : startTime;
}

/** A copy that ends now. The span itself is the application's, and is left alone. */
function unfinishedCopy(span: ReadableSpan, crash: Crash | undefined): ReadableSpan {
  (span as { [BEFORE_UNFINISHED]?: () => void })[BEFORE_UNFINISHED]?.();
  const endTime = endTimeOf(span);
  const context = span.spanContext();
  const events = [...span.events];
  if (crash?.spanId === context.spanId)
    events.push({ name: "exception", time: endTime, attributes: crash.attributes });
  const hasFailed = span.status.code === SpanStatusCode.ERROR;
  return {
    // One by one, since some are getters, which a spread would miss.
    name: span.name,
    kind: span.kind,
    spanContext: () => context,
    parentSpanContext: span.parentSpanContext,
    startTime: span.startTime,
    links: span.links,
    resource: span.resource,
    instrumentationScope: span.instrumentationScope,
    droppedAttributesCount: span.droppedAttributesCount,
    droppedEventsCount: span.droppedEventsCount,
    droppedLinksCount: span.droppedLinksCount,
    endTime,
    events,
    attributes: { ...span.attributes, "spanlog.unfinished": true },
    status:
      crash === undefined || hasFailed
        ? span.status
        : { code: SpanStatusCode.ERROR, message: `the process crashed with ${crash.type}` },
  };
}

/** The spans that have started and not ended, so that an exit can send them too. */
export class OpenSpans {
  readonly #open = new Set<ReadableSpan>();
  #crash: Crash | undefined;

  add(span: ReadableSpan): void {
    const open = this.#open;
    if (open.add(span).size <= MOST_OPEN) return;
    // Many at once, since finding a Set's first member takes longer with each that was deleted.
    for (const oldest of open)
      if (open.size > MOST_OPEN * 0.9) open.delete(oldest);
      else break;
  }

  delete(span: ReadableSpan): void {
    this.#open.delete(span);
  }

  noteUncaught(thrown: unknown): void {
    this.#crash = crashOf(thrown);
  }

  /** Gives each open span with a copy of it that ends now, and forgets them. */
  takeAll(): [span: ReadableSpan, copy: ReadableSpan][] {
    const crash = this.#crash && realClock.now() - this.#crash.at < CRASH_MS ? this.#crash : undefined;
    const open = [...this.#open];
    this.#open.clear();
    return open.map((span) => [span, unfinishedCopy(span, crash)]);
  }
}
