import type { Source } from "../context/source.ts";
import { DEFAULT_SPAN_KEYS, flagsText, type SpanIds, type SpanKeys } from "../context/span.ts";
import { levelName } from "../levels/level.ts";
import { toValue } from "../values/snapshot.ts";
import type { ErrorValue, Value } from "../values/value.ts";
import type { Role } from "./line.ts";

/** Takes one built-in field, and leaves it out if it has no value. The role is what the pretty format goes by. */
export type AddField = (key: string, value: Value | undefined, role?: Role) => void;

/** The names and forms of a line's built-in fields. Each function gives the same fields for the same arguments. */
export interface Schema {
  readonly timeKey: string;
  readonly messageKey: string;
  readonly loggerKey: string;
  /** The keys that attributes must not take. */
  readonly reserved: readonly string[];
  /** The keys that an attribute may take only if it is a group. */
  readonly reservedForGroups?: readonly string[];
  /** The longest line that the vendor takes. */
  readonly maxLineBytes?: number;
  level(add: AddField, level: number): void;
  source(add: AddField, source: Source): void;
  span(add: AddField, span: SpanIds, keys: SpanKeys): void;
  /** The fields that are the same on every line. They follow those of the span, if there is one. */
  constants(add: AddField, service: string | undefined, span: SpanIds | undefined): void;
  /** Fields that repeat the first error among the attributes. */
  error?(add: AddField, error: ErrorValue): void;
}

export const BUILT_IN_KEYS: readonly string[] = /* @__PURE__ */ [
  "time",
  "level",
  "msg",
  "logger",
  "source",
  "source.file",
  "source.line",
  "source.function",
].concat(/* @__PURE__ */ Object.values(DEFAULT_SPAN_KEYS));

/** spanlog's own names. */
export const OWN_SCHEMA: Schema = {
  timeKey: "time",
  messageKey: "msg",
  loggerKey: "logger",
  reserved: BUILT_IN_KEYS,
  level(add, level) {
    add("level", levelName(level), "level");
  },
  source(add, source) {
    add("source", toValue(source), "source");
  },
  span(add, span, keys) {
    add(keys.traceId, span.traceId, "traceId");
    add(keys.spanId, span.spanId, "spanId");
    add(keys.traceFlags, flagsText(span.traceFlags), "traceFlags");
  },
  constants(add, service) {
    add("service", service, "service");
  },
};
