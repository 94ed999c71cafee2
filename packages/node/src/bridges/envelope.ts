import {
  base64,
  check,
  isGroup,
  isList,
  LogRecord,
  must,
  type RecordFields,
  type Rule,
  type Value,
  type Values,
  withSequence,
} from "@spanlog/core";

/** A record on its way to another thread or process. It survives JSON as well as structured cloning. */
export interface Envelope {
  readonly spanlog: Omit<RecordFields, "attrs" | "forcedLevel"> & { sequence: number; attrs: Values };
}

/** Starts an envelope in a stream, as in RFC 7464. JSON never holds it, so it is found after any other output. */
export const RECORD_SEPARATOR = "\x1e";

function mapGroup(group: Values, change: (value: Value) => Value): Values {
  return Object.fromEntries(Object.entries(group).map(([key, value]) => [key, change(value)]));
}

/** Bytes go as `["base64"]` and lists as `[[items]]`, so that no value of a user's can be taken for bytes. */
function pack(value: Value): Value {
  if (isGroup(value)) return mapGroup(value, pack);
  if (isList(value)) return [value.map(pack)];
  return typeof value === "object" && value !== null ? [base64(value)] : value;
}

function unpack(value: Value): Value {
  if (!isList(value)) return isGroup(value) ? mapGroup(value, unpack) : value;
  const [content] = value;
  return isList(content) ? content.map(unpack) : Buffer.from(content as string, "base64");
}

/** Takes a record whose bindings have been flattened into it. */
export function seal(record: LogRecord, withSource: boolean): Envelope {
  const { time, sequence, level, message, logger, span } = record;
  const source = withSource ? record.source : undefined;
  return {
    spanlog: { time, sequence, level, message, logger, span, source, attrs: mapGroup(record.attrs, pack) },
  };
}

export function isEnvelope(message: unknown): message is Envelope {
  return typeof (message as Envelope | undefined)?.spanlog?.sequence === "number";
}

// Encoders write these fields unescaped, so what comes from outside the process is checked.
const beSpanIds: Rule = [
  "W3C trace ids",
  (value) => {
    const { traceId, spanId, traceFlags } = value as Record<string, unknown>;
    return /^\["[\da-f]{32}","[\da-f]{16}",\d+\]$/i.test(JSON.stringify([traceId, spanId, traceFlags]));
  },
];
const beSource: Rule = [
  "a file and a line",
  (value) => {
    const { file, line, function: name = "" } = value as Record<string, unknown>;
    return typeof file === "string" && Number.isInteger(line) && typeof name === "string";
  },
];

/** Throws if the envelope holds no valid record. */
export function unseal({ spanlog: { sequence, attrs, ...fields } }: Envelope): LogRecord {
  check("a record's level", fields.level, ["an integer", Number.isInteger]);
  check("a record's sequence", sequence + 1, must.beCount);
  if (fields.span !== undefined) check("a record's span", fields.span, beSpanIds);
  if (fields.source !== undefined) check("a record's source", fields.source, beSource);
  const { time, level, message, logger, span, source } = fields;
  const record = LogRecord.from({
    time,
    level,
    message,
    logger,
    span,
    source,
    attrs: mapGroup(attrs, unpack),
  });
  return withSequence(record, sequence);
}
