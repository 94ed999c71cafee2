import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { context, SpanStatusCode, trace } from "@opentelemetry/api";
import { OTLPLogExporter as JsonLogs } from "@opentelemetry/exporter-logs-otlp-http";
import { OTLPLogExporter as ProtobufLogs } from "@opentelemetry/exporter-logs-otlp-proto";
import { OTLPTraceExporter as JsonSpans } from "@opentelemetry/exporter-trace-otlp-http";
import { OTLPTraceExporter as ProtobufSpans } from "@opentelemetry/exporter-trace-otlp-proto";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { BatchSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { startDev } from "spanlog/viewer";
import { expect, onTestFinished } from "vitest";
import { PATIENCE_MS } from "./patience.ts";

export const TYPES = { json: "application/json", protobuf: "application/x-protobuf" };

/** Requests to a viewer at this URL. Unlike with `fetch`, any header can be set. */
export function clientOf(url, always = {}) {
  const send = (method, path, body, headers) =>
    new Promise((resolve, reject) => {
      request(url + path, { method, headers: { ...always, ...headers } }, async (response) => {
        const bytes = await buffer(response);
        resolve({ status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() });
      })
        .on("error", reject)
        .end(body);
    });
  const get = (path, headers = {}) => send("GET", path, undefined, headers);
  const api = async (route) => JSON.parse((await get(`/api/${route}`)).text);
  return {
    url,
    get,
    api,
    records: async (query = "") => (await api(`logs?${query}`)).records,
    /** Bytes and text go as they are, and anything else as JSON. */
    post(path, body, headers = {}) {
      const raw = typeof body === "string" || ArrayBuffer.isView(body) ? body : JSON.stringify(body);
      return send("POST", path, raw, { "content-type": TYPES.json, ...headers });
    },
  };
}

/** A receiver on a free loopback port, until the test ends. */
export async function receiving(options = {}) {
  const { url, close } = await startDev({ ...options, port: 0 });
  onTestFinished(close);
  return clientOf(url);
}

const resource = (service) => ({ attributes: [{ key: "service.name", value: { stringValue: service } }] });

export const logsRequest = (logRecords, service = "shop") => ({
  resourceLogs: [{ resource: resource(service), scopeLogs: [{ logRecords }] }],
});

export const tracesRequest = (spans) => ({
  resourceSpans: [{ resource: resource("shop"), scopeSpans: [{ spans }] }],
});

const START = Date.UTC(2026, 2, 1, 10, 0, 0, 123);
const ATTRS = { count: -7, ratio: 0.5, ok: false, tags: ["a", "é"] };

// Ids and times are fixed, so that the fuzz test starts from the same bytes on every run.
let lastId = 0;
const nextId = (digits) => (++lastId).toString(16).padStart(digits, "a");
const idGenerator = { generateTraceId: () => nextId(32), generateSpanId: () => nextId(16) };

/** Sends a trace with the official SDK and exporters, and gives what `api/traces` should then show of it. */
export async function sendOfficialTrace(origin, encoding, compression) {
  const [Logs, Spans] = encoding === "json" ? [JsonLogs, JsonSpans] : [ProtobufLogs, ProtobufSpans];
  const resource = resourceFromAttributes({ "service.name": "pay" });
  const logExporter = new Logs({ url: `${origin}/v1/logs`, compression, timeoutMillis: PATIENCE_MS });
  const spanExporter = new Spans({ url: `${origin}/v1/traces`, compression, timeoutMillis: PATIENCE_MS });
  const logs = new LoggerProvider({
    resource,
    processors: [new BatchLogRecordProcessor({ exporter: logExporter, exportTimeoutMillis: PATIENCE_MS })],
  });
  const traces = new TracerProvider({
    resource,
    idGenerator,
    spanProcessors: [new BatchSpanProcessor({ exporter: spanExporter, exportTimeoutMillis: PATIENCE_MS })],
  });

  const tracer = traces.getTracer("test");
  const root = tracer.startSpan("POST /pay", { startTime: new Date(START), attributes: ATTRS });
  const child = tracer.startSpan(
    "charge",
    { startTime: new Date(START + 5) },
    trace.setSpan(context.active(), root),
  );
  const error = new RangeError("declined");
  error.stack = "RangeError: declined\n    at charge (/app/pay.js:4:1)";
  child.addEvent("retry", { attempt: 2 }, new Date(START + 7));
  child.recordException(error, new Date(START + 8));
  child.setStatus({ code: SpanStatusCode.ERROR, message: "declined" });
  logs.getLogger("cards").emit({
    context: trace.setSpan(context.active(), child),
    timestamp: new Date(START + 8),
    observedTimestamp: new Date(START + 8),
    severityNumber: 13,
    body: "card declined",
    attributes: { ...ATTRS, card: { last: "4242" } },
  });
  child.end(new Date(START + 9));
  root.end(new Date(START + 20));
  await logs.shutdown();
  await traces.shutdown();

  const { traceId, spanId } = child.spanContext();
  const parentSpanId = root.spanContext().spanId;
  const service = "pay";
  const spans = [
    {
      spanId: parentSpanId,
      name: "POST /pay",
      service,
      start: START,
      end: START + 20,
      failed: false,
      kind: "internal",
      scope: { name: "test" },
      attrs: ATTRS,
    },
    {
      spanId,
      parentSpanId,
      name: "charge",
      service,
      start: START + 5,
      end: START + 9,
      failed: true,
      statusMessage: "declined",
      kind: "internal",
      scope: { name: "test" },
      errAfterMs: 3,
      attrs: {
        err: { type: "RangeError", message: "declined", stack: error.stack },
        events: [{ name: "retry", afterMs: 2, attrs: { attempt: 2 } }],
      },
    },
  ];
  const record = {
    cursor: expect.any(String),
    time: START + 8,
    level: 4,
    levelName: "WARN",
    message: "card declined",
    logger: "cards",
    service,
    span: { traceId, spanId },
    attrs: { ...ATTRS, card: { last: "4242" } },
  };
  return { traceId, view: { spans, records: [record] } };
}
