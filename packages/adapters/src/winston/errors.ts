import { isError, owns, put } from "@spanlog/core";
import { errorOfStack, looksLikeStack } from "../error-of-stack.ts";
import { type Fields, isFields } from "./shown-fields.ts";

/** Far enough for `format.metadata()` around express-winston's `meta`. */
const MAX_DEPTH = 4;

/** The lines that end a stack and name places in the code. The message before them may hold data. */
export function framesOf(stack: unknown, message: string): string {
  if (typeof stack !== "string") return "";
  const at = stack.indexOf(message);
  const lines = stack.slice(at < 0 ? 0 : at + message.length).split("\n");
  const first = Math.max(1, lines.findLastIndex((line) => !/^[ \t]+at /.test(line)) + 1);
  return ["", ...lines.slice(first)].join("\n");
}

/** JSON writes an Error without its type, message and stack. This adds them to the fields that it did write. */
export function restoredError(error: Error, written: Fields, mayShow: (message: string) => boolean): Fields {
  const type = error.name === "Error" ? error.constructor?.name || "Error" : String(error.name);
  const whole = String(error.message);
  const message = typeof written.message === "string" ? written.message : mayShow(whole) ? whole : "";
  const stack = `${type}${message === "" ? "" : ": "}${message}${framesOf(error.stack, whole)}`;
  return { type, message, stack, ...written };
}

/** Restores each Error of the entry whose place in `fields` a format has not emptied or given to something else. */
export function restoreErrors(
  fields: Fields,
  entry: Fields,
  mayShow: (message: string) => boolean,
  depth = 1,
): void {
  for (const [key, written] of Object.entries(fields)) {
    if (typeof written !== "object" || written === null || !owns(entry, key)) continue;
    const original = entry[key];
    if (isError(original)) {
      // A format that writes an error's message has chosen what to show of it.
      const isChosen = "message" in written && !Object.keys(original).includes("message");
      if (isFields(written) && !isChosen)
        put<unknown>(fields, key, restoredError(original, written, mayShow));
    } else if (typeof original === "object" && original !== null && depth < MAX_DEPTH) {
      restoreErrors(written as Fields, original as Fields, mayShow, depth + 1);
    }
  }
}

/** winston keeps an error's stack in the field `stack`, and nest-winston in a list there. This makes it `err`. */
export function moveStackToError(fields: Fields, entry: Fields): void {
  const stack = Array.isArray(fields.stack) && fields.stack.length === 1 ? fields.stack[0] : fields.stack;
  if (stack === null) delete fields.stack;
  if (!looksLikeStack(stack) || owns(fields, "err")) return;
  const { name, message } = errorOfStack(stack);
  // nest-winston and winston's handler of exceptions pass the error itself too.
  const same =
    isError(entry.error) && isFields(fields.error) && entry.error.stack === [entry.stack].flat()[0];
  fields.err = { type: name, ...(same ? (fields.error as Fields) : {}), message, stack };
  delete fields.stack;
  if (same) delete fields.error;
}
