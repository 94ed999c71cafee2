import { checkOptions, currentScope, Level, toValue } from "@spanlog/core";
import { severityNumber } from "./data-model.ts";
import { DELIVERY_RULES, Delivery } from "./delivery.ts";
import type { DeliveryOptions } from "./delivery-options.ts";
import { type DeliveryStats, noStats } from "./queue/ledger.ts";
import type { LogRecordProcessor, ReadableLogRecord } from "./sdk-types.ts";
import { isSdkDisabled } from "./variables.ts";
import { encodeSdkRecord, matchesItsEncoding } from "./wire/sdk-record-encoder.ts";

/** What {@link otlpProcessor} returns. */
export interface OtlpProcessor extends LogRecordProcessor {
  /** What has become of the records so far. */
  stats(): DeliveryStats;
}

const ERROR_SEVERITY = severityNumber(Level.error);

/** A processor that encodes each of the SDK's records into a delivery's queue. Its caller guards against feedback. */
export function queueProcessor(
  delivery: Delivery,
): OtlpProcessor & { onEmit(record: ReadableLogRecord): void } {
  const { queue } = delivery;
  return {
    onEmit(record: ReadableLogRecord): void {
      const body = typeof record.body === "string" ? record.body : toValue(record.body);
      if (!queue.admit((record.severityNumber ?? 0) >= ERROR_SEVERITY)) return;
      queue.resource = delivery.lateAttributes.originOf(record.resource);
      encodeSdkRecord(queue.batch, record, queue.resource, body);
      const isSame = queue.resource === record.resource && matchesItsEncoding(record);
      queue.commit(
        record.hrTimeObserved[0] * 1000 + record.hrTimeObserved[1] / 1e6,
        isSame ? record : undefined,
      );
    },
    forceFlush: async () => void (await delivery.flush()),
    shutdown: async () => void (await delivery.shutdown()),
    stats: () => delivery.stats(),
  };
}

/** spanlog's delivery as a `LogRecordProcessor`, to put in the place of `BatchLogRecordProcessor`. `OTEL_SDK_DISABLED` turns it off. */
export function otlpProcessor(options: DeliveryOptions = {}): OtlpProcessor {
  checkOptions("otlpProcessor", options, DELIVERY_RULES);
  if (isSdkDisabled(options.onError))
    return { onEmit() {}, async forceFlush() {}, async shutdown() {}, stats: noStats };
  const delivery = new Delivery(options, "http/json");
  const processor = queueProcessor(delivery);
  return {
    ...processor,
    onEmit(record: ReadableLogRecord): void {
      if (delivery.feedback.admits(currentScope())) processor.onEmit(record);
    },
  };
}
