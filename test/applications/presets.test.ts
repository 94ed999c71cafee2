import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { context, trace } from "@opentelemetry/api";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { jsonHandler, LogRecord, textHandler } from "spanlog";
import { readLogs } from "spanlog/file";
import { setup } from "spanlog/otel";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { LineParser } from "../../packages/reader/src/parse/line-parser.ts";
import { jsonLines } from "../child.ts";
import { tempFolder } from "../folders.ts";
import { memoryLines } from "../lines.ts";

afterEach(() => vi.unstubAllEnvs());

function start(console, options) {
  let text = "";
  const destination = { write: (more) => (text += more) };
  const telemetry = setup({
    service: "shop",
    otlp: false,
    console: { destination, sync: true, ...console },
    ...options,
  });
  onTestFinished(() => telemetry.shutdown());
  return { ...telemetry, text: () => text };
}

const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/);
const file = expect.stringContaining("presets.test.ts");
const err = new RangeError("too far");
const { message, stack } = err;
const kept = { message: "failed", err: { type: "RangeError", message, stack } };

const EXPECTED = {
  gcp: ({ traceId, spanId }) => ({
    time,
    severity: "WARNING",
    "logging.googleapis.com/sourceLocation": { file, line: expect.stringMatching(/^\d+$/), function: "pay" },
    "logging.googleapis.com/trace": `projects/acme/traces/${traceId}`,
    "logging.googleapis.com/spanId": spanId,
    "logging.googleapis.com/trace_sampled": true,
    serviceContext: { service: "shop" },
    stack_trace: stack,
    status: 502,
  }),
  ecs: ({ traceId, spanId }) => ({
    "@timestamp": time,
    "log.level": "warn",
    "log.origin.file.name": file,
    "log.origin.file.line": expect.any(Number),
    "log.origin.function": "pay",
    "trace.id": traceId,
    "span.id": spanId,
    "trace.flags": "01",
    "ecs.version": "8.10.0",
    "service.name": "shop",
    "event.dataset": "shop",
    error: { type: "RangeError", message, stack_trace: stack },
    status: 502,
  }),
  datadog: ({ traceId, spanId }) => ({
    timestamp: time,
    status: "warning",
    "logger.file_name": file,
    "logger.line_number": expect.any(Number),
    "logger.method_name": "pay",
    trace_id: traceId,
    span_id: spanId,
    trace_flags: "01",
    dd: { trace_id: traceId, span_id: Buffer.from(spanId, "hex").readBigUInt64BE().toString() },
    service: "shop",
    error: { kind: "RangeError", message, stack },
    "attr.status": 502,
  }),
};

test.each(Object.keys(EXPECTED))(
  "LOG_FORMAT=%s links a line to its span, and is read back",
  async (preset) => {
    vi.stubEnv("LOG_FORMAT", preset);
    vi.stubEnv("GOOGLE_CLOUD_PROJECT", "acme");
    const { log, text } = start({}, { source: true });
    const span = new TracerProvider().getTracer("test").startSpan("work");
    function pay() {
      log.warn("failed", { err, status: 502 });
    }
    context.with(trace.setSpan(context.active(), span), pay);
    log.info("outside");
    const { traceId, spanId } = span.spanContext();
    expect(jsonLines(text())[0]).toEqual({ ...kept, ...EXPECTED[preset]({ traceId, spanId }) });

    const path = join(tempFolder(), "app.log");
    writeFileSync(path, text());
    expect(await Array.fromAsync(readLogs(path, { query: { level: "warn", traceId } }))).toMatchObject([
      {
        message: "failed",
        service: "shop",
        span: { traceId, spanId, traceFlags: 1 },
        source: { file, function: "pay" },
        attrs: { err: kept.err, status: 502 },
      },
    ]);
  },
);

test("the option beats LOG_FORMAT, and configure changes the format", () => {
  vi.stubEnv("LOG_FORMAT", "text");
  const { log, text, configure } = start({ preset: "ecs", time: false });
  log.info("a");
  for (const format of ["gcp", "text", "json"]) {
    configure({ format });
    log.info("a");
  }
  expect(text().match(/^.{10}/gm)).toEqual(['{"log.leve', '{"severity', "level=INFO", '{"log.leve']);
});

