import { platform } from "../platform/platform.ts";

/** Throws if the text is not base64. */
export const bytesOfBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (each) => each.charCodeAt(0));

/** Like `decodeURIComponent`, but a stray `%` stays as it is, and bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    platform.decode(
      Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16)),
      "utf8",
    ),
  );
}

/** The value of a hexadecimal digit in either case. */
export function hexDigit(hex: string, index: number): number {
  const code = String.prototype.charCodeAt.call(hex, index);
  return (code & 0xf) + (code >> 6) * 9;
}
