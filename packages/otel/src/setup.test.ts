import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { setup, withSpan } from "spanlog/otel";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, runScript } from "../../../test/child.ts";
import { tempFolder } from "../../../test/folders.ts";
import { patientEnv } from "../../../test/patience.ts";
import { startReceiver } from "../../../test/receiver.ts";

/** Runs a program that calls `setup(options)` and logs, with its endpoint on a fresh receiver. */
async function run(options, env = {}, body = `log.debug("low"); log.info("hello");`) {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const { stdout, stderr, code } = await runScript(
    `import { setup } from "spanlog/otel";
     import { getLogger, jsonHandler } from "spanlog";
     const { log, shutdown, configure } = setup(${options});
     ${body}
     await Promise.all([shutdown(), shutdown()]);`,
    { env: { ...patientEnv, OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin, ...env } },
  );
  expect(code, stderr).toBe(0);
  return { stdout, stderr, receiver };
}

test("the environment gives the service, resource, level, format, headers and compression", async () => {
  const { stdout, stderr, receiver } = await run("", {
    OTEL_SERVICE_NAME: "env",
    OTEL_RESOURCE_ATTRIBUTES: "service.name=loses, zone=eu%2C1",
    OTEL_EXPORTER_OTLP_HEADERS: "x-key=general,x-other=1",
    OTEL_EXPORTER_OTLP_LOGS_HEADERS: "x-key=logs",
    OTEL_EXPORTER_OTLP_COMPRESSION: "gzip",
    LOG_LEVEL: "DEBUG",
    LOG_FORMAT: "text",
  });
  expect(stdout).toMatch(/level=DEBUG msg=low service=env\n/);
  expect(receiver.records.map((record) => record.body)).toEqual(["low", "hello"]);
  expect(receiver.records[0].resource).toMatchObject({ "service.name": "env", zone: "eu,1" });
  expect(receiver.requests[0]).toMatchObject({
    path: "/v1/logs",
    headers: { "x-key": "logs", "content-encoding": "gzip" },
  });
  expect(stderr).toBe("");
});

test("code beats the environment", async () => {
  const { stdout, receiver } = await run(
    `{ service: "code", level: "info", console: "json", resource: { zone: "us" }, otlp: {} }`,
    {
      OTEL_SERVICE_NAME: "env",
      OTEL_RESOURCE_ATTRIBUTES: "zone=eu",
      OTEL_LOGS_EXPORTER: "none",
      LOG_LEVEL: "debug",
      LOG_FORMAT: "text",
    },
  );
  expect(jsonLines(stdout)).toMatchObject([{ msg: "hello", service: "code" }]);
  expect(receiver.records).toMatchObject([{ resource: { "service.name": "code", zone: "us" } }]);
});

test.each([{ OTEL_SDK_DISABLED: "TRUE" }, { OTEL_LOGS_EXPORTER: "none" }, { OTEL_LOGS_EXPORTER: "console" }])(
  "%o stops the export and keeps the console",
  async (env) => {
    const { stdout, stderr, receiver } = await run("", env);
    expect([jsonLines(stdout).length, receiver.requests.length, stderr]).toEqual([1, 0, ""]);
  },
);

test.each([
  "LOG_LEVEL",
  "LOG_CONFIG",
  "LOG_FORMAT",
  "OTEL_SDK_DISABLED",
  "OTEL_LOGS_EXPORTER",
  "OTEL_RESOURCE_ATTRIBUTES",
])("a wrong %s gives one warning and the default", async (name) => {
  const { stdout, stderr, receiver } = await run("", { [name]: "=wrong" });
  expect(stderr).toMatch(new RegExp(`^spanlog: ${name} .*\\n$`));
  expect([jsonLines(stdout).length, receiver.records.length]).toEqual([1, 1]);
});

test("it sets the default handler, and feeds processors and more handlers", async () => {
  const { stdout, receiver } = await run(
    `{ console: false, source: true, handlers: [jsonHandler()],
       processors: [{ onEmit: (record) => record.setAttribute("seen", true), async forceFlush() {}, async shutdown() {} }] }`,
    {},
    `(function work() { getLogger("lib").info("hello", { service: "other" }); })();`,
  );
  expect(jsonLines(stdout)).toMatchObject([{ msg: "hello", logger: "lib" }]);
  expect(receiver.records).toMatchObject([
    { attributes: { seen: true, service: "other", "code.function.name": "work", "code.line.number": 5 } },
  ]);
});

test("wrong options throw and name the option", () => {
  expect(() => setup({ otlp: false, console: "xml" })).toThrow(/"console" of setup/);
  expect(() => setup({ otlp: false, console: { format: "xml" } })).toThrow(/"format" of console/);
  expect(() => setup({ otlp: false, handlers: [{}] })).toThrow(/"handlers" of setup/);
  expect(() => setup({ otlp: false, level: "loud" })).toThrow(/"level" of setup/);
  expect(() => setup({ otlp: { url: "nowhere" } })).toThrow(/"url"/);
});

