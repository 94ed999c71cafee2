// biome-ignore lint/suspicious/noControlCharactersInRegex: they start with one
const TERMINAL_ESCAPES = /\x1b\[[\d;?]{0,40}[A-Za-z]/g;

/** Takes out colours, and the codes that clear a line or move the cursor. */
export function withoutEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(TERMINAL_ESCAPES, "") : text;
}
