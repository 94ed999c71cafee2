import { type ByteBuffer, jsonText, type Values } from "@spanlog/core";
import { toMicroseconds } from "../formats/duration.ts";
import { isoTime, jsonFormat } from "../formats/lines.ts";
import { parsedOf } from "../remote/records.ts";
import type { Row } from "./outline.ts";
import { type Extent, offsetOf } from "./tree.ts";

/** Appends a row as one line: its `depth` and `offset_ms`, with a `span` or with a `record` as `search` gives it. */
export function rowJson(traceId: string, extent: Extent, zone = "UTC"): (out: ByteBuffer, row: Row) => void {
  const timeText = isoTime(zone);
  const writeRecord = jsonFormat(zone);
  return (out, row) => {
    const { depth, span, record } = row;
    out.utf8(`{"depth":${depth},"offset_ms":${toMicroseconds(offsetOf(row, extent))},`);
    if (record !== undefined) {
      out.utf8('"record":');
      writeRecord(out, parsedOf(record));
      out.length -= "\n".length;
    } else if (span !== undefined) {
      const fields = {
        time: timeText(Math.floor(span.start)),
        name: span.name,
        service: span.service,
        duration_ms: toMicroseconds(span.end - span.start),
        failed: span.failed,
        status_message: span.statusMessage,
        trace_id: traceId,
        span_id: span.spanId,
        parent_span_id: span.parentSpanId,
        kind: span.kind,
        attrs: span.attrs,
        links: span.links?.map((link) => ({
          trace_id: link.traceId,
          span_id: link.spanId,
          attrs: link.attrs,
        })),
        scope: span.scope,
        resource: span.resource,
      };
      // The round trip leaves out what is undefined.
      out.utf8(`"span":${jsonText(JSON.parse(JSON.stringify(fields)) as Values)}`);
    }
    out.utf8("}\n");
  };
}
