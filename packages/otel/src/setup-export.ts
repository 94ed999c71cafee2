import { type Handler, LevelRules, report } from "@spanlog/core";
import {
  Delivery,
  deliveryRuntime,
  encodingHandler,
  type LogRecordProcessor,
  queueProcessor,
  type ResourceDescription,
  type Tracing,
} from "@spanlog/otlp";
import type { Environment } from "./environment.ts";
import type { LoggerProviderLike } from "./logs-api.ts";
import { logsApiHandler } from "./otel-handler.ts";
import { renewedProvider } from "./renewed-provider.ts";
import type { SetupOptions } from "./setup-options.ts";
import type { SetupOutput } from "./setup-output.ts";
import { withUncheckedAttributes } from "./unchecked-attributes.ts";

/** The exporting side of `setup`. */
export interface Export {
  /** A new output onto the same export, with or without `code.*`. Undefined if nothing is exported. */
  outputWith(source: boolean | undefined): SetupOutput | undefined;
  readonly delivery: Delivery | undefined;
  /** Undefined unless `traces` has registered a provider. */
  readonly tracing: Tracing | undefined;
  /** Whether `traces` is on, whoever has registered the provider. */
  readonly tracesRequests: boolean;
  /** Calls the method on the user's own processors. Never rejects. */
  settleProcessors(method: "forceFlush" | "shutdown"): Promise<unknown>;
}

/**
 * By default a record goes through otelHandler and sdk-logs into the queue. Protobuf, and JSON on runtimes other
 * than Node, go straight to the queue unless there are processors. The provider is never made global.
 */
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

  const tracesRequests = enabled && options.traces === true;
  const tracing = tracesRequests ? runtime.startTracing?.({ otlp, resource, onError }) : undefined;

  const { flatten, exporter } = otlp || {};
  if (delivery !== undefined) delivery.queue.resource = { attributes: resource.given };

  function throughSdk(processors: readonly LogRecordProcessor[], source: boolean | undefined): Handler {
    const { LoggerProvider } = runtime.sdkLogs();
    const userSeesRecords = own.length > 0 || exporter !== undefined;
    const currentProvider = renewedProvider((attributeCountLimit) => {
      const providerWith = (...first: LogRecordProcessor[]): LoggerProviderLike =>
        new LoggerProvider({
          resource: resource.whole(),
          logRecordLimits: { attributeCountLimit },
          processors: [...first, ...processors],
        });
      return userSeesRecords ? providerWith() : withUncheckedAttributes(providerWith);
    });
    return logsApiHandler(currentProvider, { level: "all", source, flatten, onError }, delivery?.feedback);
  }

  function toDelivery(to: Delivery, source: boolean | undefined): Handler {
    const needsSdk = own.length > 0 || (!to.sendsProtobuf && runtime.makesJsonBySdk);
    if (needsSdk) return throughSdk([...own, queueProcessor(to)], source);
    return encodingHandler(to, resource, new LevelRules("all"), { source, flatten });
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
  return { outputWith, delivery, tracing, tracesRequests, settleProcessors };
}
