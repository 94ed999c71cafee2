import { getRandomValues } from "node:crypto";

const HEX_DIGITS = "0123456789abcdef";
/** Where each of the 16 bytes stands in the text. */
const PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];
const codes: number[] = new Array(36).fill("-".charCodeAt(0));
const pool = new Uint8Array(256 * PLACES.length);
let used = pool.length;

/** A random UUID of version 4. Node's `randomUUID` joins 20 strings, which must then be flattened to be written. */
export function randomUuid(): string {
  if (used === pool.length) {
    getRandomValues(pool);
    used = 0;
  }
  for (const place of PLACES) {
    let byte = pool[used++] as number;
    if (place === 14) byte = (byte & 0x0f) | 0x40; // the version
    if (place === 19) byte = (byte & 0x3f) | 0x80; // the variant
    codes[place] = HEX_DIGITS.charCodeAt(byte >> 4);
    codes[place + 1] = HEX_DIGITS.charCodeAt(byte & 0x0f);
  }
  return String.fromCharCode(...codes);
}
