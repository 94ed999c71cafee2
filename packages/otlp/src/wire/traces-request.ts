import { KEY_VALUE, RESOURCE, SCOPE } from "./common-messages.ts";
import { decode, Schema } from "./reader.ts";

const EVENT = new Schema({
  1: ["timeUnixNano", "fixed64"],
  2: ["name", "string"],
  3: ["attributes", KEY_VALUE, "repeated"],
  4: ["droppedAttributesCount", "uint32"],
});

const LINK = new Schema({
  1: ["traceId", "id"],
  2: ["spanId", "id"],
  3: ["traceState", "string"],
  4: ["attributes", KEY_VALUE, "repeated"],
  5: ["droppedAttributesCount", "uint32"],
  6: ["flags", "fixed32"],
});

const SPAN = new Schema({
  1: ["traceId", "id"],
  2: ["spanId", "id"],
  3: ["traceState", "string"],
  4: ["parentSpanId", "id"],
  5: ["name", "string"],
  6: ["kind", "enum"],
  7: ["startTimeUnixNano", "fixed64"],
  8: ["endTimeUnixNano", "fixed64"],
  9: ["attributes", KEY_VALUE, "repeated"],
  10: ["droppedAttributesCount", "uint32"],
  11: ["events", EVENT, "repeated"],
  12: ["droppedEventsCount", "uint32"],
  13: ["links", LINK, "repeated"],
  14: ["droppedLinksCount", "uint32"],
  15: ["status", new Schema({ 2: ["message", "string"], 3: ["code", "enum"] })],
  16: ["flags", "fixed32"],
});

const SCOPE_SPANS = new Schema({
  1: ["scope", SCOPE],
  2: ["spans", SPAN, "repeated"],
  3: ["schemaUrl", "string"],
});
const RESOURCE_SPANS = new Schema({
  1: ["resource", RESOURCE],
  2: ["scopeSpans", SCOPE_SPANS, "repeated"],
  3: ["schemaUrl", "string"],
});
const TRACES_REQUEST = new Schema({ 1: ["resourceSpans", RESOURCE_SPANS, "repeated"] });

/** Reads a protobuf `ExportTraceServiceRequest` into the shape of OTLP JSON. Throws `DecodeError`. */
export function decodeTracesRequest(body: Uint8Array, maxDepth?: number, maxMessages?: number): object {
  return decode(TRACES_REQUEST, body, maxDepth, maxMessages);
}
