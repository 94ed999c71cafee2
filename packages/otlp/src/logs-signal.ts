import { Level } from "@spanlog/core";
import { severityNumber } from "./data-model.ts";
import type { Signal } from "./signal.ts";
import { BatchWriter, RECORD } from "./wire/batch-writer.ts";
import { cursorAtField } from "./wire/cursor.ts";
import { decodeLogsRequest } from "./wire/logs-request.ts";

export const LOGS: Signal = {
  name: "logs",
  noun: "log record",
  grpcMethod: "/opentelemetry.proto.collector.logs.v1.LogsService/Export",
  announcesLosses: true,
  outwaitsRefusal: true,
  sendsOddNumbersAsText: true,
  decode: decodeLogsRequest,
  isError: (record) =>
    (cursorAtField(record, RECORD.severityNumber)?.varint() ?? 0) >= severityNumber(Level.error),
  ownRequest(resource, message, attributes) {
    const batch = new BatchWriter();
    const now = Date.now();
    batch.beginRecord(resource, { name: "spanlog" });
    for (const field of [RECORD.time, RECORD.observedTime])
      batch.out.time(field, Math.floor(now / 1000), (now % 1000) * 1e6);
    batch.out.integer(RECORD.severityNumber, severityNumber(Level.warn));
    batch.out.string(RECORD.severityText, "WARN");
    batch.out.value(RECORD.body, message);
    batch.out.attributes(RECORD.attributes, attributes);
    batch.endRecord();
    return batch.take();
  },
};
