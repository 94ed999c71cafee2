import { ATTR_PREFIX } from "@spanlog/core";
import { fieldNamed } from "./built-in-fields.ts";
import { parseCondition } from "./condition.ts";
import type { RecordQuery } from "./record-query.ts";

/** The last part of a path is in some key, unless it is an array's index. */
function lastKey(path: string): string | undefined {
  return path.split(".").at(-1)?.replace(/^\d+$/, "");
}

/**
 * Texts that every record which matches has among its keys and values, so that a reader can pass over a
 * line without them. Those of `anyCase` are in lower case, and may stand in any.
 */
export function requiredTexts(query: RecordQuery): { exact: string[]; anyCase: string[] } {
  const { logger, traceId, text, texts = [], attrs = {}, has = [], where = [] } = query;
  const exact = [logger, ...Object.values(attrs).map(String), ...has.filter(isAttribute).map(lastKey)];
  const anyCase = [traceId, text, ...texts];
  for (const { name, operator, value } of where.map(parseCondition)) {
    const field = fieldNamed(name);
    if (operator === "=" && (field === "trace_id" || field === "span_id")) anyCase.push(value);
    else if (operator === "=" && field !== "level" && field !== "time") exact.push(value);
    else if (operator !== "!=" && isAttribute(name)) exact.push(lastKey(name));
  }
  const given = (list: (string | undefined)[]): string[] => list.flatMap((each) => each || []);
  return { exact: given(exact), anyCase: given(anyCase).map((each) => each.toLowerCase()) };
}

/** Whether a line must have the name as a key. A built-in field may have been read from another. */
function isAttribute(name: string): boolean {
  return fieldNamed(name) === undefined && !name.startsWith(ATTR_PREFIX);
}
