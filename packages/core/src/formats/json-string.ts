import { ByteBuffer, SHORT_TEXT } from "../bytes/byte-buffer.ts";

const QUOTE = 0x22;
const LONGEST_ESCAPE = 6;

/** 1 for the bytes that need a look: what JSON escapes, DEL, and the first bytes of what `unsafeAt` finds. */
const SUSPECT = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < 0x20 || [QUOTE, 0x5c, 0x7f, 0xc2, 0xe2].includes(byte)),
);
/** The letter of each two-character escape. */
const SHORT_ESCAPES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, byte) => {
  const escaped = JSON.stringify(String.fromCharCode(byte)).slice(1, -1);
  return escaped.length === 2 ? escaped.charCodeAt(1) : 0;
});

/** Made on first use, when the platform is known. */
let scratch: ByteBuffer | undefined;

export function unicodeEscape(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`;
}

/** A high bit set if one of four bytes of UTF-8 is below a space, a quote, above `~` or a backslash. */
function suspectBits(word: number): number {
  // Flipping one bit puts the quote just above the control characters, so that one subtraction finds both.
  return ((word ^ 0x02020202) - 0x21212121) | (word + 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
}

/** Whether a character of three bytes can break a line or reorder what is shown. */
function isUnsafeMark(code: number): boolean {
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

/** The character here if JSON allows it raw, yet it can drive a terminal, break a line or reorder what is shown. */
function unsafeAt(bytes: Uint8Array, at: number): number | undefined {
  const second = bytes[at + 1] as number;
  if (bytes[at] === 0xc2) return second < 0xa0 ? second : undefined;
  const code = 0x2000 | ((second & 0x3f) << 6) | ((bytes[at + 2] as number) & 0x3f);
  return isUnsafeMark(code) ? code : undefined;
}

/** Writes text in any script, with no native call. False, with nothing written, if it needs an escape or a repair. */
function writeUnescaped(out: ByteBuffer, text: string): boolean {
  const { length } = text;
  const bytes = out.reserve(length * 3 + 2);
  let at = out.length;
  bytes[at++] = QUOTE;
  for (let i = 0; i < length; i++) {
    let code = String.prototype.charCodeAt.call(text, i);
    if (code < 0xa0) {
      if (code > 0x7e || SUSPECT[code] !== 0) return false;
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      if (code < 0xd800 || code > 0xdfff) {
        if (isUnsafeMark(code)) return false;
        bytes[at++] = 0xe0 | (code >> 12);
      } else {
        code = text.codePointAt(i++) as number;
        if (code <= 0xffff) return false;
        bytes[at++] = 0xf0 | (code >> 18);
        bytes[at++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  bytes[at++] = QUOTE;
  out.length = at;
  return true;
}

/**
 * Writes any text as a JSON string. One pass over its UTF-8, eight bytes at a time, takes half as long as
 * `JSON.stringify` with a second pass for what that leaves unescaped.
 */
export function writeJsonString(out: ByteBuffer, text: string): void {
  if (text.length <= SHORT_TEXT && writeUnescaped(out, text)) return;
  scratch ??= new ByteBuffer(16 * 1024);
  scratch.clear();
  scratch.utf8(text);
  const { bytes: source, view: words, length } = scratch;
  out.byte(QUOTE);
  for (let from = 0; from < length; ) {
    const bytes = out.reserve(length - from + LONGEST_ESCAPE);
    const { view } = out;
    let at = out.length;
    while (from < length) {
      for (; from + 8 <= length; from += 8, at += 8) {
        const low = words.getInt32(from, true);
        const high = words.getInt32(from + 4, true);
        if (((suspectBits(low) | suspectBits(high)) & 0x80808080) !== 0) break;
        view.setInt32(at, low, true);
        view.setInt32(at + 4, high, true);
      }
      const stop = Math.min(from + 8, length);
      while (from < stop && SUSPECT[source[from] as number] === 0) bytes[at++] = source[from++] as number;
      if (from < stop) break;
    }
    out.length = at;
    if (from < length) from += writeSuspect(out, source, from);
  }
  out.byte(QUOTE);
}

/** Writes what starts with a suspect byte, and returns how many bytes that took. */
function writeSuspect(out: ByteBuffer, source: Uint8Array, from: number): number {
  const byte = source[from] as number;
  const letter = byte < 0x80 ? (SHORT_ESCAPES[byte] as number) : 0;
  if (letter !== 0) {
    out.bytes[out.length++] = 0x5c;
    out.bytes[out.length++] = letter;
    return 1;
  }
  const code = byte < 0x80 ? byte : unsafeAt(source, from);
  if (code === undefined) out.byte(byte);
  else out.ascii(unicodeEscape(code));
  return code === undefined || byte < 0x80 ? 1 : byte === 0xc2 ? 2 : 3;
}
