import { base64, isErrorValue, isGroup, isList, type Value } from "../values/value.ts";
import { harmless, UNSAFE_RANGES } from "./harmless.ts";

const NEEDS_QUOTES = /* @__PURE__ */ (() => new RegExp(String.raw`^$|[\s"=,[\]{}${UNSAFE_RANGES}]`))();
/** Such as `[Circular]` or `[Redacted]`. */
const MARKER = /^\[[A-Z][A-Za-z]*\]$/;
const READS_AS_ANOTHER_TYPE = /^(?:true|false|null|-?\d+(?:\.\d+)?)$/;

/** Splits text into harmless lines, which the caller must indent. */
export function linesOf(text: string): string[] {
  return text.split(/\r?\n/).map((line) => harmless(line.replaceAll("\t", "  ")));
}

const quoted = (text: string): string => `"${harmless(text.replace(/["\\]/g, "\\$&"))}"`;

export const showKey = (key: string): string => (NEEDS_QUOTES.test(key) ? quoted(key) : key);

/** A value on one line, however long. */
export function inline(value: Value): string {
  if (typeof value === "string") {
    if (MARKER.test(value)) return value;
    return READS_AS_ANOTHER_TYPE.test(value) ? quoted(value) : showKey(value);
  }
  if (isList(value)) return `[${value.map(inline).join(", ")}]`;
  if (isGroup(value)) {
    const pairs = Object.entries(value).map(([key, item]) => `${showKey(key)}=${inline(item)}`);
    return `{${pairs.join(" ")}}`;
  }
  return value instanceof Uint8Array ? base64(value) || '""' : String(value);
}

/** The columns left after a value, roughly. Negative as soon as it is known not to belong on one line. */
function roomAfter(value: Value, columns: number): number {
  if (typeof value === "string") return value.includes("\n") ? -1 : columns - value.length;
  if (value instanceof Uint8Array) return columns - (value.length * 4) / 3;
  if (typeof value !== "object" || value === null) return columns - String(value).length;
  if (isErrorValue(value)) return -1;
  let room = columns;
  for (const [key, item] of Object.entries(value)) {
    room = roomAfter(item, room - 2 - (isList(value) ? 0 : key.length));
    if (room < 0) break;
  }
  return room;
}

/** Whether a value reads well on one line of about this width. Errors and text with line breaks never do. */
export const fits = (value: Value, columns: number): boolean => roomAfter(value, columns) >= 0;
