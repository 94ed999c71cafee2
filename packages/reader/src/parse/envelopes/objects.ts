// The envelopes that are JSON objects, with a line in one of their fields.
import { isGroup, isList, Level, type Value, type Values } from "@spanlog/core";
import { dialect, type Names, precedes, type Rules } from "../dialects/dialect.ts";
import { googleScale, syslogScale } from "../dialects/levels.ts";
import type { Unreadable } from "../parsed.ts";
import { MAX_SHARED_KEYS, type Opened } from "./envelope.ts";
import { openOtlp } from "./otlp.ts";

type Open = (fields: Values) => (Opened | Unreadable)[];

interface Row {
  readonly matches: (fields: Values) => boolean;
  readonly open: Open;
}

interface ObjectEnvelopeSpec extends Partial<Names & Rules> {
  /** The keys under which it may hold its line. */
  readonly content: readonly string[];
  readonly decode?: (value: Value) => Value;
  readonly part?: (fields: Values) => Opened["part"];
}

/** Opens an envelope of one line. Its own fields are read as those of a dialect. */
function objectEnvelope({
  content: keys,
  decode = (value) => value,
  part,
  ...names
}: ObjectEnvelopeSpec): (fields: Values) => [Opened] {
  const own = dialect(names);
  return (fields) => {
    const key = keys.find((each) => fields[each] !== undefined) ?? "";
    const value = decode(fields[key] ?? null);
    const content = typeof value === "string" || isGroup(value) ? value : undefined;
    const hidden = content === undefined ? [] : [key];
    return [{ layers: [{ fields, dialect: own, hidden }], content, part: part?.(fields) }];
  };
}

/** journald writes text with control characters as a list of bytes, and a repeated field as a list of values. */
function journalText(value: Value): Value {
  if (!isList(value)) return value;
  if (value.every((item) => typeof item === "number")) return Buffer.from(value as number[]).toString();
  const texts = value.map(journalText);
  return texts.every((text) => typeof text === "string") ? texts.join("\n") : value;
}

const cloudWatchEvent = objectEnvelope({
  content: ["message", "@message"],
  time: ["timestamp", "@timestamp"],
});
const NO_NAMES = dialect({});

function cloudWatchBatch(fields: Values): ReturnType<Open> {
  const key = isList(fields.logEvents) ? "logEvents" : "events";
  const batch = { fields, dialect: NO_NAMES, hidden: [key] };
  return (fields[key] as readonly Value[]).map((event) => {
    if (!isGroup(event)) return { reason: `an item of "${key}" is not an object`, isOtherText: false };
    const [{ layers, content }] = cloudWatchEvent(event);
    return { layers: [...layers, batch], content };
  });
}

const isText = (value: Value | undefined): value is string => typeof value === "string";
const hasAny = (fields: Values, ...keys: string[]): boolean => keys.some((key) => fields[key] !== undefined);

/** A line with a level of its own is a record, whatever its attributes are called. */
const lacksLevel = (fields: Values): boolean => !hasAny(fields, "level", "severity", "log.level", "status");

const TABLE: Readonly<Record<string, Row>> = {
  "Docker's json-file": {
    matches: (f) => isText(f.log) && isText(f.stream) && isText(f.time) && lacksLevel(f),
    open: objectEnvelope({
      content: ["log"],
      time: ["time"],
      part: ({ log, stream }) => ({ stream: stream as string, isLast: (log as string).endsWith("\n") }),
    }),
  },
  "journalctl -o json": {
    matches: (f) => f.__REALTIME_TIMESTAMP !== undefined && lacksLevel(f),
    open: objectEnvelope({
      content: ["MESSAGE"],
      decode: journalText,
      time: ["__REALTIME_TIMESTAMP"],
      level: ["PRIORITY"],
      levels: syslogScale,
      serviceAttribute: ["CONTAINER_NAME", "SYSLOG_IDENTIFIER", "_SYSTEMD_UNIT"],
      ids: [["TRACE_ID", "SPAN_ID"]],
      source: [["CODE_FILE", "CODE_LINE", "CODE_FUNC"]],
      part: ({ CONTAINER_ID: id, CONTAINER_PARTIAL_MESSAGE: isPart }) =>
        isText(id) ? { stream: id, isLast: isPart !== "true" } : undefined,
    }),
  },
  "PM2's JSON": {
    matches: (f) => isText(f.app_name) && isText(f.message) && isText(f.type) && lacksLevel(f),
    open: objectEnvelope({ content: ["message"], time: ["timestamp"], service: ["app_name"] }),
  },
  "Lambda's JSON": {
    // With any other message, the line is a record in the usual names.
    matches: (f) =>
      f.requestId !== undefined &&
      f.level !== undefined &&
      precedes(f, "timestamp", "level") &&
      (isGroup(f.message) || (isText(f.message) && /^\{".*\}\s*$/.test(f.message))),
    open: objectEnvelope({ content: ["message"], time: ["timestamp"], level: ["level"], logger: ["logger"] }),
  },
  "a CloudWatch event": {
    matches: (f) =>
      (isText(f["@message"])
        ? !hasAny(f, "@level", "message")
        : isText(f.message) && typeof f.timestamp === "number") &&
      lacksLevel(f) &&
      (hasAny(f, "@message", "ingestionTime", "logStreamName") ||
        Object.keys(f).length === (f.id === undefined ? 2 : 3)),
    open: cloudWatchEvent,
  },
  "CloudWatch events": {
    matches: (f) =>
      (isList(f.logEvents) ||
        (isList(f.events) && isGroup(f.events[0]) && hasAny(f.events[0], "ingestionTime"))) &&
      f.message === undefined &&
      lacksLevel(f) &&
      Object.keys(f).length <= MAX_SHARED_KEYS,
    open: cloudWatchBatch,
  },
  "Google Cloud's LogEntry": {
    matches: (f) =>
      hasAny(f, "jsonPayload", "textPayload", "protoPayload", "insertId") && !hasAny(f, "message", "level"),
    open: objectEnvelope({
      content: ["jsonPayload", "textPayload", "protoPayload"],
      time: ["timestamp", "receiveTimestamp"],
      level: ["severity"],
      levels: googleScale,
      impliedLevel: Level.info,
      serviceAttribute: ["resource.labels.service_name", "resource.labels.container_name"],
      ids: [["trace", "spanId", "traceSampled"]],
      source: [["sourceLocation.file", "sourceLocation.line", "sourceLocation.function"]],
    }),
  },
  "OTLP JSON": {
    matches: (f) => hasAny(f, "resourceLogs", "resource_logs") && f.message === undefined && lacksLevel(f),
    open: openOtlp,
  },
};
const ROWS = Object.values(TABLE);

/** The lines inside an object, if it is an envelope. */
export function openObject(fields: Values): ReturnType<Open> | undefined {
  // No envelope has this key, and the commonest lines do.
  if (fields.msg !== undefined) return undefined;
  return ROWS.find(({ matches }) => matches(fields))?.open(fields);
}
