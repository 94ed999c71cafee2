// Turns the attributes of the semantic conventions back into what a logger was given.
import { ATTR_PREFIX, isGroup, put, type Source, type Value } from "@spanlog/core";
import type { Attributes } from "./fields.ts";

/** Removes and returns the first of these attributes that is a string. */
function takeText(attrs: Attributes, ...keys: string[]): string | undefined {
  for (const key of keys) {
    const value = attrs[key];
    if (typeof value !== "string") continue;
    delete attrs[key];
    return value;
  }
  return undefined;
}

/** Adds an attribute. A sender's own of that name moves to `attr.<name>`, as in the line formats. */
export function addAttribute(attrs: Attributes, key: string, value: Value): void {
  moveAttributeAside(attrs, key);
  put(attrs, key, value);
}

export function moveAttributeAside(attrs: Attributes, key: string): void {
  if (!Object.hasOwn(attrs, key)) return;
  let free = ATTR_PREFIX + key;
  while (Object.hasOwn(attrs, free)) free = ATTR_PREFIX + free;
  attrs[free] = attrs[key] as Value;
  delete attrs[key];
}

/** Takes `exception.*` out of `from`, and adds them to `to` as an error under `err`. False if there are none. */
export function restoreError(from: Attributes, to: Attributes = from): boolean {
  const type = takeText(from, "exception.type");
  const message = takeText(from, "exception.message");
  const stack = takeText(from, "exception.stacktrace");
  if ((type ?? message ?? stack) === undefined) return false;
  const error = { type: type ?? "Error", message: message ?? "", stack: stack ?? "" };
  // spanlog sends an error's own properties in the error's place.
  const own = to.err;
  if (isGroup(own) && !Object.keys(error).some((key) => key in own)) to.err = { ...error, ...own };
  else addAttribute(to, "err", error);
  return true;
}

/** Takes `code.*` out of the attributes, under today's names or the older ones, if they name a file and a line. */
export function takeSource(attrs: Attributes): Source | undefined {
  const lineKey = "code.line.number" in attrs ? "code.line.number" : "code.lineno";
  const line = attrs[lineKey];
  if (typeof line !== "number") return undefined;
  const file = takeText(attrs, "code.file.path", "code.filepath");
  if (file === undefined) return undefined;
  delete attrs[lineKey];
  const caller = takeText(attrs, "code.function.name", "code.function");
  return { file: short(file), line, ...(caller && { function: short(caller) }) };
}

/** The recorder counts a fixed size for a source, so its text is bounded, and copied out of the longer text. */
const MAX_SOURCE_LENGTH = 200;

function short(text: string): string {
  return text.length <= MAX_SOURCE_LENGTH
    ? text
    : Buffer.from(`…${text.slice(1 - MAX_SOURCE_LENGTH)}`).toString();
}
