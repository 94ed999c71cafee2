import { ATTR_PREFIX, owns, put, type Value, type Values } from "@spanlog/core";
import type { Repeats } from "../syntax/lossless-json.ts";
import type { Dialect } from "./dialect.ts";
import { dialectOf } from "./table.ts";
import { USUAL } from "./usual-names.ts";

/** Gives each of these keys to one of its occurrences, and `attr.<key>` to the next. Further ones keep their numbers. */
function choose(
  fields: Values,
  repeats: Repeats,
  keys: readonly string[],
  last: readonly string[] = [],
): Values {
  const newNames = new Map<string, string>();
  for (const key of keys) {
    const names = repeats.get(key);
    if (names === undefined) continue;
    const [own, ...others] = last.includes(key) ? [key, ...names.slice(0, -1)] : names;
    let escaped = ATTR_PREFIX + key;
    while (owns(fields, escaped)) escaped = ATTR_PREFIX + escaped;
    const free = [escaped, ...names.slice(1, -1)];
    newNames.set(own as string, key);
    for (const [index, name] of others.entries()) newNames.set(name, free[index] as string);
  }
  const chosen: Record<string, Value> = {};
  for (const [name, value] of Object.entries(fields)) put(chosen, newNames.get(name) ?? name, value);
  return chosen;
}

/**
 * Reads a line in which attributes have the keys of built-in fields. slog, pino and others write both.
 * The first is the built-in one, unless the dialect writes that key last.
 */
export function withRepeats(fields: Values, repeats: Repeats): { fields: Values; dialect: Dialect } {
  const usual = [...USUAL.time, ...USUAL.level, ...USUAL.message, "source"];
  // The fields as given have the last of each repeat, which is right if their dialect writes all those last.
  const byLast = dialectOf(fields);
  const isByLast = usual.every((key) => !repeats.has(key) || byLast.writtenLast?.includes(key));
  const dialect = isByLast ? byLast : dialectOf(choose(fields, repeats, usual));
  const keys = [...dialect.time, ...dialect.level, ...dialect.message].map(({ key }) => key);
  return { fields: choose(fields, repeats, [...new Set([...keys, "source"])], dialect.writtenLast), dialect };
}
