import { flagsText } from "../../context/span.ts";
import { levelName } from "../../levels/level.ts";
import type { Schema } from "../schema.ts";
import { reserving } from "./common.ts";

const ECS_VERSION = "8.10.0";

/** Where ECS 9.3 has objects, apart from the keys that are reserved outright. Elasticsearch refuses a scalar there. */
const OBJECTS = `agent client cloud container data_stream destination device dll dns email entity faas file gen_ai group
  host http labels network observer orchestrator organization package process registry related rule server threat tls
  transaction url user user_agent volume vulnerability
  host.os http.request http.request.body http.response http.response.body process.parent process.thread user.group`;

/** The Elastic Common Schema, as Elastic's own loggers write it. */
export function ecsSchema(): Schema {
  return {
    timeKey: "@timestamp",
    messageKey: "message",
    loggerKey: "log.logger",
    // To Elasticsearch, a dotted key and a group are the same, so each step of a path is reserved too.
    reserved: reserving(
      "@timestamp",
      ...["log", "log.logger", "log.origin", "log.origin.function"],
      ...["log.origin.file", "log.origin.file.name", "log.origin.file.line"],
      ...["trace", "trace.id", "trace.flags", "span", "span.id"],
      ...["ecs", "ecs.version", "service.name", "event", "event.dataset"],
      ...["error", "error.type", "error.message", "error.stack_trace"],
    ),
    reservedForGroups: OBJECTS.split(/\s+/),
    level(add, level) {
      add("log.level", levelName(level).toLowerCase());
    },
    source(add, source) {
      add("log.origin.file.name", source.file);
      add("log.origin.file.line", source.line);
      add("log.origin.function", source.function);
    },
    span(add, { traceId, spanId, traceFlags }) {
      add("trace.id", traceId);
      add("span.id", spanId);
      add("trace.flags", flagsText(traceFlags));
    },
    constants(add, service) {
      add("ecs.version", ECS_VERSION);
      add("service.name", service);
      add("event.dataset", service);
    },
    error(add, { type, message, stack }) {
      add("error", { type, message, stack_trace: stack });
    },
  };
}
