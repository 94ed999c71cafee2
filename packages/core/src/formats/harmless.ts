// This file imports nothing, so that the viewer's page can share it.

/** What could start a line, drive a terminal or reorder text. Spelt out: `\p{…}` slows the import. */
export const UNSAFE_RANGES: string = /* @__PURE__ */ (() =>
  String.raw`\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069`)();
const UNSAFE = /* @__PURE__ */ (() => new RegExp(`[${UNSAFE_RANGES}]`, "g"))();
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Makes text safe to show within one line. */
export function harmless(text: string): string {
  return text.replace(
    UNSAFE,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
