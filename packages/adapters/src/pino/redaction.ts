import {
  check,
  either,
  isError,
  type Logger,
  logValue,
  MASK,
  must,
  platform,
  snapshot,
  toValue,
  type Value,
} from "@spanlog/core";
import { type RedactRule, redactHandler } from "@spanlog/handlers";
import { type Path, pathsUnder, readPaths } from "./redact-paths.ts";
import type { Fields } from "./serialize.ts";
import type { PinoOptions } from "./types.ts";

/** The names that pino gives to the fields of an error, where they are not spanlog's. */
const PINO_ERROR_KEYS = new Map([
  ["errors", "aggregateErrors"],
  ["attr.type", "type"],
]);

function copyWith(source: object, changes: ReadonlyMap<string, unknown>): object {
  if (Array.isArray(source)) return Object.assign([...source], Object.fromEntries(changes));
  const copy: object = Object.create(Object.getPrototypeOf(source));
  for (const key of Object.getOwnPropertyNames(source)) {
    const value: unknown = changes.has(key) ? changes.get(key) : Reflect.get(source, key);
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

/**
 * One `redact` option. Its paths are followed as pino follows them, in values after the value rules. Where those
 * rules may rename a key, they are followed in the caller's objects first. Nothing of the caller's is changed.
 */
export class Redaction {
  readonly #paths: Path[] = [];
  readonly #rules: RedactRule[] = [];
  readonly #mask: string;
  readonly #removes: boolean;

  constructor(option: NonNullable<PinoOptions["redact"]>) {
    check('option "redact"', option, either(must.beArray, must.beObject));
    const { paths, censor, remove } = Array.isArray(option)
      ? { paths: option, censor: undefined, remove: false }
      : (option as Exclude<typeof option, readonly string[]>);
    check('"paths" of option "redact"', paths, must.beArray);
    if (remove !== undefined) check('"remove" of option "redact"', remove, must.beBoolean);
    for (const path of paths as unknown[]) {
      if (platform.types.isRegExp(path)) this.#rules.push(path);
      else this.#paths.push(...readPaths(path));
    }
    for (const names of this.#paths) {
      const rule = names.join(".");
      if (!rule.split(".").includes("") && !/[[\]]/.test(rule)) this.#rules.push(rule);
    }
    this.#mask = typeof censor === "string" && censor !== "" ? censor : MASK;
    this.#removes = remove === true;
  }

  /** Adds spanlog's own redaction, which also matches at any depth, in lazy values and in `withContext`'s. */
  widenOn(log: Logger): Logger {
    const options = { rules: this.#rules, mask: this.#mask, omit: this.#removes };
    return log.withHandler(redactHandler(log.handler, options));
  }

  /** For what has not passed the value rules. */
  hideRenamed(raw: unknown): unknown {
    return this.#hide(raw, this.#paths, false);
  }

  /** For what has. */
  hide(value: unknown): unknown {
    return this.#hide(value, this.#paths, true);
  }

  #hide(value: unknown, paths: readonly Path[], masks: boolean): unknown {
    if (paths.length === 0) return value;
    if (masks && paths.some((path) => path.length === 0)) return this.#removes ? undefined : this.#mask;
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || logValue in value)
      return value;
    const hasToJson = typeof (value as Fields).toJSON === "function" && !isError(value);
    const changes = this.#changesIn(value as Fields, paths, masks || hasToJson);
    if (changes.size === 0) return value;
    const copy = copyWith(value, changes);
    if (!hasToJson) return copy;
    try {
      (copy as { toJSON(): unknown }).toJSON();
      return copy;
    } catch {
      // A copy has no private fields. The paths are still followed in what the original gives.
      return value;
    }
  }

  #changesIn(group: Fields, paths: readonly Path[], masks: boolean): Map<string, unknown> {
    // Not all three fields, since a parent's paths may have removed one.
    const isErrorCopy = masks && ("stack" in group || ("type" in group && "message" in group));
    const changes = new Map<string, unknown>();
    for (const key of Object.keys(group)) {
      const under = pathsUnder(paths, key);
      if (isErrorCopy) {
        const pinoKey = PINO_ERROR_KEYS.get(key);
        if (pinoKey !== undefined) under.push(...pathsUnder(paths, pinoKey));
        // pino writes a cause into its error's message and stack, so what hides those hides the cause's.
        if (key === "cause") under.push(...paths.filter((path) => path.length > 0));
      }
      if (under.length === 0) continue;
      const value = group[key];
      // A group under the empty key is written without that key.
      const shown = this.#hide(value, under, masks || key === "");
      if (!Object.is(shown, value)) changes.set(key, shown);
    }
    if (changes.has("message") && !changes.has("stack")) {
      // A stack repeats its error's message.
      const { message, stack } = group;
      if (typeof stack === "string" && typeof message === "string" && message !== "")
        changes.set("stack", stack.split(message).join(this.#mask));
    }
    return changes;
  }
}

function hidden(raw: unknown, redactions: readonly Redaction[], read: (raw: unknown) => unknown): unknown {
  const value = read(redactions.reduce((each, redaction) => redaction.hideRenamed(each), raw));
  return redactions.reduce((each, redaction) => redaction.hide(each), value);
}

export function redactedFields(fields: Fields, redactions: readonly Redaction[]): Fields {
  if (redactions.length === 0) return fields;
  return hidden(fields, redactions, (raw) => snapshot(raw).values) as Fields;
}

/** A value for a placeholder, in which pino starts the paths anew. */
export function redactedValue(raw: unknown, redactions: readonly Redaction[]): Value | undefined {
  const value = hidden(raw, redactions, toValue);
  // Once more, to leave out what was removed.
  return (redactions.length === 0 ? value : toValue(value)) as Value | undefined;
}
