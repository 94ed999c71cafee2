import type { HrTime } from "@opentelemetry/api";
import type { ReadableLogRecord } from "../sdk-types.ts";
import { type BatchWriter, type Origin, RECORD } from "./batch-writer.ts";
import type { ProtoWriter } from "./writer.ts";

function writeTime(out: ProtoWriter, fieldTag: number, [second, nanos]: HrTime): void {
  if (Number.isInteger(second) && second >= 0) out.time(fieldTag, second, nanos);
  else out.sawFragileValue = true;
}

/** Encodes a record of the OpenTelemetry SDK. The SDK does not check a body, so it is given apart, made safe. */
export function encodeSdkRecord(
  batch: BatchWriter,
  record: ReadableLogRecord,
  resource: Origin,
  body: unknown,
): void {
  const { out } = batch;
  batch.beginRecord(resource, record.instrumentationScope);
  writeTime(out, RECORD.time, record.hrTime);
  writeTime(out, RECORD.observedTime, record.hrTimeObserved);
  if (Number.isInteger(record.severityNumber))
    out.integer(RECORD.severityNumber, record.severityNumber as number);
  if (record.severityText) out.string(RECORD.severityText, String(record.severityText));
  if (record.eventName) out.string(RECORD.eventName, String(record.eventName));
  if (record.spanContext) batch.span(record.spanContext);
  if (body !== undefined) out.value(RECORD.body, body);
  out.attributes(RECORD.attributes, record.attributes);
  if (record.droppedAttributesCount)
    out.integer(RECORD.droppedAttributesCount, record.droppedAttributesCount);
  batch.endRecord();
}
