import { BatchWriter, type Origin, RECORD } from "../wire/batch-writer.ts";

const WARN = 13;

/** A request with one warning of spanlog's own. Each has `spanlog.dropped`, by which a query can tell them. */
export function ownRecordRequest(
  resource: Origin,
  message: string,
  attributes: { "spanlog.dropped": number },
): Uint8Array {
  const batch = new BatchWriter();
  const now = Date.now();
  batch.beginRecord(resource, { name: "spanlog" });
  for (const field of [RECORD.time, RECORD.observedTime])
    batch.out.time(field, Math.floor(now / 1000), (now % 1000) * 1e6);
  batch.out.integer(RECORD.severityNumber, WARN);
  batch.out.string(RECORD.severityText, "WARN");
  batch.out.value(RECORD.body, message);
  batch.out.attributes(RECORD.attributes, attributes);
  batch.endRecord();
  return batch.take();
}
