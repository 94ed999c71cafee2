import { Level, LogRecord, type Source, type SpanIds } from "@spanlog/core";
import { type Item, logItemsOf, logOf, moveAttributeAside } from "@spanlog/otlp-json";
import type { SourceRecord } from "../site.ts";
import { resourceOf, type Sent } from "./resources.ts";

/** A log record that came over OTLP. */
export interface ReceivedRecord extends Omit<SourceRecord, "cursor"> {
  /** The resource's `service.name`, or `unknown_service`. */
  readonly service: string;
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
}

const NO_SPAN_ID = "0".repeat(16);

function toRecord(item: Item): Sent<ReceivedRecord> {
  const log = logOf(item);
  moveAttributeAside(log.attrs, "service");
  // For the value rules, and the time of a record that has none.
  const { time, level, message, logger, span, source, attrs } = LogRecord.from({
    ...log,
    level: log.level ?? Level.info,
    span: log.span && { ...log.span, spanId: log.span.spanId || NO_SPAN_ID },
  });
  const from = resourceOf(item);
  return { item: { time, level, message, logger, span, source, attrs, ...from }, from };
}

/** The records of a request in the shape of OTLP JSON. Throws an `OtlpJsonError` for a wrong shape. */
export function recordsOf(request: unknown): Sent<ReceivedRecord>[] {
  return logItemsOf(request).map(toRecord);
}
