export { captureContexts, contextOf, spanOf } from "./active-span.ts";
export { type Content, type ContentOptions, contentOf } from "./content.ts";
export {
  attributesOf,
  nanosInSecond,
  scopeName,
  sdkAttributes,
  severityNumber,
} from "./data-model.ts";
export { type Deadline, within } from "./deadline.ts";
export { DELIVERY_RULES, Delivery, timeoutOf } from "./delivery.ts";
export type { DeliveryOptions, FlushOptions } from "./delivery-options.ts";
export { chosenDetectors, INSTANCE_ID, instanceIdOfTraces, unlessRefused } from "./detectors.ts";
export type { Endpoint } from "./endpoint.ts";
export { stackTraceOf } from "./exception.ts";
export { dottedKeys } from "./flatten.ts";
export { deliveryMetrics } from "./metrics.ts";
export { BEFORE_UNFINISHED } from "./open-spans.ts";
export {
  encodingHandler,
  type OtlpHandler,
  type OtlpOptions,
  otlpHandler,
} from "./otlp-handler.ts";
export { type OtlpProcessor, otlpProcessor, queueProcessor } from "./processor.ts";
export { type BlockingDrain, drainBlocking } from "./queue/blocking-drain.ts";
export { asExport } from "./queue/exporting.ts";
export { type DeliveryStats, type DropReason, noDrops, noStats } from "./queue/ledger.ts";
export { BATCH_DELAY_MS, Queue } from "./queue/queue.ts";
export type { Inbox, Relay } from "./queue/relay.ts";
export {
  type Recovered,
  type Spool,
  type SpoolEntry,
  type SpoolOptions,
  STEPS_A_SLICE,
} from "./queue/spool.ts";
export { contextManager, registeredGlobals, tracerProvider } from "./registered.ts";
export { describeResource, type ResourceDescription } from "./resource.ts";
export {
  type DeliveryRuntime,
  deliveryRuntime,
  installDeliveryRuntime,
  type Lifecycle,
  type LifecycleOptions,
  type Pacer,
  type SetupRuntime,
  type UncaughtErrors,
  type UncaughtMonitor,
} from "./runtime.ts";
export type { LoggerProviderClass, LogRecordProcessor, ReadableLogRecord } from "./sdk-types.ts";
export {
  type BlockingTransport,
  type Exchange,
  type Failure,
  type HttpReply,
  MAX_REPLY_BYTES,
  type Post,
  type Transport,
} from "./send/exchange.ts";
export { NetworkSender } from "./send/network-sender.ts";
export type { Outcome, Payload, Sender } from "./send/sender.ts";
export { hasFailed } from "./shared-tracing.ts";
export type { SignalName } from "./signal.ts";
export { givenSpanAttributes, spanAttributes } from "./span-attributes.ts";
export {
  type OtlpSpanProcessor,
  otlpSpanProcessor,
  SpanExport,
  type SpanProcessorOptions,
} from "./span-processor.ts";
export { redactSpansBy } from "./span-redactors.ts";
export { describeThrown } from "./thrown-on-span.ts";
export { tracesEndpoint } from "./traces-endpoint.ts";
export type { Tracing, TracingOptions } from "./tracing.ts";
export { isSdkDisabled, parseVariable, readKeywords } from "./variables.ts";
export { encodePartialSuccess, encodeRefusal } from "./wire/answers.ts";
export { DecodeError } from "./wire/cursor.ts";
export { decodeLogsRequest } from "./wire/logs-request.ts";
export { decodeTracesRequest } from "./wire/traces-request.ts";
export { dateUndated } from "./wire/undated.ts";
