// winston and Nest log one object that holds the message, and at times the level.
import { type Level, readLevel } from "../levels/level.ts";
import { isCopyOfError, isError } from "../values/errors.ts";
import { logValue } from "../values/lazy.ts";
import { isPlain } from "../values/walk.ts";

interface Taken {
  readonly key: string;
  readonly text: string;
  readonly rest: object;
}

/** The object without one of its fields. Getters are copied, not run. */
function without(entry: object, key: string): object {
  const { [key]: _, ...rest } = Object.getOwnPropertyDescriptors(entry);
  return Object.defineProperties({}, rest);
}

/** A text that the object holds under this key, and the object's other fields. */
function takeText(entry: unknown, key: string): Taken | undefined {
  try {
    // An object that chooses how it is logged may be hiding the field.
    if (typeof entry !== "object" || entry === null || "toJSON" in entry || logValue in entry)
      return undefined;
    const { value: text, enumerable } = Object.getOwnPropertyDescriptor(entry, key) ?? {};
    if (typeof text !== "string" || !enumerable || isError(entry)) return undefined;
    return { key, text, rest: isPlain(entry) && !isCopyOfError(entry) ? without(entry, key) : entry };
  } catch {
    // A revoked Proxy. The value rules will say so.
    return undefined;
  }
}

/** Splits `{ message, ...rest }` or `{ msg, ...rest }`. */
export function takeMessage(entry: unknown): Taken | undefined {
  return takeText(entry, "message") ?? takeText(entry, "msg");
}

/** Splits `{ level, ...rest }`, if it names a level to log at. */
export function takeLevel(entry: unknown): { level: Level; rest: object } | undefined {
  const taken = takeText(entry, "level");
  const level = readLevel(taken?.text);
  return taken && level !== undefined && Number.isFinite(level) ? { level, rest: taken.rest } : undefined;
}
