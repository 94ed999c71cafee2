import type { Attributes } from "@opentelemetry/api";
import { type ErrorValue, isErrorValue, type Logger, toValue } from "@spanlog/core";
import { stackTraceOf } from "./exception.ts";
import { textOf } from "./span-attributes.ts";
import { redactedForSpan } from "./span-redactors.ts";

/** What a span says of something that was thrown in it. */
export interface ThrownOnSpan {
  /** Undefined if it is no error. */
  readonly type: string | undefined;
  readonly message: string;
  /** Those of its `exception` event. */
  readonly attributes: Attributes;
}

export function describeThrown(thrown: unknown, log: Logger | undefined): ThrownOnSpan {
  // As an error's cause, even what is no Error has its credentials masked.
  const { cause = "undefined" } = toValue({ type: "", message: "", stack: "", cause: thrown }) as ErrorValue;
  // Under the key that it has on a line, so that the same rules match.
  const { err = "undefined" } = redactedForSpan({ err: cause }, log);
  const error = isErrorValue(err) ? err : undefined;
  const message = error?.message ?? textOf(err);
  const details = error && { "exception.type": error.type, "exception.stacktrace": stackTraceOf(error) };
  return { type: error?.type, message, attributes: { "exception.message": message, ...details } };
}
