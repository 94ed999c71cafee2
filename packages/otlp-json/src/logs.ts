import { isGroup, Level, readLevel, type Source, type SpanIds, type Value } from "@spanlog/core";
import { addAttribute, restoreError, takeSource } from "./conventions.ts";
import {
  type Attributes,
  attributesAt,
  enumAt,
  idAt,
  type Message,
  messageAt,
  textAt,
  timeAt,
  unsignedAt,
  unwrap,
} from "./fields.ts";
import { type Item, itemsOf } from "./items.ts";

/** A log record of OTLP in spanlog's terms. What the sender left out is undefined. */
export interface OtlpLog {
  readonly time: number | undefined;
  readonly level: Level | undefined;
  readonly message: string;
  readonly logger: string;
  /** Its span id is empty if only the trace is known. */
  readonly span: SpanIds | undefined;
  readonly source: Source | undefined;
  readonly attrs: Attributes;
}

let severityNames: readonly string[] | undefined;

const INFO_SEVERITY = 9;
const PREVIEW_LENGTH = 200;

function levelOf(log: Message): Level | undefined {
  severityNames ??= [
    "UNSPECIFIED",
    ...Object.keys(Level).flatMap((name) => ["", 2, 3, 4].map((step) => name.toUpperCase() + step)),
  ].map((name) => `SEVERITY_NUMBER_${name}`);
  const number = enumAt(log, "severityNumber", severityNames);
  if (number > 0 && number < severityNames.length) return number - INFO_SEVERITY;
  // Digits are some other logger's scale.
  const text = textAt(log, "severityText");
  const named = /^[a-z]/i.test(text) ? readLevel(text) : undefined;
  return Number.isFinite(named) ? named : undefined;
}

function spanOf(log: Message): SpanIds | undefined {
  const traceId = idAt(log, "traceId", 16);
  if (traceId === undefined) return undefined;
  return {
    traceId,
    spanId: idAt(log, "spanId", 8) ?? "",
    traceFlags: unsignedAt(log, "flags") & 0xff,
  };
}

/** The line to show for a body. One with structure is also kept whole, as the attribute `body`. */
function messageOf(body: Value, eventName: string, attrs: Attributes): string {
  if (body === null || typeof body !== "object") return String(body ?? "") || eventName;
  addAttribute(attrs, "body", body);
  const own = isGroup(body) ? (body.message ?? body.msg) : undefined;
  if (typeof own === "string") return own;
  if (eventName !== "" || ArrayBuffer.isView(body)) return eventName;
  const json = JSON.stringify(body);
  return json.length > PREVIEW_LENGTH ? `${json.slice(0, PREVIEW_LENGTH)}…` : json;
}

/** The log records of a request. Throws an `OtlpJsonError` for a wrong shape, as `logOf` does. */
export function logItemsOf(request: unknown): Item[] {
  return itemsOf(request, ["resourceLogs", "scopeLogs", "logRecords"]);
}

export function logOf({ fields: log, scope }: Item): OtlpLog {
  const attrs = attributesAt(log);
  const eventName = textAt(log, "eventName");
  if (eventName !== "") addAttribute(attrs, "otel.event.name", eventName);
  const message = messageOf(unwrap(messageAt(log, "body")), eventName, attrs);
  const source = takeSource(attrs);
  restoreError(attrs);
  return {
    time: timeAt(log, "timeUnixNano") ?? timeAt(log, "observedTimeUnixNano"),
    level: levelOf(log),
    message,
    // OTLP wants a name for every scope, and this is the one that a logger without any is sent under.
    logger: scope === "spanlog" ? "" : scope,
    span: spanOf(log),
    source,
    attrs,
  };
}
