import { type ByteBuffer, SHORT_TEXT } from "../bytes/byte-buffer.ts";
import { unicodeEscape, writeJsonString } from "./json-string.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;

/** The characters to escape besides those that JSON must. `needed` finds both kinds. */
export interface Escapes {
  readonly needed: RegExp;
  readonly beyondJson: RegExp;
}

function escapeAll(characters: string): string {
  return characters
    .split("")
    .map((unit) => unicodeEscape(unit.charCodeAt(0)))
    .join("");
}

/** Writes text as a JSON string, followed by the byte `after`. */
export function writeQuoted(out: ByteBuffer, text: string, after: number, escapes?: Escapes): void {
  const { length } = text;
  if (length <= SHORT_TEXT) {
    const bytes = out.reserve(length + 3);
    let at = out.length;
    bytes[at++] = QUOTE;
    let i = 0;
    for (; i < length; i++) {
      const code = String.prototype.charCodeAt.call(text, i);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) break;
      bytes[at++] = code;
    }
    if (i === length) {
      bytes[at++] = QUOTE;
      bytes[at++] = after;
      out.length = at;
      return;
    }
  }
  if (escapes?.needed.test(text)) out.utf8(JSON.stringify(text).replace(escapes.beyondJson, escapeAll));
  else writeJsonString(out, text);
  out.byte(after);
}

function writeDigits(out: ByteBuffer, whole: number): void {
  let digits = 1;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) digits++;
  const bytes = out.reserve(digits);
  out.length += digits;
  for (let at = out.length - 1, rest = whole; digits-- > 0; rest = (rest / 10) | 0)
    bytes[at--] = ZERO + (rest % 10);
}

/** Writes a finite number as `String` would. Counts and decimals of up to six places skip that call, which costs ten times more. */
export function writeNumber(out: ByteBuffer, number: number): void {
  const whole = number | 0;
  if (whole === number && whole >= 0) {
    writeDigits(out, whole);
    return;
  }
  const millionths = number > 0 && number < 1e9 ? ((number - whole) * 1e6 + 0.5) | 0 : 0;
  if (millionths === 0 || (whole * 1e6 + millionths) / 1e6 !== number) {
    out.ascii(String(number));
    return;
  }
  writeDigits(out, whole);
  const bytes = out.reserve(7);
  let at = out.length;
  bytes[at++] = 0x2e;
  for (let rest = millionths; rest > 0; rest = (rest % 100_000) * 10)
    bytes[at++] = ZERO + ((rest / 100_000) | 0);
  out.length = at;
}