test("LOG_CONFIG sets levels, format, destination and source, and configure changes them while running", async () => {
  const file = join(tempFolder(), "app.log");
  const { stdout, stderr, receiver } = await run(
    "",
    {
      LOG_CONFIG: JSON.stringify({
        level: { "*": "warn", db: "debug" },
        format: "text",
        destination: file,
        source: true,
      }),
    },
    `const db = log.named("db").with({ a: 1 });
     log.info("hidden");
     db.debug("first");
     for (const wrong of [{ level: "info", format: "xml" }, { level: "info", destination: ${JSON.stringify(join(file, "x"))} }]) {
       try { configure(wrong); } catch (error) { console.error(error.message); }
     }
     log.info("hidden");
     configure({ level: "info", format: "json", destination: "stdout", source: false });
     db.debug("hidden");
     db.info("second");`,
  );
  expect(readFileSync(file, "utf8")).toMatch(
    /^time=\S+ level=DEBUG msg=first logger=db source.file=.* a=1\n$/,
  );
  expect(jsonLines(stdout)).toEqual([
    { time: expect.any(String), level: "INFO", msg: "second", logger: "db", a: 1 },
  ]);
  expect(stderr).toMatch(/"format" of configure.*\n.*"destination" cannot be opened/);
  expect(receiver.records.map((record) => "code.line.number" in record.attributes)).toEqual([true, false]);
});

test("LOG_LEVEL takes a level string, and warns of a lone word", async () => {
  const body = `log.named("http").trace("on"); log.named("sql").error("off");`;
  const [rules, lone] = await Promise.all([
    run("", { LOG_LEVEL: "http,-sql" }, body),
    run("", { LOG_LEVEL: "debgu" }, body),
  ]);
  expect([jsonLines(rules.stdout).map((line) => line.msg), rules.stderr]).toEqual([["on"], ""]);
  expect(lone.stderr).toMatch(/^spanlog: LOG_LEVEL is no level.*\n$/);
});

test.each([
  ["40", ["warn"], /pino's number for "warn"/],
  ["10", [], /LOG_LEVEL is ERROR\+2 on spanlog's scale/],
  ["35", [], /LOG_LEVEL is FATAL\+23 on spanlog's scale/],
  ["4", ["warn"], /^$/],
  ["warn;db=debug", ["warn", "db"], /^$/],
])("LOG_LEVEL=%s is understood, or gets a notice", async (LOG_LEVEL, messages, notice) => {
  const body = `log.info("info"); log.warn("warn"); log.named("db").debug("db");`;
  const { stdout, stderr } = await run("", { LOG_LEVEL }, body);
  expect(jsonLines(stdout).map((line) => line.msg)).toEqual(messages);
  expect(stderr).toMatch(notice);
});

test("a destination of STDERR is the stream, and no file", async () => {
  const { stdout, stderr } = await run("", { LOG_CONFIG: '{"destination":"STDERR"}' }, `log.info("m");`);
  expect([stdout, jsonLines(stderr)]).toMatchObject(["", [{ msg: "m" }]]);
});

test("the recorder, debugOnError, sampling and redaction work together, behind one switch", async () => {
  let text = "";
  const { log, recorder, filter, shutdown } = setup({
    otlp: false,
    console: { format: "json", sync: true, destination: { write: (lines) => (text += lines) } },
    level: "info,-sql",
    recorder: true,
    debugOnError: true,
    redact: ["pin"],
    sample: { burst: { first: 1, periodMs: 60_000 } },
  });
  onTestFinished(() => shutdown());
  for (const n of [1, 2]) log.debug("step", { n, pin: 1234 });
  for (const n of [1, 2]) log.info("same", { n });
  log.named("sql").debug("off");
  filter.set({ on: false });
  log.debug("never");
  log.error("never");
  filter.set({ on: true });
  log.error("failed");
  expect(jsonLines(text).map(({ msg, pin }) => [msg, pin].join(" ").trim())).toEqual([
    "same",
    "step [Redacted]",
    "step [Redacted]",
    "failed",
  ]);
  expect(recorder.query().map(({ record }) => record.message)).toEqual([
    "step",
    "step",
    "same",
    "same",
    "off",
    "failed",
  ]);
  expect(recorder.query()[0].record.attrs.pin).toBe("[Redacted]");
});

test("redact covers what withSpan puts on a span", () => {
  const { shutdown } = setup({ otlp: false, console: false, redact: ["pin", /sk-\w+/] });
  onTestFinished(() => shutdown());
  const tracer = new TracerProvider().getTracer("test");
  let span;
  const fail = (made) => {
    span = made;
    throw new Error("bad key sk-1234");
  };
  expect(() => withSpan("work", fail, { tracer, attrs: { pin: 1234, n: 1 } })).toThrow("sk-1234");
  expect(span.attributes).toEqual({ pin: "[Redacted]", n: 1 });
  expect(span.status.message).toBe("bad key [Redacted]");
  expect(JSON.stringify(span.events[0].attributes)).not.toContain("sk-1234");
});

test("many live setups give no listener warning, and each logs an uncaught error", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const { stdout, stderr } = await runScript(
    `import { setup } from "spanlog/otel";
     const all = Array.from({ length: 13 }, (_, n) => setup({ service: "s" + n, otlp: { url: "${receiver.url}" } }));
     await all[0].shutdown();
     setImmediate(() => { throw new Error("boom"); });`,
  );
  expect(stderr).not.toContain("MaxListeners");
  expect(
    jsonLines(stdout)
      .map(({ service, msg }) => [service, msg])
      .sort(),
  ).toEqual(Array.from({ length: 12 }, (_, n) => [`s${n + 1}`, "uncaught exception"]).sort());
});

test.each(["%zz", "%ff"])("OTEL_RESOURCE_ATTRIBUTES with %s in it is discarded whole", async (text) => {
  const { stderr, receiver } = await run("", { OTEL_RESOURCE_ATTRIBUTES: `zone=eu,team=${text}` });
  expect(stderr).toMatch(/^spanlog: OTEL_RESOURCE_ATTRIBUTES .* entry 2 .*\n$/);
  expect(receiver.records[0].resource).not.toHaveProperty("zone");
});
