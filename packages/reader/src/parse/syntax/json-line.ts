import { isList, put, type Value, type Values } from "@spanlog/core";
import type { Unreadable } from "../parsed.ts";
import { MAX_DEPTH, MAX_KEYS_AND_GROUPS, TOO_MANY_KEYS } from "./limits.ts";
import { type Repeats, toLosslessJson } from "./lossless-json.ts";

export interface Fields {
  readonly fields: Values;
  readonly repeats?: Repeats | undefined;
}

const [SPACE, QUOTE, BACKSLASH] = [32, 34, 92];

/** How many keys there are at all depths, or NaN if a number may have been rounded or the depth is too great. */
function countKeys(value: Value, depth: number): number {
  if (typeof value === "number") return Math.abs(value) < 2 ** 53 ? 0 : Number.NaN;
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return Number.NaN;
  let count = 0;
  if (isList(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys((value as Values)[key] as Value, depth + 1);
  return count;
}

/** At least as many as the keys that the text has. One too many only sends the line the careful way. */
function countKeyEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at !== -1; at = text.indexOf(":", at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) !== QUOTE) continue;
    if (text.charCodeAt(before - 1) !== BACKSLASH || text.charCodeAt(before - 2) === BACKSLASH) count++;
  }
  return count;
}

const holdsSurrogates = (text: string): boolean => text.includes("\\u") && /\\u[dD][89a-fA-F]/.test(text);

function tidy(value: Value, depth: number): Value {
  if (typeof value === "string") return value.toWellFormed();
  if (typeof value !== "object" || value === null) return value;
  if (depth > MAX_DEPTH) return "[Truncated: too deep]";
  if (isList(value)) return value.map((item) => tidy(item, depth + 1));
  const group: Record<string, Value> = {};
  for (const [key, member] of Object.entries(value)) put(group, key.toWellFormed(), tidy(member, depth + 1));
  return group;
}

function parsed(text: string): Values | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function whyNotJson(text: string): string {
  if (text === "{")
    return "JSON is spread over several lines; one record a line is needed (jq -c makes that)";
  if (/.\{"(?:time|level)":/.test(text))
    return "a line was cut short, and another record follows it with no line break";
  return text.endsWith("}") ? "it is not valid JSON" : "the JSON is cut short";
}

/** The fields of a line that starts with a brace. */
export function readJsonLine(line: string): Fields | Unreadable {
  // One record a line inside an array has a comma after it.
  const text = line.endsWith("},") ? line.slice(0, -1) : line;
  // Nearly every line is too short to hold too much, and loses nothing in parsing.
  const plain = text.length < 2 * MAX_KEYS_AND_GROUPS ? parsed(text) : undefined;
  if (plain !== undefined && countKeys(plain, 0) === countKeyEnds(text) && !holdsSurrogates(text))
    return { fields: plain };

  const lossless = toLosslessJson(text);
  if (lossless === undefined) return TOO_MANY_KEYS;
  const fields = plain !== undefined && lossless.text === text ? plain : parsed(lossless.text);
  if (fields === undefined) return { reason: whyNotJson(text), isOtherText: !/^\{\s*(?:"|$)/.test(text) };
  const needsTidying = holdsSurrogates(text) || Number.isNaN(countKeys(fields, 0));
  return { fields: needsTidying ? (tidy(fields, 0) as Values) : fields, repeats: lossless.repeats };
}
