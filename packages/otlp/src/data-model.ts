import {
  ATTR_PREFIX,
  type Bindings,
  firstError,
  isGroup,
  isList,
  type Level,
  type LogRecord,
  put,
  ReservedKeys,
  truncated,
  type Value,
  type Values,
} from "@spanlog/core";
import { stackTraceOf, withoutException } from "./exception.ts";

/** The instrumentation scope of a record: its logger's name. */
export function scopeName(record: LogRecord): string {
  return record.logger || "spanlog";
}

export function severityNumber(level: Level): number {
  return Math.min(Math.max(level + 9, 1), 24);
}

/** Records of one millisecond count up in its nanoseconds, so that a back end keeps their order and merges none. */
export function nanosInSecond({ time, sequence }: LogRecord): number {
  return (time % 1000) * 1e6 + Math.min(sequence, 999_999);
}

/** OTLP forbids an empty key; the SDK loses `__proto__`, and any map that has a `constructor`. */
export const TOP_LEVEL_KEYS: ReservedKeys = new ReservedKeys(["", "__proto__"]);
export const NESTED_KEYS: ReservedKeys = new ReservedKeys(["__proto__", "constructor"]);

/**
 * Common protobuf parsers refuse a request of over 100 nested messages. Six lead to an attribute's value,
 * which leaves this much room for the maps and lists inside it.
 */
export const ROOM_IN_VALUE = 94;
export const MESSAGES_PER_MAP = 3;
export const MESSAGES_PER_LIST = 2;
/** Takes the place of a map or list that there is no room for. */
export const TOO_DEEP: string = truncated("too deep");

/** Whole numbers are sent as int64. One beyond that would cost its whole batch, so it goes as text. */
export function digitsBeyondInt64(number: number): string | undefined {
  return Math.abs(number) >= 2 ** 63 ? BigInt(number).toString() : undefined;
}

/** All of a record's attributes. `exception.*` and `code.*` come first, so that a limit on their number spares them. */
export function attributesOf(record: LogRecord, bindings: Bindings, withSource: boolean): Values {
  const merged = bindings.merge(record).values;
  const first = firstError(merged);
  const source = withSource ? record.source : undefined;
  if (first === undefined && source === undefined) return merged;

  const attributes: Record<string, Value> = {};
  let rest = merged;
  if (first !== undefined) {
    // The call's own error comes before one that was bound, unless a limit has made the merge a copy.
    const own = firstError(record.attrs);
    const error = own !== undefined && holds(merged, own) ? own : first;
    attributes["exception.type"] = error.type;
    attributes["exception.message"] = error.message;
    attributes["exception.stacktrace"] = stackTraceOf(error);
    rest = withoutException(merged, error);
  }
  if (source !== undefined) {
    attributes["code.file.path"] = source.file;
    attributes["code.line.number"] = source.line;
    if (source.function !== undefined) attributes["code.function.name"] = source.function;
  }
  for (const [key, value] of Object.entries(rest)) {
    put(attributes, Object.hasOwn(attributes, key) ? ATTR_PREFIX + key : key, value);
  }
  return attributes;
}

function holds(group: Values, member: Values): boolean {
  return group === member || Object.values(group).some((value) => isGroup(value) && holds(value, member));
}

function sdkValue(value: Value, room: number): Value {
  if (typeof value === "number") return digitsBeyondInt64(value) ?? value;
  if (typeof value !== "object") return value;
  if (isList(value))
    return room < MESSAGES_PER_LIST
      ? TOO_DEEP
      : value.map((item) => sdkValue(item, room - MESSAGES_PER_LIST));
  if (!isGroup(value)) return value;
  return room < MESSAGES_PER_MAP ? TOO_DEEP : sdkAttributes(value, NESTED_KEYS, room - MESSAGES_PER_MAP);
}

function isSafeAsItIs(attrs: Values, keys: ReservedKeys): boolean {
  for (const key in attrs) {
    const value = attrs[key] as Value;
    if (typeof value === "object" || sdkValue(value, 0) !== value || keys.escape(key) !== key) return false;
  }
  return true;
}

/** Attributes in a form that the OpenTelemetry SDK passes on whole. */
export function sdkAttributes(
  attrs: Values,
  keys: ReservedKeys = TOP_LEVEL_KEYS,
  room: number = ROOM_IN_VALUE,
): Values {
  if (isSafeAsItIs(attrs, keys)) return attrs;
  const safe: Record<string, Value> = {};
  for (const key of Object.keys(attrs)) safe[keys.escape(key)] = sdkValue(attrs[key] as Value, room);
  return safe;
}
