import type { HrTime, SpanContext } from "@opentelemetry/api";
import type { ReadableSpan } from "../span-types.ts";
import type { BatchWriter, Origin } from "./batch-writer.ts";
import { type ProtoWriter, tag } from "./writer.ts";

// The fields of Span and of its parts, from trace.proto. A link begins as a span does.
const TRACE_ID = tag.sized(1);
const SPAN_ID = tag.sized(2);
const TRACE_STATE = tag.sized(3);
export const SPAN = {
  parentSpanId: tag.sized(4),
  name: tag.sized(5),
  kind: tag.varint(6),
  startTime: tag.fixed64(7),
  endTime: tag.fixed64(8),
  attributes: tag.sized(9),
  droppedAttributesCount: tag.varint(10),
  events: tag.sized(11),
  droppedEventsCount: tag.varint(12),
  links: tag.sized(13),
  droppedLinksCount: tag.varint(14),
  status: tag.sized(15),
} as const;
/** The tag of field 16 takes two bytes. */
const SPAN_FLAGS = [0x85, 0x01] as const;
const EVENT = { time: tag.fixed64(1), name: tag.sized(2), attributes: tag.sized(3), dropped: tag.varint(4) };
const LINK = { attributes: tag.sized(4), dropped: tag.varint(5), flags: tag.fixed32(6) };
export const STATUS = { message: tag.sized(2), code: tag.varint(3) } as const;

const HAS_IS_REMOTE = 0x100;
const IS_REMOTE = 0x200;

function flagsOf(traceFlags: number, isRemote: boolean | undefined): number {
  return (traceFlags & 0xff) | HAS_IS_REMOTE | (isRemote ? IS_REMOTE : 0);
}

function writeContext(out: ProtoWriter, { traceId, spanId, traceState }: SpanContext): void {
  out.id(TRACE_ID, traceId, 16);
  out.id(SPAN_ID, spanId, 8);
  const state = traceState?.serialize();
  if (state) out.string(TRACE_STATE, state);
}

/** The SDK takes any time from its caller. One that OTLP cannot hold is left unknown. */
function writeTime(out: ProtoWriter, fieldTag: number, [second, nanos]: HrTime): void {
  if (Number.isInteger(second) && second >= 0 && nanos >= 0) out.time(fieldTag, second, nanos);
}

function writeCount(out: ProtoWriter, fieldTag: number, count: number | undefined): void {
  if (count) out.integer(fieldTag, count);
}

function writeEvent(out: ProtoWriter, event: ReadableSpan["events"][number]): void {
  const start = out.begin(SPAN.events);
  writeTime(out, EVENT.time, event.time);
  out.string(EVENT.name, String(event.name));
  if (event.attributes) out.attributes(EVENT.attributes, event.attributes);
  writeCount(out, EVENT.dropped, event.droppedAttributesCount);
  out.end(start);
}

function writeLink(out: ProtoWriter, link: ReadableSpan["links"][number]): void {
  const start = out.begin(SPAN.links);
  writeContext(out, link.context);
  if (link.attributes) out.attributes(LINK.attributes, link.attributes);
  writeCount(out, LINK.dropped, link.droppedAttributesCount);
  out.fixed32(LINK.flags, flagsOf(link.context.traceFlags, link.context.isRemote));
  out.end(start);
}

/** Encodes a span of the OpenTelemetry SDK, as a record of an ExportTraceServiceRequest. */
export function encodeSpan(batch: BatchWriter, span: ReadableSpan, resource: Origin): void {
  const { out } = batch;
  const context = span.spanContext();
  const { parentSpanContext: parent, status } = span;
  batch.beginRecord(resource, span.instrumentationScope);
  writeContext(out, context);
  if (parent?.spanId) out.id(SPAN.parentSpanId, parent.spanId, 8);
  out.string(SPAN.name, String(span.name));
  // OTLP keeps 0 for a kind that is not known.
  if (Number.isInteger(span.kind)) out.integer(SPAN.kind, span.kind + 1);
  writeTime(out, SPAN.startTime, span.startTime);
  writeTime(out, SPAN.endTime, span.endTime);
  out.attributes(SPAN.attributes, span.attributes);
  writeCount(out, SPAN.droppedAttributesCount, span.droppedAttributesCount);
  for (const event of span.events) writeEvent(out, event);
  writeCount(out, SPAN.droppedEventsCount, span.droppedEventsCount);
  for (const link of span.links) writeLink(out, link);
  writeCount(out, SPAN.droppedLinksCount, span.droppedLinksCount);
  const start = out.begin(SPAN.status);
  if (status.message) out.string(STATUS.message, String(status.message));
  if (Number.isInteger(status.code)) writeCount(out, STATUS.code, status.code);
  out.end(start);
  out.byte(SPAN_FLAGS[0]);
  out.fixed32(SPAN_FLAGS[1], flagsOf(context.traceFlags, parent?.isRemote));
  batch.endRecord();
}