test("a wrong preset is named", () => {
  expect(() => jsonHandler({ preset: "aws" })).toThrow(/"preset".*gcp.*ecs.*datadog/);
  expect(() => textHandler({ preset: "gcp" })).toThrow(/preset/);
  expect(() => start({ preset: "text" })).toThrow(/"preset" of console/);
  expect(() => start({ preset: "gcp", format: "pretty" })).toThrow(/console with a preset/);
});

test("datadog has ids of 64 bits in decimal", () => {
  const { handler, lines } = memoryLines({ preset: "datadog" });
  const span = { traceId: "ff".padStart(32, "0"), spanId: "f".repeat(16), traceFlags: 1 };
  handler.handle(LogRecord.from({ level: 0, message: "m", span }));
  expect(lines()[0].dd).toEqual({ trace_id: "255", span_id: "18446744073709551615" });
});

test.each(Object.keys(EXPECTED))("%s repeats nothing that was hidden in an error", (preset) => {
  const replaceAttr = (_, attr) =>
    attr.builtIn || typeof attr.value !== "string" ? attr : { key: attr.key, value: "-" };
  for (const options of [{ replaceAttr }, { redact: [/too far/] }]) {
    const { log, text } = start({ preset }, options);
    log.error("failed", { err });
    expect(text()).toMatch(/"stack_trace"|"kind"/);
    expect(text()).not.toContain("too far");
  }
});

test("ecs has only groups where ECS has objects", () => {
  const { log, lines, text } = memoryLines({ preset: "ecs" });
  const scalars = {
    url: "/a",
    user: "ann",
    host: 1,
    file: ["a"],
    group: [{ id: 1 }, 2],
    "http.request.body": "b",
  };
  const groups = { url: { path: "/a" }, user: [{ name: "ann" }], host: null, "url.full": "/a", users: "ann" };
  log.info("m", scalars);
  log.with(scalars).info("m");
  log.info("m", groups);
  log.withGroup("user").info("m", { url: "/a" });
  const prefixed = Object.fromEntries(Object.entries(scalars).map(([key, value]) => [`attr.${key}`, value]));
  const head = { "log.level": "info", message: "m", "ecs.version": "8.10.0" };
  const grouped = { user: { url: "/a" } };
  expect(lines()).toEqual([prefixed, prefixed, groups, grouped].map((attrs) => ({ ...head, ...attrs })));
  const read = text()
    .trimEnd()
    .split("\n")
    .map((line) => new LineParser().parse(line).attrs);
  expect(read).toEqual([scalars, scalars, groups, grouped]);
});

test.each([
  [{ DD_ENV: "prod", DD_VERSION: "1.2" }, { "service.version": "0" }, { env: "prod", version: "1.2" }],
  [{}, { "deployment.environment.name": "qa", "service.version": 3 }, { env: "qa", version: "3" }],
  [{ OTEL_RESOURCE_ATTRIBUTES: "deployment.environment=qa" }, {}, { env: "qa" }],
])("datadog takes its tags from %j and the resource %j", (variables, resource, tags) => {
  for (const [name, value] of Object.entries({ DD_ENV: "", DD_VERSION: "", ...variables }))
    vi.stubEnv(name, value);
  const { log, text } = start({ preset: "datadog" }, { resource });
  const span = new TracerProvider().getTracer("test").startSpan("work");
  log.info("outside", { "dd.env": "forged" });
  context.with(trace.setSpan(context.active(), span), () => log.info("inside"));
  const [outside, inside] = jsonLines(text());
  expect([outside.dd, outside["attr.dd.env"]]).toEqual([tags, "forged"]);
  expect(inside.dd).toEqual({ trace_id: expect.any(String), span_id: expect.any(String), ...tags });
  expect(
    text()
      .trimEnd()
      .split("\n")
      .map((line) => new LineParser().parse(line)),
  ).toMatchObject([
    { service: "shop", attrs: { dd: tags, "dd.env": "forged" } },
    { service: "shop", span: { traceId: span.spanContext().traceId }, attrs: { dd: tags } },
  ]);
});
