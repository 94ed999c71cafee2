export { bindSpan } from "./bind-span.ts";
export type { Config } from "./config.ts";
export { latestExport } from "./latest-setup.ts";
export { type OtelOptions, otelHandler } from "./otel-handler.ts";
export { setup, setupForNow, type Telemetry } from "./setup.ts";
export type { SetupOptions } from "./setup-options.ts";
export { type SpanEventsOptions, spanEventsHandler } from "./span-events.ts";
export { type TraceOptions, traceHandler } from "./trace-handler.ts";
export { type WithSpanOptions, withSpan } from "./with-span.ts";
