import { context, logs, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { logs as oldLogs } from "@opentelemetry/api-logs";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { createLogger, LogRecord } from "spanlog";
import { otelHandler, traceHandler } from "spanlog/otel";
import { afterEach, expect, test } from "vitest";
import { memoryLines } from "../../../test/lines.ts";
import { ensureContextManager } from "./context-manager.ts";

ensureContextManager();
const span = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1 };
const inSpan = (fn) => context.with(trace.setSpanContext(ROOT_CONTEXT, span), fn);

function sdk() {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  return { provider, records: () => exporter.getFinishedLogRecords() };
}

afterEach(() => {
  logs.disable();
  oldLogs.disable();
});

test("severity, time, scope and span follow the logs data model", async () => {
  const { provider, records } = sdk();
  const log = createLogger(otelHandler({ provider, level: "all" }));
  inSpan(() => {
    log.named("db").log(2, "m");
    log.handler.handle(LogRecord.from({ time: 1500, level: 99 }));
  });
  log.log(-99, "m");
  await log.flush();
  expect(records()).toMatchObject([
    {
      severityNumber: 11,
      severityText: "INFO+2",
      body: "m",
      instrumentationScope: { name: "db" },
      spanContext: span,
    },
    { severityNumber: 24, hrTime: [1, 500_000_000], spanContext: undefined },
    { severityNumber: 1, instrumentationScope: { name: "spanlog" } },
  ]);
});

test.each([logs, oldLogs])(
  "a global provider registered late gets the earlier records too (%#)",
  async (api) => {
    const log = createLogger(otelHandler());
    inSpan(() => log.info("early"));
    const { provider, records } = sdk();
    api.setGlobalLoggerProvider(provider);
    log.info("late");
    await log.flush();
    expect(records()).toMatchObject([
      { body: "early", spanContext: span },
      { body: "late", spanContext: undefined },
    ]);
  },
);

test("with a provider of each generation, only the newer gets the record", async () => {
  const [newer, older] = [sdk(), sdk()];
  logs.setGlobalLoggerProvider(newer.provider);
  oldLogs.setGlobalLoggerProvider(older.provider);
  const log = createLogger(otelHandler());
  log.info("m");
  await log.flush();
  expect([newer.records().length, older.records().length]).toEqual([1, 0]);
});

test("the ids' keys can be set, and cannot be forged outside a span", () => {
  const { handler, lines } = memoryLines();
  const log = createLogger(traceHandler(handler, { keys: { traceId: "trace.id" } }));
  inSpan(() => log.withGroup("g").info("m", { a: 1 }));
  log.info("m", { "trace.id": "forged" });
  expect(lines()).toEqual([
    {
      level: "INFO",
      msg: "m",
      "trace.id": span.traceId,
      span_id: span.spanId,
      trace_flags: "01",
      g: { a: 1 },
    },
    { level: "INFO", msg: "m", "attr.trace.id": "forged" },
  ]);
  expect(() => traceHandler(handler, { keys: { spanId: "msg" } })).toThrow(/"msg" twice/);
});
