// Where a record came from: its span, its place in the code, its logger and its service.
import type { Source, SpanIds, Value } from "@spanlog/core";
import type { KeyPath } from "./dialects/key-path.ts";
import { numberIn } from "./dialects/levels.ts";
import { readSpanId, readTraceId } from "./ids.ts";
import type { Remainder } from "./layer.ts";

export function flagsOf(value: Value | undefined): number | undefined {
  if (value === "01" || value === true) return 1;
  if (value === false) return 0;
  if (typeof value === "number") return value & 0xff;
  return typeof value === "string" && /^[\da-f]{1,2}$/i.test(value) ? Number(`0x${value}`) : undefined;
}

function spanUnder(layer: Remainder, keys: readonly KeyPath[], needsSpanId: boolean): SpanIds | undefined {
  const { fields } = layer;
  const given = keys[0]?.valueIn(fields);
  const trace = typeof given === "string" ? readTraceId(given) : undefined;
  if (trace === undefined) return undefined;
  const spanId = readSpanId(keys[1]?.valueIn(fields));
  const hasSpanId = spanId !== undefined;
  if (needsSpanId && !hasSpanId) return undefined;
  const flags = flagsOf(keys[2]?.valueIn(fields));
  // If it is alone and under another name than ours, the id is likely an attribute that people filter by, and stays one.
  if (hasSpanId || keys[0]?.key === "trace_id") {
    layer.take(keys[0]);
    if (hasSpanId) layer.take(keys[1]);
    if (flags !== undefined) layer.take(keys[2]);
  }
  return {
    traceId: trace.traceId,
    spanId: spanId ?? trace.spanId ?? "",
    traceFlags: flags ?? flagsOf(trace.flags) ?? 0,
  };
}

export function takeSpan(layer: Remainder): SpanIds | undefined {
  for (const keys of layer.dialect.ids) {
    const span = spanUnder(layer, keys, false);
    if (span !== undefined) return span;
  }
  for (const keys of layer.dialect.pairedIds) {
    const span = spanUnder(layer, keys, true);
    if (span !== undefined) return span;
  }
  return undefined;
}

export function takeSource(layer: Remainder): Source | undefined {
  const { fields, dialect } = layer;
  for (const keys of dialect.source) {
    const file = keys[0]?.valueIn(fields);
    if (typeof file !== "string") continue;
    const place = keys.length === 1 ? /^(.+\.go):(\d{1,15})$/.exec(file) : null;
    const line = numberIn(place?.[2] ?? keys[1]?.valueIn(fields));
    if (line === undefined) continue;
    const caller = keys[2]?.valueIn(fields);
    layer.take(keys[0]);
    layer.take(keys[1]);
    if (typeof caller !== "string") return { file: place?.[1] ?? file, line };
    layer.take(keys[2]);
    return { file, line, function: caller };
  }
  return undefined;
}

function takeText(layer: Remainder, paths: readonly KeyPath[], stays = false): string | undefined {
  for (const path of paths) {
    const text = path.valueIn(layer.fields);
    if (typeof text !== "string") continue;
    if (!stays) layer.take(path);
    return text;
  }
  return undefined;
}

export function takeLogger(layer: Remainder): string | undefined {
  return takeText(layer, layer.dialect.logger);
}

/** An envelope's name for the service stays an attribute where it differs from the one `known` already. */
export function takeService(layer: Remainder, known: string | undefined): string | undefined {
  const { service, serviceAttribute } = layer.dialect;
  if (known === undefined) return takeText(layer, service) ?? takeText(layer, serviceAttribute, true);
  layer.take(service.find((path) => path.valueIn(layer.fields) === known));
  return known;
}
