import { readFileSync } from "node:fs";
import { ROOT_CONTEXT } from "@opentelemetry/api";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import * as spanlog from "spanlog";
import { fileHandler } from "spanlog/file";
import * as otel from "spanlog/otel";
import { otlpHandler } from "spanlog/otlp";
import { journalHandler, syslogHandler } from "spanlog/system";
import { captureHandler } from "spanlog/testing";
import { onTestFinished, vi } from "vitest";
import { LineParser } from "../packages/reader/src/parse/line-parser.ts";
import { formats } from "./cases/formats.ts";
import { patient } from "./delivery/service.ts";
import { filesUnder, tempFolder } from "./folders.ts";
import { memoryLines } from "./lines.ts";
import { startReceiver } from "./receiver.ts";
import { startSyslog, withControls } from "./syslog.ts";

const fromRecord = ({ message, level, time, logger, span, attrs }) => ({
  message,
  level,
  time,
  logger,
  ...span,
  attrs,
});

const fromFields = ({ msg, level, time, logger, trace_id, span_id, trace_flags: _, ...attrs }) => ({
  message: msg,
  level,
  time,
  logger,
  traceId: trace_id,
  spanId: span_id,
  attrs,
});

function parsePretty(text) {
  const [, time, level, logger, msg, pairs] = /^(\S+) (\S+) +(?:(\S+): )?(.*?)(?: {2}(.*))?\n$/.exec(text);
  return { ...Object.fromEntries(formats.text.parse(pairs ?? "")), time, level, logger, msg };
}

const milliseconds = ([seconds, nanos]) => seconds * 1000 + Math.floor(nanos / 1e6);

const lines = ({ handler, split }, parse, options = {}) => ({
  open() {
    let text = "";
    return {
      handler: handler({ ...options, destination: { write: (more) => (text += more) } }),
      read: () => split(text).map((line) => fromFields(parse(line))),
    };
  },
});

const files = (format, parse) => ({
  open() {
    const dir = tempFolder();
    const read = () =>
      filesUnder(dir)
        .filter((path) => path.endsWith(".log"))
        .flatMap((path) => formats[format].split(readFileSync(path, "utf8")))
        .map((line) => fromFields(parse(line)));
    const handler = fileHandler({ dir, format, maxRecords: 2 });
    onTestFinished(handler.close);
    return { handler, read };
  },
});

/** An output that gives records to a function. */
const collecting = (make) => ({
  open() {
    const records = [];
    return { handler: make((record) => records.push(record)), read: () => records.map(fromRecord) };
  },
});

const wire = (make) => ({
  async open() {
    const receiver = await startReceiver();
    onTestFinished(receiver.stop);
    const read = () =>
      receiver.records.map((record) => ({
        message: record.body,
        level: record.severityNumber - 9,
        time: Number(record.timeUnixNano / 1_000_000n),
        logger: record.scope.name,
        traceId: record.traceId,
        spanId: record.spanId,
        attrs: record.attributes,
      }));
    return { handler: make({ url: receiver.url, ...patient, exitTimeoutMs: patient.timeoutMs }), read };
  },
});

const syslog = (scheme) => ({
  async open() {
    const server = await startSyslog(scheme);
    const handler = syslogHandler(server.options);
    const read = async () =>
      (await server.received(handler.stats().sent)).map(({ message, time, fields, attrs }) => ({
        ...fromFields({ ...fields, time, msg: withControls(message) }),
        attrs: Object.fromEntries(Object.entries(attrs).map(([key, value]) => [key, withControls(value)])),
      }));
    return { handler, read };
  },
});

const journal = (format, parse) =>
  lines({ ...formats[format], handler: journalHandler }, (line) => parse(line.replace(/^<\d>/, "")), {
    format,
    time: true,
  });

function throughSdk() {
  const emitted = [];
  const exporter = new InMemoryLogRecordExporter();
  // Closing the handler must not make the exporter forget.
  exporter.shutdown = async () => emitted.push(...exporter.getFinishedLogRecords().splice(0));
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  const read = () =>
    [...emitted, ...exporter.getFinishedLogRecords()].map((record) => ({
      message: record.body,
      level: record.severityNumber - 9,
      time: milliseconds(record.hrTime),
      logger: record.instrumentationScope.name,
      ...record.spanContext,
      attrs: record.attributes,
    }));
  return { handler: otel.otelHandler({ provider }), read };
}

function spanEvents() {
  const span = new TracerProvider().getTracer("test").startSpan("work");
  const read = () =>
    span.events.map(({ name, time, attributes: { level, logger, ...attrs } }) => ({
      message: name,
      level,
      time: milliseconds(time),
      logger,
      attrs,
    }));
  return { handler: otel.bindSpan(spanlog.createLogger(otel.spanEventsHandler()), span).handler, read };
}

export function captured() {
  const handler = captureHandler({ level: "info" });
  return { handler, read: () => handler.records.map(fromRecord) };
}

function recorded() {
  const handler = spanlog.recorderHandler({ level: "info" });
  return { handler, read: () => handler.query().map(({ record }) => fromRecord(record)) };
}

export function forwarded() {
  const { port1, port2 } = new MessageChannel();
  const parent = captured();
  const ended = spanlog.receiveLogs(port2, parent.handler);
  onTestFinished(() => port1.close());
  async function read() {
    port1.close();
    await ended;
    return parent.read();
  }
  return { handler: spanlog.forwardHandler({ destination: port1 }), read };
}

function asDefault(next) {
  spanlog.setDefault(next);
  return spanlog.getLogger().handler;
}

