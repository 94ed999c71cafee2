import { DEFAULT_SPAN_KEYS } from "../../context/span.ts";
import { platform } from "../../platform/platform.ts";
import { isEmpty, type Values } from "../../values/value.ts";
import { OWN_SCHEMA, type Schema } from "../schema.ts";
import { reserving, severityField } from "./common.ts";

/** An id as dd-trace logs it: in decimal if it fits in 64 bits, else in hexadecimal. */
function datadogId(id: string): string {
  return /^(?:0{16})?[\da-f]{16}$/i.test(id) ? String(BigInt(`0x${id}`)) : id;
}

/** The tags `env` and `version`, where known. Datadog's own variables come first, as its agent and tracer go by them. */
function serviceTags(resource: Values): Values {
  const { DD_ENV, DD_VERSION } = platform.variables();
  const firstOf = (...given: unknown[]): string | undefined =>
    given
      .map((each) => (typeof each === "string" || typeof each === "number" ? String(each).trim() : ""))
      .find(Boolean);
  const env = firstOf(DD_ENV, resource["deployment.environment.name"], resource["deployment.environment"]);
  const version = firstOf(DD_VERSION, resource["service.version"]);
  return { ...(env && { env }), ...(version && { version }) };
}

/** Datadog's reserved and standard attributes. */
export function datadogSchema(resource: Values): Schema {
  const tags = serviceTags(resource);
  return {
    timeKey: "timestamp",
    messageKey: "message",
    loggerKey: "logger.name",
    reserved: reserving(
      ...["timestamp", "status", "dd", "dd.trace_id", "dd.span_id"],
      // A tag that is not known here is left for an attribute to give.
      ...Object.keys(tags).map((tag) => `dd.${tag}`),
      ...["logger.name", "logger.file_name", "logger.line_number", "logger.method_name"],
      ...["error", "error.kind", "error.message", "error.stack"],
      // Datadog takes these for the same fields.
      ...["@timestamp", "_timestamp", "Timestamp", "date", "eventTime", "published_date"],
      ...["severity", "log", "dd.service", "syslog", "syslog.timestamp", "syslog.severity", "syslog.appname"],
    ),
    level: severityField("status", (name) => name),
    source(add, source) {
      add("logger.file_name", source.file);
      add("logger.line_number", source.line);
      add("logger.method_name", source.function);
    },
    span(add, span) {
      OWN_SCHEMA.span(add, span, DEFAULT_SPAN_KEYS);
      add("dd", { trace_id: datadogId(span.traceId), span_id: datadogId(span.spanId), ...tags });
    },
    constants(add, service, span) {
      if (span === undefined && !isEmpty(tags)) add("dd", tags);
      add("service", service);
    },
    error(add, { type, message, stack }) {
      add("error", { kind: type, message, stack });
    },
  };
}
