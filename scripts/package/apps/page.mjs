// The main job as a page does it. Node runs the bundle, and tells it where the collector is.
import { context, trace } from "@opentelemetry/api";
import { setup } from "spanlog/otel";

// Bundlers empty a plain `process.env`.
const url = `${Reflect.get(globalThis, "process").env.OTEL_EXPORTER_OTLP_ENDPOINT}/v1/logs`;
const { log, shutdown } = setup({ service: "installed", otlp: { url } });
const caller = { traceId: "ab".repeat(16), spanId: "cd".repeat(8), traceFlags: 1 };
context.with(trace.setSpanContext(context.active(), caller), () => {
  log.info("in a span", { expected: caller.traceId });
});
void shutdown();