/** The whole chain of `setup` with these options, in front of the next handler. */
const throughSetup = (options) => ({
  wrap(next) {
    const telemetry = otel.setup({ console: false, otlp: false, handlers: [next], ...options });
    onTestFinished(() => telemetry.shutdown());
    return telemetry.log.handler;
  },
});

function onConsole() {
  const written = [];
  for (const method of ["debug", "info", "warn", "error"]) {
    const spy = vi.spyOn(console, method).mockImplementation((...parts) => {
      // A message with a `%` comes after an empty format.
      const [message, attrs = {}] = typeof parts[1] === "string" ? parts.slice(1) : parts;
      written.push({ message, attrs });
    });
    onTestFinished(() => spy.mockRestore());
  }
  return { handler: spanlog.consoleHandler(), read: () => written };
}

const parseText = (line) => Object.fromEntries(formats.text.parse(line));

/** A preset's lines, as the reader of log files sees them. */
const preset = (name) => ({
  open() {
    const { handler, text } = memoryLines({ preset: name, time: true });
    const parser = new LineParser();
    return { handler, read: () => formats.json.split(text()).map((line) => fromRecord(parser.parse(line))) };
  },
});

/** Every built-in handler, as `conformanceTests` takes it. */
export const builtIn = {
  jsonHandler: lines(formats.json, JSON.parse),
  "jsonHandler with replaceAttr": lines(formats.json, JSON.parse, { replaceAttr: (_, attr) => attr }),
  "jsonHandler, preset gcp": preset("gcp"),
  "jsonHandler, preset ecs": preset("ecs"),
  "jsonHandler, preset datadog": preset("datadog"),
  textHandler: lines(formats.text, parseText),
  // It shortens trace ids, and lays text with line breaks out for the eye.
  prettyHandler: {
    ...lines(formats.pretty, parsePretty, { time: { format: "iso" } }),
    skip: ["span", "text"],
  },
  "fileHandler, JSON": files("json", JSON.parse),
  "fileHandler, text": files("text", parseText),
  "syslogHandler, UDP": syslog("udp"),
  "syslogHandler, TCP": syslog("tcp"),
  "syslogHandler, TLS": syslog("tls"),
  "journalHandler, JSON": journal("json", JSON.parse),
  "journalHandler, text": journal("text", parseText),
  createHandler: collecting((write) => spanlog.createHandler({ write })),
  bufferedHandler: collecting((keep) => spanlog.bufferedHandler({ write: async (batch) => batch.map(keep) })),
  captureHandler: { open: captured },
  recorderHandler: { open: recorded },
  "forwardHandler and receiveLogs": { open: forwarded },
  otelHandler: { open: throughSdk },
  "otlpHandler, JSON": wire(otlpHandler),
  "otlpHandler, protobuf": wire((options) => otlpHandler({ ...options, protocol: "http/protobuf" })),
  "otlpHandler, flattened": wire((options) => otlpHandler({ ...options, flatten: true })),
  // An event has no ids of its own.
  spanEventsHandler: { open: spanEvents, skip: ["span"] },
  traceHandler: { wrap: (next) => otel.traceHandler(next) },
  "traceHandler with baggage": { wrap: (next) => otel.traceHandler(next, { baggage: ["tenant"] }) },
  filterHandler: { wrap: (next) => spanlog.filterHandler(next, { level: "info" }) },
  "filterHandler with a predicate": { wrap: (next) => spanlog.filterHandler(next, { when: () => true }) },
  teeHandler: { wrap: (next) => spanlog.teeHandler([captureHandler(), next]) },
  redactHandler: { wrap: (next) => spanlog.redactHandler(next, spanlog.commonSecrets) },
  sampleHandler: { wrap: (next) => spanlog.sampleHandler(next, { ratio: 1, burst: { first: 100 } }) },
  debugOnErrorHandler: { wrap: (next) => spanlog.debugOnErrorHandler(next) },
  middlewareHandler: { wrap: (next) => spanlog.middlewareHandler(next, (record) => record) },
  wrapHandler: { wrap: (next) => spanlog.wrapHandler(next) },
  "wrapHandler with overrides": {
    wrap: (handler) =>
      spanlog.wrapHandler(handler, {
        enabled: (level, name, call, next) => next.enabled(level, name, call),
        handle: (record, next) => next.handle(record.with({})),
        withAttrs: (attrs, next) => next.withAttrs(attrs),
        withGroup: (name, next) => next.withGroup(name),
        flush: (next) => next.flush?.(),
      }),
  },
  "the handler of bindSpan": {
    wrap: (next) =>
      otel.bindSpan(spanlog.createLogger(next), ROOT_CONTEXT.setValue(Symbol(), "other")).handler,
    skip: ["span"],
  },
  callStackHandler: { wrap: (next) => spanlog.callStackHandler(next) },
  // The console has its own times and levels, and shows the logger's name in the message.
  consoleHandler: { open: onConsole, skip: ["level", "time", "logger", "span", "built-in-keys"] },
  "the chain of setup": throughSetup({}),
  "the chain of setup with every part": {
    ...throughSetup({
      redact: spanlog.commonSecrets,
      sample: { ratio: 1 },
      debugOnError: true,
      recorder: true,
      baggage: ["tenant"],
      spanEvents: true,
    }),
  },
  "the console of setup": lines(
    {
      ...formats.json,
      handler: (console) => otel.setup({ console: { ...console, format: "json" }, otlp: false }).log.handler,
    },
    JSON.parse,
  ),
  "the export of setup": wire((otlp) => otel.setup({ console: false, otlp }).log.handler),
  "the handler of getLogger": { wrap: asDefault },
};
