import { type Handler, LevelRules, limits, report } from "@spanlog/core";
import {
  Delivery,
  deliveryRuntime,
  encodingHandler,
  type LogRecordProcessor,
  queueProcessor,
  type ResourceDescription,
} from "@spanlog/otlp";
import { deferredRecords } from "./deferred-records.ts";
import type { Environment } from "./environment.ts";
import type { LoggerProviderLike } from "./logs-api.ts";
import { logsApiHandler } from "./otel-handler.ts";
import { renewedProvider } from "./renewed-provider.ts";
import type { SetupOptions } from "./setup-options.ts";
import type { SetupOutput } from "./setup-output.ts";

/** The exporting side of `setup`. */
export interface Export {
  /** A new output onto the same export, with or without `code.*`. Undefined if nothing is exported. */
  outputWith(source: boolean | undefined): SetupOutput | undefined;
  readonly delivery: Delivery | undefined;
  /** Calls the method on the user's own processors. Never rejects. */
  settleProcessors(method: "forceFlush" | "shutdown"): Promise<unknown>;
}

/** Protobuf, and off Node JSON too, skips the SDK, unless processors need its records. The provider is never made global. */
export function setupExport(
  options: SetupOptions,
  resource: ResourceDescription,
  service: string | undefined,
  env: Environment,
): Export {
  const { otlp, onError } = options;
  const runtime = deliveryRuntime().setup;
  const enabled = !env.sdkDisabled();
  const own = enabled ? (options.processors ?? []) : [];
  const exports = enabled && (otlp === undefined ? env.exportsOtlp() : otlp !== false);
  const delivery = exports ? new Delivery({ onError, ...otlp }, "http/json") : undefined;

  const { flatten, exporter } = otlp || {};
  if (delivery !== undefined) delivery.queue.resource = { attributes: resource.given };

  function providerWith(...processors: readonly LogRecordProcessor[]): LoggerProviderLike {
    const { LoggerProvider } = runtime.sdkLogs();
    return renewedProvider(
      () =>
        new LoggerProvider({
          resource: resource.whole(),
          logRecordLimits: { attributeCountLimit: limits.otlpAttributes },
          processors: [...processors],
        }),
    );
  }

  function throughSdk(processors: readonly LogRecordProcessor[], source: boolean | undefined): Handler {
    const provider = providerWith(...processors);
    return logsApiHandler({ provider, level: "all", source, flatten, onError }, delivery?.feedback);
  }

  function toDelivery(to: Delivery, source: boolean | undefined): Handler {
    const wantsSdkRecords = !to.sendsProtobuf && runtime.makesJsonBySdk;
    // A user's processor or exporter gets the record that the SDK makes at the call, in the call's context.
    if (own.length > 0 || (wantsSdkRecords && exporter !== undefined))
      return throughSdk([...own, queueProcessor(to)], source);
    const originalOf = wantsSdkRecords ? deferredRecords(providerWith) : undefined;
    return encodingHandler(to, resource, new LevelRules("all"), { source, flatten }, originalOf);
  }

  function outputWith(source: boolean | undefined): SetupOutput | undefined {
    if (delivery === undefined)
      return own.length === 0 ? undefined : { handler: throughSdk(own, source), service, targets: () => own };
    const handler = toDelivery(delivery, source);
    return {
      handler,
      service,
      targets: () => [delivery.target, ...own],
      // The processors always run, since they may change what the collector gets.
      handlerFor: (targets) => (targets.includes(delivery.target) ? handler : throughSdk(own, source)),
    };
  }

  const settleProcessors: Export["settleProcessors"] = (method) =>
    Promise.all(
      own.map(async (processor) => {
        try {
          await processor[method]();
        } catch (thrown) {
          report(onError, `a log record processor failed to ${method}`, thrown);
        }
      }),
    );
  return { outputWith, delivery, settleProcessors };
}
