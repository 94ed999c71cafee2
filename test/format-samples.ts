// One event in every format that the reader knows: an error, "charge failed", at TIME.
import { LineParser } from "../packages/reader/src/parse/line-parser.ts";

export const TIME = Date.parse("2026-05-06T07:08:09.250Z");
export const ISO = "2026-05-06T07:08:09.250Z";
export const TRACE = "5e".repeat(16);
export const SPAN = "7a".repeat(8);
export const EVENT = { time: TIME, level: 8, message: "charge failed" };

const json = JSON.stringify;
const M = EVENT.message;
const NANO = "2026-05-06T07:08:09.250999999Z";
const span = { traceId: TRACE, spanId: SPAN };
const logger = "pay";
const order = { order: 7 };
const source = { file: "pay.x", line: 3, function: "charge" };

/** A name, a line, and what its record has beyond `EVENT`. Its `attrs` are given whole. */
// biome-ignore format: one sample a line
export const DIALECTS = [
  ["spanlog", json({ time: ISO, level: "ERROR", msg: M, logger, trace_id: TRACE, span_id: SPAN, ...order }), { logger, span, attrs: order }],
  ["logfmt", `time=${ISO} level=ERROR msg="${M}" order=7 retried`, { attrs: { ...order, retried: true } }],
  ["Grafana's logfmt", `logger=pay t=${NANO} level=error msg="${M}"`, { logger, attrs: {} }],
  ["pino", json({ level: 50, time: TIME, pid: 1, name: logger, ...order, msg: M }), { logger, attrs: { pid: 1, ...order } }],
  ["pino with names", json({ level: "error", time: TIME, ...order, msg: M }), { attrs: order }],
  ["pino for Google Cloud", json({ severity: "ERROR", level: 50, timestamp: { seconds: 1778051289, nanos: 25e7 }, message: M }), { attrs: { severity: "ERROR" } }],
  ["bunyan", json({ name: logger, level: 50, msg: M, time: ISO, src: { file: "pay.x", line: 3, func: "charge" }, v: 0 }), { logger, source, attrs: { v: 0 } }],
  ["winston", json({ level: "error", message: M, ...order, timestamp: ISO }), { attrs: order }],
  ["Nest", json({ level: "error", pid: 1, timestamp: TIME, message: M, context: "Pay" }), { attrs: { pid: 1, context: "Pay" } }],
  ["LogTape", json({ "@timestamp": ISO, level: "ERROR", message: M, logger, properties: order }), { logger, attrs: { properties: order } }],
  ["Roarr", json({ context: { namespace: logger, ...order, logLevel: 50 }, message: M, sequence: "0", time: TIME }), { logger, attrs: { context: order, sequence: "0" } }],
  ["log4js", json({ startTime: ISO, categoryName: logger, data: [M, order], level: { level: 40000, levelStr: "ERROR" } }), { logger, attrs: { data: [M, order], level: { level: 40000 } } }],
  ["slog", json({ time: NANO, level: "ERROR", source, msg: M, ...order }), { source, attrs: order }],
  ["zap", json({ level: "error", ts: 1778051289.2503, logger, msg: M, time: "125ms" }), { logger, attrs: { time: "125ms" } }],
  ["zap's console", `${ISO}\terror\tpay\tpay/charge.go:3\t${M}\t{"order": 7, "level": 2, "trace_id": "${TRACE}", "span_id": "${SPAN}"}`, { logger, span, source: { file: "pay/charge.go", line: 3 }, attrs: { ...order, level: 2 } }],
  ["zap's console, bare", `1.77805128925e+09\tERROR\t${M}`, { attrs: {} }],
  ["OpenTelemetry's Python SDK", json({ body: M, severity_number: 17, severity_text: "ERROR", timestamp: ISO, trace_id: `0x${TRACE}`, span_id: `0x${SPAN}` }), { span, attrs: { severity_number: 17 } }],
  ["OpenTelemetry's numbers", json({ timeUnixNano: `${TIME}000000`, severityNumber: 17, body: M }), { attrs: {} }],
  ["zerolog", json({ level: "error", timestamp: 5, time: ISO, message: M }), { attrs: { timestamp: 5 } }],
  ["logrus", json({ level: "error", message: "mine", msg: M, time: ISO }), { attrs: { message: "mine" } }],
  ["python-json-logger", `{"created": 1778051289.25, "levelname": "ERROR", "name": "pay", "message": "${M}", "pathname": "pay.x", "lineno": 3, "funcName": "charge", "ratio": NaN}`, { logger, source, attrs: { ratio: "NaN" } }],
  ["python-json-logger with numbers", json({ created: TIME / 1000, levelno: 40, message: M }), { attrs: {} }],
  ["structlog", json({ ...order, event: M, level: "error", timestamp: ISO }), { attrs: order }],
  ["loguru", json({ text: "t\n", record: { extra: order, file: { path: "pay.x" }, function: "charge", level: { name: "ERROR", no: 40 }, line: 3, message: M, name: logger, time: { repr: "2026-05-06 09:08:09.250111+02:00" } } }), { logger, source, attrs: { text: "t\n", record: { extra: order, level: { name: "ERROR" } } } }],
  ["logstash-logback-encoder", json({ "@timestamp": NANO, "@version": "1", message: M, logger_name: logger, level: "ERROR", traceId: TRACE, spanId: SPAN }), { logger, span, attrs: { "@version": "1" } }],
  ["logback's JsonEncoder", json({ timestamp: TIME, level: "ERROR", loggerName: logger, mdc: { trace_id: TRACE, span_id: SPAN }, message: "charge {}", arguments: ["failed"] }), { logger, span, attrs: { message: "charge {}", arguments: ["failed"] } }],
  ["Log4j 2", json({ instant: { epochSecond: 1778051289, nanoOfSecond: 250_999_999 }, level: "ERROR", loggerName: logger, message: M, source: { class: "P", method: "charge", file: "pay.x", line: 3 } }), { logger, source, attrs: { source: { class: "P" } } }],
  ["GELF", json({ version: "1.1", short_message: M, timestamp: TIME / 1000, level: 3, _logger: logger }), { logger, attrs: { version: "1.1" } }],
  ["Serilog, compact", json({ "@t": "2026-05-06T07:08:09.2509999Z", "@mt": "charge {@Outcome}", "@l": "Error", "@tr": TRACE, "@sp": SPAN, Outcome: "failed", SourceContext: logger }), { logger, span, attrs: { "@mt": "charge {@Outcome}", Outcome: "failed" } }],
  ["Serilog", json({ Timestamp: "2026-05-06T17:08:09.2500000+10:00", Level: "Error", MessageTemplate: "{What} failed", TraceId: TRACE, SpanId: SPAN, Properties: { What: "charge", SourceContext: logger } }), { logger, span, attrs: { MessageTemplate: "{What} failed", Properties: { What: "charge" } } }],
  ["NLog", `{ "time": "2026-05-06 07:08:09.2500Z", "level": "Error", "logger": "pay", "message": "${M}" }`, { logger, attrs: {} }],
  ["Microsoft's JSON console", json({ Timestamp: ISO, EventId: 0, LogLevel: "Error", Category: logger, Message: M, Scopes: [{ SpanId: SPAN, TraceId: TRACE }] }), { logger, span, attrs: { EventId: 0, Scopes: [{ SpanId: SPAN, TraceId: TRACE }] } }],
  ["Rust's tracing", json({ timestamp: ISO, level: "ERROR", fields: { message: M, ...order }, target: logger, filename: "pay.x", line_number: 3 }), { logger, source: { line: 3 }, attrs: { fields: order } }],
  ["Rust's tracing, flattened", json({ timestamp: ISO, level: "ERROR", message: M, target: logger }), { logger, attrs: {} }],
  ["Monolog", json({ message: M, level: 400, level_name: "ERROR", channel: logger, datetime: ISO }), { logger, attrs: { level: 400 } }],
  ["MongoDB", `{"t":{"$date":"2026-05-06T07:08:09.250+00:00"},"s":"E",  "c":"pay",  "id":4, "msg":"${M}","attr":{"order":7}}`, { logger, attrs: { id: 4, attr: order } }],
  ["ECS", json({ "@timestamp": ISO, "log.level": "error", message: M, "ecs.version": "8.0.0", "service.name": "shop", "trace.id": TRACE, "span.id": SPAN }), { service: "shop", span, attrs: {} }],
  ["ECS, nested", json({ "@timestamp": ISO, log: { level: "error", logger, origin: { file: { name: "pay.x", line: 3 }, function: "charge" } }, message: M, service: { name: "shop", version: "2" }, trace: { id: TRACE }, span: { id: SPAN } }), { logger, source, span, service: "shop", attrs: { service: { version: "2" } } }],
  ["Google Cloud", json({ time: ISO, severity: "ERROR", message: M, "logging.googleapis.com/trace": `projects/shop/traces/${TRACE}`, "logging.googleapis.com/spanId": SPAN }), { span, attrs: {} }],
  ["Datadog", json({ timestamp: ISO, status: "error", message: M, logger: { name: logger } }), { logger, attrs: {} }],
];

