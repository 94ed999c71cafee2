import type { ByteBuffer } from "../bytes/byte-buffer.ts";
import type { Source } from "../context/source.ts";
import { DEFAULT_SPAN_KEYS, flagsText, type SpanIds } from "../context/span.ts";
import { levelName } from "../levels/level.ts";
import { membersOfValues } from "../values/members.ts";
import type { Values } from "../values/value.ts";
import { jsonSyntax } from "./json.ts";
import type { Line } from "./line.ts";
import { formatPretty } from "./pretty.ts";
import { ReservedKeys } from "./reserved-keys.ts";
import { BUILT_IN_KEYS } from "./schema.ts";

/** A record that was written once already, and comes back from a file, a recorder or the network. */
export interface FinishedRecord {
  readonly level: number;
  readonly message: string;
  readonly logger: string;
  readonly service?: string | undefined;
  readonly span?: SpanIds | undefined;
  readonly source?: Source | undefined;
  readonly attrs: Values;
}

/** The flags of a span whose source gave none. They are not written, since "00" would say that it was not sampled. */
export const UNKNOWN_FLAGS = 0x100;

const WITHOUT_SERVICE = /* @__PURE__ */ new ReservedKeys(BUILT_IN_KEYS);
const WITH_SERVICE = /* @__PURE__ */ WITHOUT_SERVICE.and(["service"]);

const reservedFor = ({ service }: FinishedRecord): ReservedKeys =>
  service === undefined ? WITHOUT_SERVICE : WITH_SERVICE;

/** Made without a `LogRecord`, whose limits would cut again what was stored. */
function fieldsOf(record: FinishedRecord, time: string | undefined): Line["fields"] {
  const { logger, source, span, service } = record;
  const fields: Line["fields"] = {
    ...(time !== undefined && { time: { key: "time", value: time } }),
    level: { key: "level", value: levelName(record.level) },
    msg: { key: "msg", value: record.message },
  };
  if (logger !== "") fields.logger = { key: "logger", value: logger };
  if (source !== undefined) {
    const { file, line, function: caller } = source;
    fields.source = {
      key: "source",
      value: { file, line, ...(caller !== undefined && { function: caller }) },
    };
  }
  if (span !== undefined) {
    fields.traceId = { key: DEFAULT_SPAN_KEYS.traceId, value: span.traceId };
    // A line that was read may name only its trace.
    if (span.spanId !== "") fields.spanId = { key: DEFAULT_SPAN_KEYS.spanId, value: span.spanId };
    if (span.traceFlags !== UNKNOWN_FLAGS && (span.spanId !== "" || span.traceFlags !== 0))
      fields.traceFlags = { key: DEFAULT_SPAN_KEYS.traceFlags, value: flagsText(span.traceFlags) };
  }
  if (service !== undefined) fields.service = { key: "service", value: service };
  return fields;
}

/** Appends the line that `jsonHandler` would write, with this as its time, if it has one. */
export function writeJsonLine(out: ByteBuffer, record: FinishedRecord, time: string | undefined): void {
  const start = out.length;
  jsonSyntax.openLine(out);
  for (const { key, value } of Object.values(fieldsOf(record, time))) jsonSyntax.field(out, key, value);
  jsonSyntax.attrs(out, membersOfValues(record.attrs), "", reservedFor(record));
  jsonSyntax.closeLine(out, 0, start);
}

/** What `prettyHandler` would write, with this as its time. */
export function prettyLine(record: FinishedRecord, time: string, style: { color: boolean }): string {
  const attrs = reservedFor(record).escapeAll(record.attrs);
  return formatPretty({ level: record.level, fields: fieldsOf(record, time), attrs }, style);
}
