import { platform } from "../platform/platform.ts";

/** Attributes as a caller gives them: any values, which the value rules turn into {@link Values}. */
export type Attrs = object;

/** A value after the value rules: finite numbers, well-formed text, no cycles, and owned by the logger. */
export type Value = string | number | boolean | null | Uint8Array | readonly Value[] | Values;

/** A group of attributes after the value rules. */
export interface Values {
  readonly [key: string]: Value;
}

/** What an Error becomes. It may also hold `cause`, `errors` and the error's own properties. */
export interface ErrorValue extends Values {
  readonly type: string;
  readonly message: string;
  readonly stack: string;
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isGroup(value: Value | undefined): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Goes by shape, so that an error is still one after a file, a worker or redaction has copied it. */
export function isErrorValue(value: Value | undefined): value is ErrorValue {
  return (
    isGroup(value) &&
    typeof value.stack === "string" &&
    typeof value.type === "string" &&
    typeof value.message === "string"
  );
}

export function isEmpty(values: object): boolean {
  for (const key in values) if (owns(values, key)) return false;
  return true;
}

export function shareAKey(some: Values, others: Values): boolean {
  for (const key in some) if (owns(others, key)) return true;
  return false;
}

/** Sets an own property, where plain assignment of `__proto__` would change the prototype. */
export function put<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export function base64(bytes: Uint8Array): string {
  return platform.decode(bytes, "base64");
}

/** Like `Object.hasOwn`, but free inside `for…in` once optimized. */
export function owns(object: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 knows only this spelling
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** The first error among these attributes or in their groups. One inside an array is data, and stays there. */
export function firstError(attrs: Values): ErrorValue | undefined {
  for (const key in attrs) {
    const value = attrs[key];
    if (typeof value !== "object" || !isGroup(value) || !owns(attrs, key)) continue;
    const error = isErrorValue(value) ? value : firstError(value);
    if (error !== undefined) return error;
  }
  return undefined;
}
