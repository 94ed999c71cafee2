import type { HrTime } from "@opentelemetry/api";
import { digitsBeyondInt64, MESSAGES_PER_LIST, MESSAGES_PER_MAP, ROOM_IN_VALUE } from "../data-model.ts";
import type { ReadableLogRecord } from "../sdk-types.ts";
import { type BatchWriter, type Origin, RECORD } from "./batch-writer.ts";
import type { ProtoWriter } from "./writer.ts";

const isValidTime = ([second]: HrTime): boolean => Number.isInteger(second) && second >= 0;

function writeTime(out: ProtoWriter, fieldTag: number, time: HrTime): void {
  if (isValidTime(time)) out.time(fieldTag, time[0], time[1]);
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

/** False for what the encoding changes (a broken string, a number that no int64 or JSON holds, too much depth), and for bytes, which the SDK does not copy. */
function isEncodedAsItIs(value: unknown, room: number): boolean {
  if (typeof value === "string") return value.isWellFormed();
  if (typeof value === "number") return Number.isFinite(value) && digitsBeyondInt64(value) === undefined;
  if (typeof value !== "object" || value === null) return typeof value === "boolean" || value == null;
  const roomInside = room - (Array.isArray(value) ? MESSAGES_PER_LIST : MESSAGES_PER_MAP);
  return roomInside >= 0 && !ArrayBuffer.isView(value) && areEncodedAsTheyAre(value, roomInside);
}

function areEncodedAsTheyAre(members: object, room: number): boolean {
  for (const key in members)
    if (!key.isWellFormed() || !isEncodedAsItIs(members[key as keyof object], room)) return false;
  return true;
}

/** Whether an exporter that gets this record later will send what {@link encodeSdkRecord} wrote of it. */
export function matchesItsEncoding(record: ReadableLogRecord): boolean {
  const { body, eventName, severityText, instrumentationScope, attributes } = record;
  return (
    isValidTime(record.hrTime) &&
    isValidTime(record.hrTimeObserved) &&
    // With no room, a body that is an object fails. The SDK does not copy it, so it could still change.
    isEncodedAsItIs(body, 0) &&
    isEncodedAsItIs(eventName, 0) &&
    isEncodedAsItIs(severityText, 0) &&
    isEncodedAsItIs(instrumentationScope.name, 0) &&
    areEncodedAsTheyAre(attributes, ROOM_IN_VALUE)
  );
}
