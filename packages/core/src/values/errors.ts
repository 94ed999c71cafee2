import { messageOf } from "../errors/report.ts";
import { platform } from "../platform/platform.ts";
import { processState } from "../platform/process-state.ts";
import { platformState } from "./platform-objects.ts";
import type { Snapshot } from "./snapshot-forms.ts";
import { put } from "./value.ts";

/** What `annotate` has attached to errors. */
export const annotations: WeakMap<object, Snapshot> = processState("annotations", () => new WeakMap());

/** What `instanceof Error` would say in the value's own realm. A DOMException is no native error. */
function inheritsFromAnError(value: object): boolean {
  for (let link = Object.getPrototypeOf(value); link !== null; link = Object.getPrototypeOf(link)) {
    if (Object.getOwnPropertyDescriptor(link, "name")?.value === "Error")
      return Object.hasOwn(link, "message");
  }
  return false;
}

/** Whether a value is an Error, from any realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  if (value instanceof Error || platform.types.isNativeError(value)) return true;
  return !(value instanceof Object) && inheritsFromAnError(value);
}

/** Whether a plain object has an error's three texts. A getter counts as one, since it must not run twice. */
export function isCopyOfError(plain: object): boolean {
  return (
    "stack" in plain &&
    ["stack", "type", "message"].every((key) => {
      const property = Object.getOwnPropertyDescriptor(plain, key);
      return typeof property?.value === "string" || property?.get !== undefined;
    })
  );
}

/** The class's name, unless the error or its own class chose another. */
function typeOf(error: Error): string {
  const prototype: object | null = Object.getPrototypeOf(error);
  const named = Object.hasOwn(error, "name") || (prototype !== null && Object.hasOwn(prototype, "name"));
  const type: unknown = (named ? undefined : error.constructor?.name) || error.name;
  return typeof type === "string" && type !== "" ? type : "Error";
}

export function thrownMarker(thrown: unknown): string {
  return `[Thrown: ${messageOf(thrown)}]`;
}

function attempt<A>(read: (from: A) => unknown, from: A): unknown {
  try {
    return read(from);
  } catch (thrown) {
    return thrownMarker(thrown);
  }
}

const readMessage = (error: Error): string => String(error.message ?? "");
const readStack = (error: Error): unknown => error.stack;
const readCause = (error: Error): unknown => error.cause;
const readErrors = (error: Error): unknown => (error as AggregateError).errors;

const SHOWN_ALREADY = new Set(["name", "message", "stack", "cause", "errors"]);

/** What an error's `toJSON` chose to show, or undefined if it made no choice. */
function chosenByToJson(error: Record<string, unknown>): Record<string, unknown> | undefined {
  try {
    // That of axios leaves out the response, which says why the request failed.
    if (typeof error.toJSON !== "function" || error.isAxiosError === true) return undefined;
    const json: unknown = error.toJSON();
    if (json === error || json === undefined) return undefined;
    const isGroup = typeof json === "object" && json !== null && !Array.isArray(json);
    return isGroup ? (json as Record<string, unknown>) : { value: json };
  } catch (thrown) {
    // What it would have hidden is not known, so nothing more is shown.
    return { toJSON: thrownMarker(thrown) };
  }
}

/** The language hides `cause` and `errors` from a copy, so a `toJSON` that lacks them has not chosen to. */
function holderOf(key: string, error: Error, chosen: object | undefined): Error {
  const hasChosen =
    chosen !== undefined && (key in chosen || Object.prototype.propertyIsEnumerable.call(error, key));
  return hasChosen ? (chosen as Error) : error;
}

/** An error's fields in the order written. Their values have yet to pass the value rules. */
export function errorFields(error: Error): Record<string, unknown> {
  const own = error as unknown as Record<string, unknown>;
  const type = attempt(typeOf, error);
  const message = attempt(readMessage, error);
  const stack = attempt(readStack, error);
  const chosen = chosenByToJson(own);
  const fields: Record<string, unknown> = {
    type,
    message,
    stack: typeof stack === "string" ? stack : `${type}: ${message}`,
    cause: attempt(readCause, holderOf("cause", error, chosen)),
    errors: attempt(readErrors, holderOf("errors", error, chosen)),
  };
  const shown = chosen ?? platformState(error) ?? own;
  for (const key of Object.keys(shown)) {
    if (SHOWN_ALREADY.has(key)) continue;
    const value = attempt((from) => from[key], shown);
    if (key !== "type") put(fields, key, value);
    else if (chosen === undefined || value !== type) fields["attr.type"] = value;
  }
  // What `using` throws hides both of its errors in properties that are not enumerable.
  if (type === "SuppressedError") Object.assign(fields, { cause: own.error, suppressed: own.suppressed });
  return fields;
}
