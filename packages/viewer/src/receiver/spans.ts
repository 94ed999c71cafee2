// Spans are kept as log records, so that a recorder bounds their memory and finds them by trace.
import { jsonText, LogRecord } from "@spanlog/core";
import type { Recorder } from "@spanlog/memory";
import {
  type Attributes,
  addAttribute,
  attributesAt,
  enumAt,
  type Item,
  idAt,
  itemsOf,
  type Message,
  messageAt,
  messagesAt,
  restoreError,
  textAt,
  timeAt,
} from "@spanlog/otlp-json";
import type { ViewSpan } from "../protocol.ts";
import { UNKNOWN_SERVICE } from "./logs.ts";

const STATUS_CODES = ["STATUS_CODE_UNSET", "STATUS_CODE_OK", "STATUS_CODE_ERROR"];
const STATUS_ERROR = 2;

/** A span's attributes, with its first exception as `err` and its other events as `events`. */
function attributesOf(span: Message, start: number): Attributes {
  const attrs = attributesAt(span);
  const events: Attributes[] = [];
  let hasError = false;
  for (const event of messagesAt(span, "events")) {
    const own = attributesAt(event);
    const isError: boolean = !hasError && restoreError(own, attrs);
    hasError ||= isError;
    if (isError && Object.keys(own).length === 0) continue;
    const afterMs = Number(((timeAt(event, "timeUnixNano") ?? start) - start).toFixed(3));
    events.push({ name: textAt(event, "name"), afterMs, attrs: own });
  }
  if (events.length > 0) addAttribute(attrs, "events", events);
  return attrs;
}

function toRecord({ fields: span, service = UNKNOWN_SERVICE }: Item): LogRecord | undefined {
  const traceId = idAt(span, "traceId", 16);
  const spanId = idAt(span, "spanId", 8);
  if (traceId === undefined || spanId === undefined) return undefined;
  const ended = timeAt(span, "endTimeUnixNano");
  const start = timeAt(span, "startTimeUnixNano") ?? ended ?? Date.now();
  const status = messageAt(span, "status");
  const rest: Omit<ViewSpan, "spanId" | "name" | "attrs"> = {
    parentSpanId: idAt(span, "parentSpanId", 8),
    service,
    start,
    end: Math.max(start, ended ?? start),
    failed: enumAt(status, "code", STATUS_CODES) === STATUS_ERROR,
    statusMessage: textAt(status, "message") || undefined,
  };
  return LogRecord.from({
    message: textAt(span, "name"),
    span: { traceId, spanId, traceFlags: 0 },
    attrs: { ...rest, attrs: attributesOf(span, start) },
  });
}

/**
 * The spans of a request in the shape of OTLP JSON, and the number that have no valid ids. Throws an
 * `HttpError` for a wrong shape.
 */
export function spansOf(request: unknown): { spans: LogRecord[]; rejected: number } {
  const items = itemsOf(request, ["resourceSpans", "scopeSpans", "spans"]);
  const spans = items.flatMap((item) => toRecord(item) ?? []);
  return { spans, rejected: items.length - spans.length };
}

/** A trace's spans by their start. One that a sender's retry brought twice is given once. */
export function spansIn(recorder: Recorder, traceId: string): ViewSpan[] {
  const spans = new Map<string, ViewSpan>();
  for (const { record } of recorder.query({ traceId })) {
    const spanId = record.span?.spanId ?? "";
    const rest = JSON.parse(jsonText(record.attrs));
    spans.set(spanId, { spanId, name: record.message, attrs: {}, ...rest });
  }
  return [...spans.values()].sort((a, b) => a.start - b.start);
}
