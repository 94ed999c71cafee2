import { Level, LogRecord, type Source, type SpanIds } from "@spanlog/core";
import { type Item, logItemsOf, logOf, moveAttributeAside } from "@spanlog/otlp-json";
import type { SourceRecord } from "../site.ts";

/** A log record that came over OTLP. */
export interface ReceivedRecord extends Omit<SourceRecord, "cursor"> {
  /** The resource's `service.name`, or `unknown_service`. */
  readonly service: string;
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
}

export const UNKNOWN_SERVICE = "unknown_service";
const NO_SPAN_ID = "0".repeat(16);

function toRecord(item: Item): LogRecord {
  const { level = Level.info, span, attrs, ...log } = logOf(item);
  moveAttributeAside(attrs, "service");
  return LogRecord.from({
    ...log,
    level,
    span: span && { ...span, spanId: span.spanId || NO_SPAN_ID },
    attrs: { service: item.service ?? UNKNOWN_SERVICE, ...attrs },
  });
}

/**
 * The records of a request in the shape of OTLP JSON, each with its service as the attribute `service`, where
 * a query looks for it. Throws an `OtlpJsonError` for a wrong shape.
 */
export function recordsOf(request: unknown): LogRecord[] {
  return logItemsOf(request).map(toRecord);
}

/** A record of {@link recordsOf}, with its service in a field of its own. */
export function withService(record: Omit<SourceRecord, "cursor">): ReceivedRecord {
  const { time, level, message, logger, span, source } = record;
  const { service, ...attrs } = record.attrs;
  return { time, level, message, logger, span, source, service: String(service), attrs };
}
