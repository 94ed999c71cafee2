// A tracing agent, for `node --require` from a folder with its own OpenTelemetry packages.
const { context, trace } = require("@opentelemetry/api");
const { AsyncLocalStorageContextManager } = require("@opentelemetry/context-async-hooks");
const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
const { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } = require("@opentelemetry/sdk-trace");

const exporter = new InMemorySpanExporter();
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
trace.setGlobalTracerProvider(
  new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }),
);
new HttpInstrumentation().enable();
require("node:http");

// What the agent knows, for the application to compare with.
globalThis.agent = {
  traceId: () => trace.getActiveSpan().spanContext().traceId,
  spans: () => exporter.getFinishedSpans().map((span) => ({ name: span.name, ...span.spanContext() })),
};
