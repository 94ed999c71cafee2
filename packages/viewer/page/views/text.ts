// The terminal's own function, by its path: the core as a whole needs Node's types.
import { harmless } from "../../../core/src/formats/harmless.ts";
import type { Json } from "../../src/protocol.ts";

export { harmless };

/** Like `harmless`, but keeps the breaks and tabs of a message or a stack. */
export const harmlessLines = (text: string): string =>
  text.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, harmless);

export const LEVEL_NAMES = ["trace", "debug", "info", "warn", "error", "fatal"];

export function toneOf(level: number): "debug" | "info" | "warn" | "error" {
  if (level >= 8) return "error";
  if (level >= 4) return "warn";
  return level >= 0 ? "info" : "debug";
}

/** A class that gives each service a colour of its own, the same on every visit. */
export function hueOf(service = ""): string {
  let hash = 0;
  for (const letter of service) hash = (hash * 31 + letter.charCodeAt(0)) % 9973;
  return `hue-${hash % 6}`;
}

export const count = (amount: number): string => amount.toLocaleString("en");

export const counted = (amount: number, noun: string): string =>
  `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** The local time of day, to the millisecond. */
export function clock(time: number): string {
  const date = new Date(time);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, "0")}`;
}

export const isoTime = (time: number): string => new Date(time).toJSON() ?? String(time);

export function duration(ms: number): string {
  if (Math.abs(ms) < 1000) return `${Number(ms.toPrecision(3))} ms`;
  return ms < 120_000 ? `${Number((ms / 1000).toPrecision(3))} s` : `${Math.round(ms / 60_000)} min`;
}

/** Each value with its dotted path, as the `attr` filter takes it. An empty object or list is a value. */
export function* leavesOf(holder: object, prefix = ""): Generator<[string, Json]> {
  for (const [key, value] of Object.entries(holder)) {
    const hasMembers = typeof value === "object" && value !== null && Object.keys(value).length > 0;
    if (hasMembers) yield* leavesOf(value, `${prefix}${key}.`);
    else yield [prefix + key, value];
  }
}

export const textOf = (value: Json): string =>
  typeof value === "string" && value !== "" ? value : JSON.stringify(value);

export const isStack = (path: string): boolean => /(^|\.)stack(trace)?$/.test(path);
