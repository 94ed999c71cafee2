// Reads the fields of an OTLP message in its JSON shape, which any sender may have written.
import { put, type Value } from "@spanlog/core";

export type Message = Readonly<Record<string, unknown>>;
export type Attributes = Record<string, Value>;

const NANOS_PER_MS = 1e6;

/** A message that OTLP does not allow, or that holds more than is taken at once. */
export class OtlpJsonError extends Error {
  readonly isTooLarge: boolean;

  constructor(message: string, isTooLarge = false) {
    super(message);
    this.isTooLarge = isTooLarge;
  }
}

function wrong(name: string, expected: string): never {
  throw new OtlpJsonError(`"${name}" must be ${expected}`);
}

/** In protobuf's JSON, null stands for an absent field of any type. */
export function asMessage(value: unknown, name: string): Message {
  if (value == null) return {};
  return typeof value === "object" && !Array.isArray(value) ? (value as Message) : wrong(name, "an object");
}

export const messageAt = (holder: Message, name: string): Message => asMessage(holder[name], name);

export function messagesAt(holder: Message, name: string): Message[] {
  const list = holder[name] ?? [];
  return Array.isArray(list) ? list.map((item) => asMessage(item, `${name}[]`)) : wrong(name, "an array");
}

export function textAt(holder: Message, name: string): string {
  const text = holder[name] ?? "";
  return typeof text === "string" ? text : wrong(name, "a string");
}

/** An integer may be written as a number or as text. It stays text where no number holds it exactly. */
function integerAt(holder: Message, name: string): number | string {
  const given = holder[name] ?? 0;
  if (Number.isInteger(given)) return given as number;
  if (typeof given !== "string" || !/^-?\d{1,20}$/.test(given)) return wrong(name, "an integer");
  return Number.isSafeInteger(Number(given)) ? Number(given) : given;
}

export function unsignedAt(holder: Message, name: string): number {
  const number = Number(integerAt(holder, name));
  return number >= 0 && number <= 2 ** 64 ? number : wrong(name, "an unsigned 64-bit integer");
}

/** Milliseconds since 1970, to the microsecond, or undefined if the sender did not know the time. */
export function timeAt(holder: Message, name: string): number | undefined {
  const nanos = unsignedAt(holder, name);
  // Rounded, since a number holds nanoseconds so roughly that a whole millisecond may fall just short.
  return nanos === 0 ? undefined : Math.round((nanos / NANOS_PER_MS) * 1000) / 1000;
}

/** An enum's number. `names` are in the order of their numbers, and any other name gives 0. */
export function enumAt(holder: Message, name: string, names: readonly string[]): number {
  const given = holder[name];
  const isName = typeof given === "string" && !/^-?\d/.test(given);
  return isName ? Math.max(names.indexOf(given), 0) : Number(integerAt(holder, name));
}

/** An id of so many bytes in lower-case hex. OTLP has one that is malformed or all zeros count as absent. */
export function idAt(holder: Message, name: string, bytes: number): string | undefined {
  const given = textAt(holder, name);
  // Protobuf's own JSON printers write base64, where OTLP asks for hex.
  const id = given.endsWith("=") ? Buffer.from(given, "base64").toString("hex") : given.toLowerCase();
  return id.length === bytes * 2 && /^[0-9a-f]+$/.test(id) && /[^0]/.test(id) ? id : undefined;
}

function doubleAt(holder: Message, name: string): number | string {
  const given = holder[name];
  const isNumeric = typeof given === "string" && given.trim() !== "" && !Number.isNaN(Number(given));
  if (typeof given !== "number" && given !== "NaN" && !isNumeric) return wrong(name, "a number");
  return Number.isFinite(Number(given)) ? Number(given) : String(Number(given));
}

/** What an AnyValue holds. */
export function unwrap(any: Message): Value {
  if (any.stringValue != null) return textAt(any, "stringValue");
  if (any.intValue != null) return integerAt(any, "intValue");
  if (any.doubleValue != null) return doubleAt(any, "doubleValue");
  if (any.boolValue != null)
    return typeof any.boolValue === "boolean" ? any.boolValue : wrong("boolValue", "true or false");
  if (any.kvlistValue != null) return attributesAt(messageAt(any, "kvlistValue"), "values");
  if (any.arrayValue != null) return messagesAt(messageAt(any, "arrayValue"), "values").map(unwrap);
  if (any.bytesValue != null) return Buffer.from(textAt(any, "bytesValue"), "base64");
  return null;
}

export function attributesAt(holder: Message, name = "attributes"): Attributes {
  const attributes: Attributes = {};
  for (const pair of messagesAt(holder, name))
    put(attributes, textAt(pair, "key"), unwrap(messageAt(pair, "value")));
  return attributes;
}
