// Many formats mask only the finished line, and leave the entry as it was. So the line decides what may be logged.
import { isError, put } from "@spanlog/core";
import { type Info, LINE } from "./types.ts";

export type Fields = Record<string, unknown>;

/** What winston's own transports would write of an entry. */
export interface Shown {
  readonly fields: Fields;
  /** The finished line, if it is not JSON. */
  readonly text: string | undefined;
  /** Whether this text is written too. */
  has(text: string): boolean;
}

const MAX_DEPTH = 12;

// biome-ignore lint/suspicious/noControlCharactersInRegex: colours begin with the escape character
const COLORS = /\u001b\[[\d;]*m/g;

export const withoutColors = (text: string): string => text.replace(COLORS, "");

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isWordAt = (text: string, index: number): boolean => /\w/.test(text.charAt(index));

/** Whether the line has this text, other than as part of a longer word or number. */
function hasWhole(line: string, text: string): boolean {
  if (text === "") return true;
  for (let at = line.indexOf(text); at >= 0; at = line.indexOf(text, at + 1)) {
    const end = at + text.length;
    const startsInside = isWordAt(line, at - 1) && isWordAt(line, at);
    if (!startsInside && !(isWordAt(line, end - 1) && isWordAt(line, end))) return true;
  }
  return false;
}

function parsed(line: string): Fields | undefined {
  try {
    return /^\s*\{/.test(line) ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}

/** A value as JSON would see it, without the keys and values that `has` denies. Undefined if nothing is left. */
function shownPart(given: unknown, has: Shown["has"], parents: readonly unknown[]): unknown {
  if (parents.includes(given) || parents.length > MAX_DEPTH) return undefined;
  const value = isFields(given) && typeof given.toJSON === "function" ? given.toJSON() : given;
  if (value === undefined || typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value !== "object" || value === null) return has(String(value)) ? value : undefined;
  const path = [...parents, given];
  if (Array.isArray(value)) {
    const items = value.map((item) => shownPart(item, has, path)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  const fields: Fields = {};
  for (const key of Object.keys(value)) {
    // A template prints a field's value without its name. Other keys may be data.
    const isName = parents.length === 0 && /^[a-z_][\w.]*$/i.test(key);
    if (!isName && !has(key)) continue;
    const part = shownPart((value as Fields)[key], has, path);
    const isNamedError = isError((value as Fields)[key]) && has(key);
    if (part !== undefined || isNamedError) put<unknown>(fields, key, part ?? {});
  }
  return Object.keys(fields).length > 0 ? fields : undefined;
}

export function shownOf(info: Info): Shown {
  const finished = info[LINE];
  // A template reads these two of an Error, though they are not enumerable.
  const entry = (): Fields =>
    isError(info) ? { ...info, message: info.message, stack: info.stack } : { ...info };
  if (finished === undefined) {
    // No format has made a line, so the entry is all there is to go by.
    const fields = shownPart({ ...info }, () => true, []) as Fields | undefined;
    const message = typeof info.message === "string" ? info.message : "";
    return { fields: fields ?? {}, text: undefined, has: (text) => hasWhole(message, text) };
  }
  const line = withoutColors(String(finished));
  const has = (text: string): boolean =>
    hasWhole(line, withoutColors(text)) || hasWhole(line, JSON.stringify(text).slice(1, -1));
  // A template may print a message that is JSON itself.
  const json = line === info.message ? undefined : parsed(line);
  if (json !== undefined) return { fields: json, text: undefined, has };
  return { fields: (shownPart(entry(), has, []) as Fields | undefined) ?? {}, text: line, has };
}
