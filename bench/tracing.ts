// The span processors, each in the official tracing SDK. A call makes one span.
import type { SpanProcessor } from "@opentelemetry/sdk-trace";
import type { Contender, Target } from "./workload.ts";
import { attributes, MESSAGE } from "./workloads/request.ts";

const tracesUrl = ({ url }: Target): string => new URL("/v1/traces", url).href;

async function makingSpans(processor: SpanProcessor): Promise<Contender> {
  const { TracerProvider } = await import("@opentelemetry/sdk-trace");
  const tracer = new TracerProvider({ spanProcessors: [processor] }).getTracer("bench");
  return { call: (index) => tracer.startSpan(MESSAGE, { attributes: attributes(index) }).end() };
}

export async function batchProcessor(target: Target, maxExportBatchSize?: number): Promise<Contender> {
  const { BatchSpanProcessor } = await import("@opentelemetry/sdk-trace");
  const { OTLPTraceExporter } = await import("@opentelemetry/exporter-trace-otlp-proto");
  return makingSpans(
    new BatchSpanProcessor({
      exporter: new OTLPTraceExporter({ url: tracesUrl(target) }),
      ...(maxExportBatchSize !== undefined && { maxExportBatchSize }),
      ...(target.roomy && { maxQueueSize: 1_000_000 }),
    }),
  );
}

export const tracing: Record<string, (target: Target) => Promise<Contender>> = {
  async "spans: otlpSpanProcessor"(target) {
    const { otlpSpanProcessor } = await import("spanlog/otlp");
    const room = target.roomy && { maxQueueBytes: 2 ** 28 };
    return makingSpans(otlpSpanProcessor({ url: tracesUrl(target), ...room }));
  },
  "spans: BatchSpanProcessor": batchProcessor,
};
