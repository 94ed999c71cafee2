import { hostname } from "node:os";
import { isTraceId, MAX_TIME, type SpanIds } from "@spanlog/core";
import type { Internals } from "./internals.ts";

/** What a finished line of pino's says, apart from its level. */
export interface PinoLine {
  readonly message: string;
  readonly name: string;
  readonly attrs: Record<string, unknown>;
  /** Undefined unless pino wrote it to the millisecond. */
  readonly time: number | undefined;
  /** The ids that a mixin or a binding has put on it. */
  readonly span: SpanIds | undefined;
}

const NAME = /^,"name":"([^"\\]*)"/;
const EXACT_TIME = /:(?:(\d{13})|"(\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3,9}(?:Z|[+-][\d:]{5}))")$/;
const MAY_HAVE_HUGE_INTEGER = /[:,[]-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** pino's default bindings, which the resource says once for all records. */
let processText: string | undefined;

/** pino writes a BigInt as a number, whose last digits `JSON.parse` would lose. */
function withHugeIntegersQuoted(json: string): string {
  if (!MAY_HAVE_HUGE_INTEGER.test(json)) return json;
  return json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(withHugeIntegersQuoted(json));
    return typeof parsed === "object" && parsed !== null ? (parsed as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function timeOf(text: string): number | undefined {
  const found = EXACT_TIME.exec(text);
  if (found === null) return undefined;
  const time = found[1] === undefined ? Date.parse(found[2] as string) : Number(found[1]);
  return time >= 0 && time <= MAX_TIME ? time : undefined;
}

// Members are taken by setting them to undefined, which the value rules leave out. `delete` would slow the object.

function takeSpan(attrs: Record<string, unknown>): SpanIds | undefined {
  const { trace_id: traceId, span_id: spanId, trace_flags: flags } = attrs;
  if (!isTraceId(traceId) || typeof spanId !== "string" || !/^[\da-f]{16}$/i.test(spanId)) return undefined;
  attrs.trace_id = attrs.span_id = attrs.trace_flags = undefined;
  return {
    traceId: traceId.toLowerCase(),
    spanId: spanId.toLowerCase(),
    traceFlags: Number(`0x${flags}`) || 0,
  };
}

function takeMessage(attrs: Record<string, unknown>, key: string): string {
  const message = attrs[key];
  if (message === undefined) return "";
  attrs[key] = undefined;
  return typeof message === "string" ? message : JSON.stringify(message);
}

/** Reads the line by the parts that pino made it of, so that an attribute named `level` or `time` stays one. */
export function readLine(line: string, timeText: string, internals: Internals): PinoLine {
  const { levelText = '{"level":', bindingsText, messageKey } = internals;
  let json = line;
  let name = "";
  // A hook may have made another line of it, which is then read whole.
  if (line.startsWith(levelText) && line.startsWith(timeText, levelText.length)) {
    processText ??= `,"pid":${process.pid},"hostname":${JSON.stringify(hostname())}`;
    let rest = line.slice(levelText.length + timeText.length);
    let bindings = bindingsText;
    if (rest.startsWith(processText)) {
      rest = rest.slice(processText.length);
      bindings = bindings.slice(processText.length);
    }
    const named = NAME.exec(bindings);
    if (named !== null && rest.startsWith(named[0])) {
      rest = rest.slice(named[0].length);
      name = named[1] as string;
    }
    // With a level formatter that gives no field, there may be no comma.
    if (/^[,}"]/.test(rest)) json = `{${rest.startsWith(",") ? rest.slice(1) : rest}`;
  }
  const attrs = parseObject(json);
  const time = timeOf(timeText);
  if (attrs === undefined) return { message: line.trimEnd(), name, attrs: {}, time, span: undefined };
  return { message: takeMessage(attrs, messageKey), name, span: takeSpan(attrs), attrs, time };
}
