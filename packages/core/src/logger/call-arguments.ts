import { messageOf } from "../errors/report.ts";
import { maskCredentialsInText } from "../values/credentials.ts";
import { isError } from "../values/errors.ts";
import { isEvent } from "../values/platform-objects.ts";
import { snapshot } from "../values/snapshot.ts";
import { owns, put, shareAKey, type Values } from "../values/value.ts";
import { takeMessage } from "./entry-object.ts";

type Kind = "error" | "event" | "object" | "scalar";

function kindOf(argument: unknown): Kind {
  if (typeof argument !== "object" || argument === null) return "scalar";
  try {
    if (isError(argument)) return "error";
    return isEvent(argument) ? "event" : "object";
  } catch {
    // A revoked Proxy. The value rules will say so.
    return "object";
  }
}

/** The message of a call that has no text: that of its first error or event. */
function impliedMessage(args: readonly unknown[]): string {
  const source = args.find((argument) => kindOf(argument) === "error" || kindOf(argument) === "event");
  return source === undefined ? "" : messageFrom(source);
}

function messageFrom(source: unknown): string {
  const read = (key: string): string => {
    try {
      const text: unknown = (source as Record<string, unknown>)[key];
      return typeof text === "string" ? text : "";
    } catch {
      return "";
    }
  };
  return maskCredentialsInText(read("message")) || read(kindOf(source) === "error" ? "name" : "type");
}

/** Gives every argument a place, and lets none take another's key. What has no other place goes in `args`. */
function attributesOf(args: readonly unknown[]): object {
  const taken: Record<string, true> = {};
  const groups = args.map((argument): Values | undefined => {
    const kind = kindOf(argument);
    if (kind === "error" || kind === "scalar") return undefined;
    const { values } = snapshot(argument);
    if (shareAKey(values, taken)) return undefined;
    for (const key of Object.keys(values)) put(taken, key, true);
    return values;
  });
  const attrs: Record<string, unknown> = {};
  const isFree = (key: string): boolean => !owns(taken, key) && !owns(attrs, key);
  const others: unknown[] = [];
  for (const [index, argument] of args.entries()) {
    const group = groups[index];
    if (group !== undefined) for (const key of Object.keys(group)) put(attrs, key, group[key]);
    else if (argument !== undefined && argument !== null) {
      const key = (kindOf(argument) === "error" ? ["err", "error"] : ["value"]).find(isFree);
      const hasNoValue = typeof argument === "symbol" || typeof argument === "function";
      const value = hasNoValue ? messageOf(argument) : argument;
      if (key === undefined) others.push(value);
      else attrs[key] = value;
    }
  }
  let key = "args";
  while (!isFree(key)) key = `attr.${key}`;
  if (others.length > 0) attrs[key] = others;
  return attrs;
}

/** Reads a log call that is not just a message and attributes as its writer meant it. */
export function readArguments(args: readonly unknown[]): {
  message: string;
  attrs: unknown;
  messageKey?: string;
} {
  const [first, second] = args;
  if (args.length === 2 && second === undefined && kindOf(first) === "error") {
    return { message: messageFrom(first), attrs: { err: first } };
  }
  // The first text is the message wherever it stands: pino's order has it second.
  let at = args.findIndex((argument) => typeof argument === "string");
  const entry = at < 0 && kindOf(first) === "object" ? takeMessage(first) : undefined;
  if (entry !== undefined)
    return { ...readArguments([entry.text, entry.rest, ...args.slice(1)]), messageKey: entry.key };
  if (at < 0 && kindOf(first) === "scalar" && first !== undefined) {
    // A callback's null says only that there was no error.
    if (first !== null || impliedMessage(args) === "") at = 0;
  }
  const message = at < 0 ? impliedMessage(args) : messageOf(args[at]);
  const rest = args.filter((argument, index) => index !== at && argument !== undefined);
  if (rest.length === 1 && kindOf(rest[0]) === "object") return { message, attrs: rest[0] };
  // An object in the message's place, before the attributes, is a value.
  if (at < 0 && kindOf(first) === "object" && kindOf(second) === "object") rest[0] = { value: first };
  return { message, attrs: attributesOf(rest) };
}
