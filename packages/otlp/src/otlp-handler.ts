import {
  capture,
  checkOptions,
  discardHandler,
  type Handler,
  Level,
  type LevelOption,
  type LevelRules,
  must,
  OutputHandler,
  rulesOption,
} from "@spanlog/core";
import { captureContexts } from "./active-span.ts";
import type { ContentOptions } from "./content.ts";
import { DELIVERY_RULES, Delivery } from "./delivery.ts";
import type { DeliveryOptions, FlushOptions } from "./delivery-options.ts";
import { chosenDetectors } from "./detectors.ts";
import { type DeliveryStats, noStats } from "./queue/ledger.ts";
import { describeResource, type ResourceDescription, type ResourceOptions } from "./resource.ts";
import { isSdkDisabled } from "./variables.ts";
import { type EncoderOptions, RecordEncoder } from "./wire/record-encoder.ts";

/** The options of {@link otlpHandler}. */
export interface OtlpOptions extends DeliveryOptions, ResourceOptions, ContentOptions {
  /** The least level exported. Info by default. */
  level?: LevelOption | undefined;
}

/** What {@link otlpHandler} returns. */
export interface OtlpHandler extends Handler, AsyncDisposable {
  /** What has become of the records so far. */
  stats(): DeliveryStats;
  /** Waits for what was logged so far. True if it arrived, and nothing was lost since the last flush. */
  flush(options?: FlushOptions): Promise<boolean>;
  /** Flushes and stops. What is left is spooled or counted as lost. It may be called more than once. */
  close(options?: FlushOptions): Promise<boolean>;
}

/** A handler that encodes each record straight into a delivery's queue. */
export function encodingHandler(
  delivery: Delivery,
  resource: ResourceDescription,
  least: LevelRules,
  content: EncoderOptions,
): Handler {
  const { queue } = delivery;
  queue.resource = { attributes: resource.given };
  const encoder = new RecordEncoder(content);
  captureContexts();
  if (content.source) capture.source = true;
  return new OutputHandler({
    levels: least,
    write(record, bindings) {
      if (!delivery.feedback.admits(record.scope)) return;
      const merged = encoder.merge(record, bindings);
      queue.resource = delivery.lateAttributes.originOf(resource.whole());
      if (!queue.admit(record.level >= Level.error)) return;
      encoder.encode(queue.batch, queue.resource, record, bindings, merged);
      queue.commit(record.time);
    },
    flush: () => delivery.flush(),
    close: () => delivery.shutdown(),
  });
}

function disabledHandler(): OtlpHandler {
  const done = async (): Promise<boolean> => true;
  return Object.assign(discardHandler(), {
    stats: noStats,
    flush: done,
    close: done,
    [Symbol.asyncDispose]: async () => {},
  });
}

/**
 * Exports records to a collector with the ids of the span active at the call, without the OpenTelemetry
 * SDK: each is encoded as OTLP protobuf at the call, and kept until it is delivered or counted as lost.
 * `OTEL_SDK_DISABLED` turns it off.
 *
 * @example
 * ```ts
 * import { createLogger } from "spanlog";
 * import { otlpHandler } from "spanlog/otlp";
 *
 * const log = createLogger(otlpHandler({ url: "http://localhost:4318/v1/logs" }));
 * ```
 */
export function otlpHandler(options: OtlpOptions = {}): OtlpHandler {
  checkOptions("otlpHandler", options, {
    ...DELIVERY_RULES,
    service: must.beText,
    resource: must.beObject,
    level: must.beCheckedLater,
    source: must.beBoolean,
    flatten: must.beBoolean,
  });
  const least = rulesOption("otlpHandler", options.level);
  if (isSdkDisabled(options.onError)) return disabledHandler();
  const resource = describeResource(options, chosenDetectors(options.onError));
  const delivery = new Delivery(options, "http/protobuf");
  return Object.assign(encodingHandler(delivery, resource, least, options), {
    stats: () => delivery.stats(),
    flush: (flushOptions?: FlushOptions) => delivery.flush(flushOptions),
    close: (flushOptions?: FlushOptions) => delivery.shutdown(flushOptions),
    [Symbol.asyncDispose]: async () => void (await delivery.shutdown()),
  });
}
