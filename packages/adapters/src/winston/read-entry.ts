import { isError, owns } from "@spanlog/core";
import { framesOf, moveStackToError, restoredError, restoreErrors } from "./errors.ts";
import { type Fields, isFields, shownOf, withoutColors } from "./shown-fields.ts";
import type { Info } from "./types.ts";

/** winston's own key, logstash's, and that of a JSON template in pino's style. */
const MESSAGE_KEYS = ["message", "@message", "msg"];
const SAME_TIME_MS = 1000;

function takeMessage(fields: Fields): string | undefined {
  const key = MESSAGE_KEYS.find((each) => owns(fields, each));
  if (key === undefined || (typeof fields[key] === "object" && fields[key] !== null)) return undefined;
  const message = String(fields[key]);
  delete fields[key];
  return message;
}

/** `logger.info({ id })` has the object as its message, and `logger.error({ message: error })` the error. */
function spreadMessage(fields: Fields, info: Info): Fields {
  const { message, ...rest } = fields;
  if (!isFields(message)) return fields;
  const inner = isError(info.message) ? { message: message.message, err: message } : message;
  return Object.keys(inner).some((key) => owns(rest, key)) ? fields : { ...inner, ...rest };
}

/** The message and the attributes of an entry, as far as winston's formats have let them through. */
export function readEntry(info: Info, errorMessages: boolean): { message: string; attrs: Fields } {
  const { fields, text, has } = shownOf(info);
  delete fields.level;
  // The record has a time of its own. Any other is the user's, or tells how long the entry has waited.
  if (
    typeof fields.timestamp === "string" &&
    Math.abs(Date.parse(fields.timestamp) - Date.now()) < SAME_TIME_MS
  ) {
    delete fields.timestamp;
  }
  // An error that is the entry or its message would otherwise leave a record that says nothing.
  const subject = [info, info.message].find(isError);
  restoreErrors(fields, info, (message) => errorMessages || message === subject?.message || has(message));
  const attrs = spreadMessage(fields, info);
  const given = typeof info.message === "string" ? info.message : "";
  const isBareError = isError(info) && text === undefined;
  const message = takeMessage(attrs) ?? text ?? (isBareError || has(given) ? given : "");
  // `format.errors()` leaves the message as the line, for a later format to replace.
  if (text === given && attrs.stack === undefined && typeof info.stack === "string") {
    attrs.stack = `${/^[\w$.]+(?=: )/.exec(info.stack)?.[0] ?? "Error"}: ${text}${framesOf(info.stack, text)}`;
  }
  moveStackToError(attrs, info);
  if (isError(info) && (text === undefined || has(given)))
    attrs.err ??= restoredError(info, { message }, has);
  // `align`, `padLevels` and `cli` put space before the message.
  return { message: withoutColors(message).trimStart(), attrs };
}
