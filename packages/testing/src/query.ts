import { isDeepStrictEqual, types } from "node:util";
import {
  checkOptions,
  either,
  isGroup,
  isList,
  type LevelLike,
  type LogRecord,
  levelName,
  must,
  type Rule,
  toLevel,
  toValue,
  type Value,
} from "@spanlog/core";
import { showValue } from "./show.ts";

/** Which records are meant: those that match every field given. A string must be equal; a RegExp must be found. */
export interface CaptureQuery {
  /** Exactly this level. */
  level?: LevelLike | undefined;
  /** This level or above. */
  minLevel?: LevelLike | undefined;
  message?: string | RegExp | undefined;
  logger?: string | RegExp | undefined;
  traceId?: string | RegExp | undefined;
  /**
   * Attributes that must be there, among others, at any depth. Arrays match item by item, `undefined` matches an
   * absent key, and an Error one of the same type and message. Other values pass the value rules first. A RegExp
   * matches a string.
   */
  attrs?: object | undefined;
  /** Any further condition. */
  where?: ((record: LogRecord) => boolean) | undefined;
}

const beTextOrPattern = either(
  ["a string", (value) => typeof value === "string"],
  ["a RegExp", types.isRegExp],
);

const QUERY_RULES: Record<keyof CaptureQuery, Rule> = {
  level: must.beCheckedLater,
  minLevel: must.beCheckedLater,
  message: beTextOrPattern,
  logger: beTextOrPattern,
  traceId: beTextOrPattern,
  attrs: must.beObject,
  where: must.beFunction,
};

/** An object literal, from any realm. */
function isLiteral(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function differencesAt(path: string, found: Value | undefined, wanted: unknown): string[] {
  const unless = (matches: boolean): string[] =>
    matches
      ? []
      : [`${path} is ${found === undefined ? "absent" : showValue(found)}, not ${showValue(wanted)}`];
  // Unlike `test`, `search` keeps no position between calls.
  if (types.isRegExp(wanted)) return unless(typeof found === "string" && found.search(wanted) >= 0);
  if (types.isNativeError(wanted)) {
    const { type, message } = toValue(wanted) as { type?: Value; message?: Value };
    return differencesAt(path, found, { type, message });
  }
  if (Array.isArray(wanted)) {
    if (!isList(found) || found.length !== wanted.length) return unless(false);
    return wanted.flatMap((item, index) => differencesAt(`${path}[${index}]`, found[index], item ?? null));
  }
  if (isLiteral(wanted)) {
    if (!isGroup(found)) return unless(false);
    return Object.entries(wanted).flatMap(([key, item]) =>
      differencesAt(`${path}.${key}`, Object.hasOwn(found, key) ? found[key] : undefined, item),
    );
  }
  if (typeof wanted === "function") {
    throw new TypeError(`spanlog: ${path} of a query is a function; give conditions as "where"`);
  }
  return unless(found === wanted || isDeepStrictEqual(found, toValue(wanted)));
}

/** Checks a query, and gives a function that says in words how a record differs from it. */
export function differencesFrom(query: CaptureQuery): (record: LogRecord) => string[] {
  checkOptions("a query", query, QUERY_RULES);
  const [level, minLevel] = (["level", "minLevel"] as const).map((name) =>
    query[name] === undefined ? undefined : toLevel(query[name], `option "${name}" of a query`),
  );
  return (record) => {
    const { message, logger, attrs, span } = record;
    const fields = { message, logger, traceId: span?.traceId, attrs };
    const differences = (["message", "logger", "traceId", "attrs"] as const).flatMap((name) =>
      query[name] === undefined ? [] : differencesAt(name, fields[name], query[name]),
    );
    const levelIs = `level is ${levelName(record.level)}`;
    if (level !== undefined && record.level !== level)
      differences.push(`${levelIs}, not ${levelName(level)}`);
    if (minLevel !== undefined && record.level < minLevel)
      differences.push(`${levelIs}, below ${levelName(minLevel)}`);
    // Asked last, so that it can rely on the other fields.
    if (differences.length === 0 && query.where && !query.where(record)) differences.push("where is false");
    return differences;
  };
}
