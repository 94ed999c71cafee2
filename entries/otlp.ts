import "@spanlog/otlp-node";

export {
  type DeliveryOptions,
  type DeliveryStats,
  deliveryMetrics,
  type FlushOptions,
  type OtlpHandler,
  type OtlpOptions,
  type OtlpProcessor,
  type OtlpSpanProcessor,
  otlpHandler,
  otlpProcessor,
  otlpSpanProcessor,
  type SpanProcessorOptions,
} from "@spanlog/otlp";