/** Every envelope's time is later than that of the line in it. */
export const LATER = "2026-05-06T07:08:10.500000001Z";
const LATER_MS = Date.parse(LATER);
const ID = "0a1b2c3d-0000-4000-8000-123456789abc";

/** A name, a function that wraps a line, what the envelope adds to the record, and whether it has a time. */
// biome-ignore format: one sample a line
export const ENVELOPES = [
  ["Docker's json-file", (line) => json({ log: `${line}\n`, stream: "stdout", attrs: { tag: "a" }, time: LATER }), { attrs: { attrs: { tag: "a" } } }, true],
  ["--timestamps", (line) => `${LATER} ${line}`, {}, true],
  ["CRI", (line) => `${LATER} stderr F ${line}`, {}, true],
  ["kubectl --prefix", (line) => `[pod/shop-5d9/api] ${line}`, { service: "api", attrs: { pod: "shop-5d9" } }, false],
  ["compose", (line) => `api-2  | ${line}`, { service: "api" }, false],
  ["compose on a terminal", (line) => `\x1b[2K\x1b[36mapi-2  | \x1b[0m${line}`, { service: "api" }, false],
  ["pm2 logs", (line) => `0|api      | ${line}`, { service: "api", attrs: { process_id: "0" } }, false],
  ["PM2 with a time", (line) => `2026-05-06 07:08:10.500 +00:00: ${line}`, {}, true],
  ["PM2's JSON", (line) => json({ message: `${line}\n`, timestamp: LATER, type: "out", process_id: 0, app_name: "api" }), { service: "api", attrs: { type: "out" } }, true],
  ["Lambda, Node.js", (line) => `${LATER}\t${ID}\tERROR\t${line}`, { attrs: { requestId: ID } }, true],
  ["Lambda, Python", (line) => `[ERROR]\t${LATER}\t${ID}\t${line}`, { attrs: { requestId: ID } }, true],
  ["aws logs tail", (line) => `2026-05-06T07:08:10.500000+00:00 2026/05/06/[$LATEST]ab12 ${line}`, { attrs: { logStream: "2026/05/06/[$LATEST]ab12" } }, true],
  ["a CloudWatch event", (line) => json({ timestamp: LATER_MS, message: line, ingestionTime: 9 }), { attrs: { ingestionTime: 9 } }, true],
  ["a CloudWatch subscription", (line) => json({ logGroup: "/shop", logEvents: [{ id: "1", timestamp: LATER_MS, message: line }] }), { attrs: { logGroup: "/shop" } }, true],
  ["journald", (line) => json({ __REALTIME_TIMESTAMP: `${LATER_MS}001`, SYSLOG_IDENTIFIER: "api", MESSAGE: line }), { service: "api" }, true],
  ["journald, in bytes", (line) => json({ __REALTIME_TIMESTAMP: `${LATER_MS}001`, MESSAGE: [...Buffer.from(`\x1b[31m${line}`)] }), {}, true],
  ["a LogEntry with text", (line) => json({ textPayload: line, insertId: "x", timestamp: LATER }), { attrs: { insertId: "x" } }, true],
  ["a priority for systemd", (line) => `<3>${line}`, {}, false],
];

