import { platform } from "../../platform/platform.ts";
import type { Schema } from "../schema.ts";
import { reserving, severityField } from "./common.ts";

const PROJECT_VARIABLES = ["GOOGLE_CLOUD_PROJECT", "GCLOUD_PROJECT", "GCP_PROJECT"];

/** Cloud Logging's special fields, and those that Error Reporting looks for. */
export function gcpSchema(): Schema {
  const variables = platform.variables();
  const project = PROJECT_VARIABLES.map((name) => variables[name]?.trim()).find(Boolean);
  const tracePrefix = project === undefined ? "" : `projects/${project}/traces/`;
  return {
    timeKey: "time",
    messageKey: "message",
    loggerKey: "logger",
    reserved: reserving(
      "severity",
      "serviceContext",
      "stack_trace",
      "logging.googleapis.com/trace",
      "logging.googleapis.com/spanId",
      "logging.googleapis.com/trace_sampled",
      "logging.googleapis.com/sourceLocation",
      // Google's agents take these for the same fields.
      "timestamp",
      "timestampSeconds",
      "timestampNanos",
      "logging.googleapis.com/severity",
      "logging.googleapis.com/traceSampled",
    ),
    // Cloud Logging refuses an entry over 256 KB.
    maxLineBytes: 256_000,
    level: severityField("severity", (name) => name.toUpperCase()),
    source(add, { file, line, function: caller }) {
      // The line is an int64, which Google's JSON spells as text.
      const place = { file, line: String(line) };
      add(
        "logging.googleapis.com/sourceLocation",
        caller === undefined ? place : { ...place, function: caller },
      );
    },
    span(add, { traceId, spanId, traceFlags }) {
      add("logging.googleapis.com/trace", tracePrefix + traceId);
      add("logging.googleapis.com/spanId", spanId);
      add("logging.googleapis.com/trace_sampled", (traceFlags & 1) === 1);
    },
    constants(add, service) {
      if (service !== undefined) add("serviceContext", { service });
    },
    error(add, { stack }) {
      add("stack_trace", stack);
    },
  };
}
