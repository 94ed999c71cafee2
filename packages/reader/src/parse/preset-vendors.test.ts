import { ecsFormat } from "@elastic/ecs-pino-format";
import { createGcpLoggingPinoConfig } from "@google-cloud/pino-logging-gcp-config";
import pino from "pino";
import { LogRecord } from "spanlog";
import { afterEach, expect, test, vi } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";
import { LineParser } from "./line-parser.ts";

const LEVELS = Object.entries({ trace: -8, debug: -4, info: 0, warn: 4, error: 8, fatal: 12 });
const span = { traceId: "4bf92f3577b34da6a3ce929d0e0e4736", spanId: "00f067aa0ba902b7", traceFlags: 1 };
const err = new RangeError("too far");

afterEach(() => vi.unstubAllEnvs());

function theirs(options, method, attrs) {
  let line;
  pino({ ...options, level: "trace", name: "db" }, { write: (text) => (line = text) })[method](
    attrs,
    "failed",
  );
  return JSON.parse(line);
}

function ours(preset, fields) {
  const { handler, lines } = memoryLines({ preset, service: "shop", level: "all", time: true });
  handler.handle(LogRecord.from({ message: "failed", logger: "db", attrs: { err }, ...fields }));
  return lines()[0];
}

test.each(LEVELS)("ecs has the fields of Elastic's formatter at %s", (method, level) => {
  const line = theirs(ecsFormat({ apmIntegration: false, serviceName: "shop" }), method, { err });
  const { "process.pid": _pid, "host.hostname": _host, ...expected } = line;
  const time = Date.parse(line["@timestamp"]);
  expect(ours("ecs", { level, time })).toEqual({ ...expected, err: expect.any(Object) });
  expect(new LineParser().parse(JSON.stringify(line))).toMatchObject({
    time,
    level,
    logger: "db",
    service: "shop",
    attrs: { error: { stack_trace: err.stack } },
  });
});

test.each(
  LEVELS.flatMap((each) => [
    [...each, "acme"],
    [...each, ""],
  ]),
)("gcp has the fields of Google's formatter at %s (%d), in the project '%s'", (method, level, project) => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "");
  vi.stubEnv("GCP_PROJECT", "");
  vi.stubEnv("GCLOUD_PROJECT", project);
  // Given both the service and the project, even an empty one, it detects nothing and asks no host.
  const options = createGcpLoggingPinoConfig({
    serviceContext: { service: "shop" },
    traceGoogleCloudProjectId: project,
    inihibitDiagnosticMessage: true,
  });
  const line = theirs(options, method, {
    err,
    trace_id: span.traceId,
    span_id: span.spanId,
    trace_flags: "01",
  });
  const {
    time: _time,
    logger: _logger,
    level_name: _exact,
    err: _err,
    ...special
  } = ours("gcp", { level, span });
  expect(line).toMatchObject(special);
  expect(Object.keys(special)).toHaveLength(7);
});
