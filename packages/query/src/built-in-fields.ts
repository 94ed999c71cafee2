import { readLevel } from "@spanlog/core";
import { findAt } from "./find-at.ts";
import type { QueriedRecord } from "./record-query.ts";

export type Field = "time" | "level" | "msg" | "logger" | "service" | "trace_id" | "span_id" | "source";

const SPELLINGS: readonly (readonly [Field, RegExp])[] = [
  ["time", /^time$/],
  ["level", /^(?:level|severity)$/],
  ["msg", /^(?:msg|message)$/],
  ["logger", /^logger$/],
  ["service", /^service(?:\.name)?$/],
  ["trace_id", /^trace(?:_id|Id|\.id)$/],
  ["span_id", /^span(?:_id|Id|\.id)$/],
  ["source", /^source\.(?:file|line|function)$/],
];

/** The built-in field that a filter's name stands for, if any. */
export function fieldNamed(name: string): Field | undefined {
  return SPELLINGS.find(([, spelling]) => spelling.test(name))?.[0];
}

/** Reads the built-in field of this name, which is undefined where a record lacks it. */
export function fieldReader(name: string): (record: QueriedRecord) => unknown {
  switch (fieldNamed(name)) {
    case "time":
      return ({ time }) => time;
    case "level":
      return ({ level }) => level;
    case "msg":
      return ({ message }) => message;
    case "logger":
      return ({ logger }) => logger || undefined;
    case "service":
      return ({ service }) => service;
    case "trace_id":
      return ({ span }) => span?.traceId;
    case "span_id":
      return ({ span }) => span?.spanId || undefined;
    case "source":
      return ({ source }) => findAt({ source }, name, () => true);
    default:
      return () => undefined;
  }
}

/** A level as people type it. 20 to 60 in tens are pino's, since ours end at about 15. */
export function typedLevel(text: string): number | undefined {
  return /^[2-6]0$/.test(text) ? (Number(text) - 30) * 0.4 : readLevel(text);
}
