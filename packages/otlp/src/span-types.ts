// The shapes that both generations of OpenTelemetry's tracing SDK share. Public types name these, because an
// application may have either installed.
import type { Attributes, HrTime, Link, SpanContext, SpanKind, SpanStatus } from "@opentelemetry/api";
import type { Resource } from "./sdk-types.ts";

/** A span as a processor gets it. */
export interface ReadableSpan {
  readonly name: string;
  readonly kind: SpanKind;
  readonly spanContext: () => SpanContext;
  readonly parentSpanContext?: SpanContext | undefined;
  readonly startTime: HrTime;
  readonly endTime: HrTime;
  readonly status: SpanStatus;
  readonly attributes: Attributes;
  readonly links: readonly Link[];
  readonly events: readonly {
    readonly time: HrTime;
    readonly name: string;
    readonly attributes?: Attributes | undefined;
    readonly droppedAttributesCount?: number | undefined;
  }[];
  readonly resource: Resource;
  readonly instrumentationScope: {
    readonly name: string;
    readonly version?: string | undefined;
    readonly schemaUrl?: string | undefined;
  };
  readonly droppedAttributesCount: number;
  readonly droppedEventsCount: number;
  readonly droppedLinksCount: number;
}

/** A `SpanProcessor` of either generation. */
export interface SpanProcessor {
  /** Called with each span that is recorded, as it starts. */
  onStart(span: ReadableSpan): void;
  /** Called with each such span once it has ended. */
  onEnd(span: ReadableSpan): void;
  /** Exports what it holds. */
  forceFlush(): Promise<void>;
  /** Exports what it holds, and ends. */
  shutdown(): Promise<void>;
}
