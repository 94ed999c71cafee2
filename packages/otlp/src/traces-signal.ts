import { type HrTime, SpanKind, SpanStatusCode } from "@opentelemetry/api";
import type { Resource } from "./sdk-types.ts";
import type { Signal } from "./signal.ts";
import { BatchWriter } from "./wire/batch-writer.ts";
import { cursorAtField } from "./wire/cursor.ts";
import { encodeSpan, SPAN, STATUS } from "./wire/span-encoder.ts";
import { decodeTracesRequest } from "./wire/traces-request.ts";

const randomId = (digits: number): string =>
  Array.from({ length: digits }, () => (1 + Math.floor(Math.random() * 15)).toString(16)).join("");

export const TRACES: Signal = {
  name: "traces",
  noun: "span",
  grpcMethod: "/opentelemetry.proto.collector.trace.v1.TraceService/Export",
  // It would be a trace of its own, among the application's.
  announcesLosses: false,
  outwaitsRefusal: false,
  sendsOddNumbersAsText: false,
  decode: decodeTracesRequest,
  isError(span) {
    const cursor = cursorAtField(span, SPAN.status);
    const status = cursor && span.subarray(cursor.delimited(), cursor.position);
    return status !== undefined && cursorAtField(status, STATUS.code)?.varint() === SpanStatusCode.ERROR;
  },
  ownRequest(resource, name, attributes) {
    const batch = new BatchWriter();
    const time: HrTime = [Math.floor(Date.now() / 1000), 0];
    const span = {
      name,
      kind: SpanKind.INTERNAL,
      spanContext: () => ({ traceId: randomId(32), spanId: randomId(16), traceFlags: 1 }),
      startTime: time,
      endTime: time,
      status: { code: SpanStatusCode.UNSET },
      attributes,
      links: [],
      events: [],
      resource: resource as Resource,
      instrumentationScope: { name: "spanlog" },
      droppedAttributesCount: 0,
      droppedEventsCount: 0,
      droppedLinksCount: 0,
    };
    encodeSpan(batch, span, resource);
    return batch.take();
  },
};
