import type { Names } from "./dialect.ts";

export const OWN_IDS = ["trace_id", "span_id", "trace_flags"] as const;
export const CAMEL_CASE_IDS = ["traceId", "spanId", "traceFlags"] as const;
export const ECS_IDS = ["trace.id", "span.id", "trace.flags"] as const;
export const GOOGLE_IDS = [
  "logging.googleapis.com/trace",
  "logging.googleapis.com/spanId",
  "logging.googleapis.com/trace_sampled",
] as const;

/** The usual keys of ids, inside a group such as Java's MDC. */
export function idsIn(group: string): string[][] {
  return [OWN_IDS, CAMEL_CASE_IDS, ["TraceId", "SpanId"]].map((keys) => keys.map((key) => `${group}.${key}`));
}

/** What most loggers call the built-in fields. Ours come first. */
export const USUAL: Names = {
  time: ["time", "timestamp", "@timestamp", "ts", "Time", "Timestamp", "TIME", "TIMESTAMP", "datetime", "t"],
  level: ["level", "severity", "lvl", "Level", "LEVEL", "log.level", "loglevel", "log_level", "logLevel"],
  message: ["msg", "message", "Msg", "Message", "MSG", "MESSAGE"],
  logger: ["logger"],
  service: ["service"],
  serviceAttribute: ["service.name"],
  ids: [
    OWN_IDS,
    CAMEL_CASE_IDS,
    ECS_IDS,
    ["traceID", "spanID"],
    ["TraceId", "SpanId"],
    ["otelTraceID", "otelSpanID", "otelTraceSampled"],
    GOOGLE_IDS,
    ["traceparent"],
  ],
  pairedIds: [],
  source: [["source.file", "source.line", "source.function"], ["source"]],
};
