import { isError, maskCredentialsInText } from "@spanlog/core";
import { fillPlaceholders, textOfObject } from "./placeholders.ts";
import type { Fields } from "./serialize.ts";
import type { Settings } from "./settings.ts";

/** A call of pino's, read. */
export interface PinoCall {
  readonly fields: Fields;
  /** Text with its placeholders filled, or any other value as it was given. Undefined if the call has none. */
  readonly message: unknown;
  /** The arguments that pino would drop. */
  readonly unplaced: unknown[];
}

function fieldsOf(first: object | null, errorKey: string): Fields {
  if (first === null) return {};
  if (isError(first)) return { [errorKey]: first };
  const { method, headers, socket, setHeader } = first as Fields;
  if (method && headers && socket) return { req: first };
  return typeof setHeader === "function" ? { res: first } : (first as Fields);
}

function messageOf(given: unknown, values: unknown[], settings: Settings): unknown {
  const { msgPrefix, redactions, hides } = settings;
  if (given === undefined || given === null) return undefined;
  if (isError(given)) {
    values.unshift(given);
    return (msgPrefix ?? "") + maskCredentialsInText(given.message);
  }
  // pino joins its prefix to any message, which leaves nothing of an object.
  if (typeof given === "string" || (msgPrefix !== undefined && (hides || typeof given !== "object")))
    return fillPlaceholders((msgPrefix ?? "") + String(given), values, redactions);
  // With more arguments after it, pino writes an object as it does for a placeholder.
  return hides && typeof given === "object" && values.length > 0 ? textOfObject(given, redactions) : given;
}

/** Reads `(fields, message, ...values)` or `(message, ...values)`. */
export function readPinoCall(args: readonly unknown[], settings: Settings): PinoCall {
  const { errorKey, messageKey } = settings.root;
  // GraphQL Yoga gives its fields as a function, to be called only if the level is enabled.
  const first: unknown = typeof args[0] === "function" && typeof args[1] === "string" ? args[0]() : args[0];
  const hasFields = typeof first === "object" || first === undefined;
  const fields = fieldsOf(hasFields ? (first ?? null) : null, errorKey);
  const unplaced = args.slice(hasFields ? 2 : 1);
  const given = args[hasFields ? 1 : 0];
  let message = messageOf(given, unplaced, settings);
  const hasNone = settings.hides ? given === undefined : message === undefined;
  if (hasNone && fields[messageKey] === undefined) {
    const told = (fields[errorKey] as { message?: unknown } | undefined)?.message;
    if (typeof told === "string") message = maskCredentialsInText(told);
  }
  return { fields, message, unplaced: unplaced.filter((value) => value !== undefined) };
}