export const otlpRecord = (body, more = {}) => ({
  timeUnixNano: `${TIME}000000`,
  severityNumber: 17,
  body: { stringValue: body },
  ...more,
});

const pairs = (values) =>
  Object.entries(values).map(([key, stringValue]) => ({ key, value: { stringValue } }));

export function otlpLine(logRecords) {
  const resource = { attributes: pairs({ "service.name": "shop", "host.name": "a" }) };
  return json({ resourceLogs: [{ resource, scopeLogs: [{ scope: { name: logger }, logRecords }] }] });
}

/** Envelopes that hold fields rather than text, in the form of `DIALECTS`. */
// biome-ignore format: one sample a line
export const STRUCTURED = [
  ["Lambda's JSON with an object", json({ timestamp: ISO, level: "ERROR", requestId: ID, message: { msg: M, ...order } }), { attrs: { ...order, requestId: ID } }],
  ["Lambda's JSON with a line", json({ timestamp: LATER, level: "INFO", requestId: ID, message: json({ level: 50, time: TIME, msg: M }) }), { attrs: { level: "INFO", requestId: ID } }],
  ["Lambda's JSON with text", json({ timestamp: ISO, level: "ERROR", requestId: ID, message: M }), { attrs: { requestId: ID } }],
  ["a LogEntry", json({ jsonPayload: { message: M, ...order }, severity: "ERROR", timestamp: ISO, trace: `projects/shop/traces/${TRACE}`, spanId: SPAN, sourceLocation: { ...source, line: "3" }, resource: { labels: { service_name: "shop" } } }), { span, source, service: "shop", attrs: { ...order, resource: { labels: { service_name: "shop" } } } }],
  ["a LogEntry with a number", json({ textPayload: M, severity: 500, timestamp: ISO }), { attrs: {} }],
  ["journald's own fields", json({ __REALTIME_TIMESTAMP: `${TIME}999`, PRIORITY: "3", MESSAGE: M, CODE_FILE: "pay.x", CODE_LINE: "3", CODE_FUNC: "charge", _PID: "1" }), { source, attrs: { _PID: "1" } }],
  ["OTLP JSON", otlpLine([otlpRecord(M, { traceId: TRACE, spanId: SPAN, attributes: pairs({ time: "mine" }) })]), { logger, span, service: "shop", attrs: { time: "mine", resource: { "host.name": "a" } } }],
];

/** A line of each format. */
export const EVERY_LINE = [
  ...[...DIALECTS, ...STRUCTURED].map(([, line]) => line),
  ...ENVELOPES.map(([, wrap]) => wrap(DIALECTS[0][1])),
];

/** What a fresh parser makes of these lines. */
export function parse(lines, options = {}) {
  const notices = [];
  const parser = new LineParser({ onNotice: (reason) => notices.push(reason), ...options });
  const results = [...lines.flatMap((line) => parser.parseAll(line)), parser.end()].filter(Boolean);
  return { results, first: results[0], notices };
}
