import { once } from "node:events";
import { createServer } from "node:http";
import { context, SpanStatusCode, trace } from "@opentelemetry/api";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-proto";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { BatchSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { onTestFinished, vi } from "vitest";
import { startScript } from "../child.ts";
import { PATIENCE_MS } from "../patience.ts";
import { start } from "./run.ts";

export const START = Date.UTC(2026, 2, 1, 10);

function urlOf(running) {
  onTestFinished(() => running.child.kill("SIGKILL"));
  return vi.waitFor(() => /at (http:\S+)\n/.exec(running.output.stderr)[1], { timeout: PATIENCE_MS });
}

/** The URL of `spanlog dev` or `spanlog view`, which runs until the test ends. */
export const served = (args, env = {}) => urlOf(start([...args, "--port", "0"], env));

/** The URL of a service's `admin`, under Express's `/ops/logs`. `work` is code that has a `log`. */
export const administered = (token, work) =>
  urlOf(
    startScript(
      `import express from "express";
      import { trace } from "@opentelemetry/api";
      import { TracerProvider } from "@opentelemetry/sdk-trace";
      import { getLogger } from "spanlog";
      import { setup, withSpan } from "spanlog/otel";
      import { admin } from "spanlog/viewer";
      trace.setGlobalTracerProvider(new TracerProvider());
      const telemetry = setup({ service: "checkout", recorder: true });
      const log = getLogger("cart");
      ${work}
      const server = express().use("/ops/logs", admin(telemetry, { token: ${JSON.stringify(token)} }))
        .listen(0, "127.0.0.1", () => process.stderr.write("at http://127.0.0.1:" + server.address().port + "/ops/logs\\n"));`,
      { env: { OTEL_LOGS_EXPORTER: "none" } },
    ),
  );

export async function answering(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

let lastSpanId = 0;

/** A service with the official SDK. Its times count milliseconds from `START`. */
export function service(url, name) {
  const resource = resourceFromAttributes({ "service.name": name });
  const batching = {
    maxQueueSize: 20_000,
    maxExportBatchSize: 20_000,
    scheduledDelayMillis: 600_000,
    exportTimeoutMillis: PATIENCE_MS,
  };
  const to = (path) => ({ url: url + path, timeoutMillis: PATIENCE_MS });
  let traceId = "";
  const logs = new LoggerProvider({
    resource,
    processors: [new BatchLogRecordProcessor({ exporter: new OTLPLogExporter(to("/v1/logs")), ...batching })],
  });
  const traces = new TracerProvider({
    resource,
    idGenerator: {
      generateTraceId: () => traceId,
      generateSpanId: () => (++lastSpanId).toString(16).padStart(16, "0"),
    },
    spanProcessors: [
      new BatchSpanProcessor({ exporter: new OTLPTraceExporter(to("/v1/traces")), ...batching }),
    ],
  });
  const under = (span) =>
    typeof span === "object" ? trace.setSpan(context.active(), span) : context.active();
  return {
    /** `parent` is a span, or the start of a new trace's id. */
    span(parent, spanName, from, until, { error, attributes } = {}) {
      if (typeof parent === "string") traceId = parent.padEnd(32, "0");
      const span = traces
        .getTracer("test")
        .startSpan(spanName, { startTime: new Date(START + from), attributes }, under(parent));
      if (error) {
        span.recordException(error, new Date(START + until));
        span.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
      }
      span.end(new Date(START + until));
      return span;
    },
    log(span, body, at, { severityNumber = 9, attributes, logger = "app" } = {}) {
      logs
        .getLogger(logger)
        .emit({ context: under(span), timestamp: new Date(START + at), severityNumber, body, attributes });
    },
    send: () => Promise.all([logs.shutdown(), traces.shutdown()]),
  };
}
