import type { Attributes } from "@opentelemetry/api";
import {
  base64,
  isGroup,
  isList,
  jsonText,
  type Logger,
  toValue,
  type Value,
  type Values,
} from "@spanlog/core";
import { sdkAttributes } from "./data-model.ts";
import { dottedKeys } from "./flatten.ts";
import { redactedForSpan } from "./span-redactors.ts";

/** An array whose items are all strings, all booleans or all numbers. */
function isUniform(list: readonly Value[]): boolean {
  return list.every((item) => typeof item !== "object" && typeof item === typeof list[0]);
}

/** A value as text: JSON, with bytes in base64. */
export function textOf(value: Value): string {
  if (typeof value === "string") return value;
  return value instanceof Uint8Array ? base64(value) : jsonText(value);
}

/** Attributes that the tracing SDKs of both generations keep: dotted keys, and text for what has no type on a span. */
export function spanAttributes(attrs: Values): Attributes {
  const entries = Object.entries(sdkAttributes(dottedKeys(attrs))).map(([key, value]) => {
    const fits = typeof value !== "object" || (isList(value) && isUniform(value));
    return [key, fits ? value : textOf(value)];
  });
  return Object.fromEntries(entries);
}

/** The same for a caller's own attributes, which first pass the value rules and the redaction of `log`. */
export function givenSpanAttributes(attrs: object | undefined, log: Logger | undefined): Attributes {
  const values = toValue(attrs);
  return isGroup(values) ? spanAttributes(redactedForSpan(values, log)) : {};
}
