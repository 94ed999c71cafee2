const BACKSLASH = 92;

/**
 * The index after the quote that closes the string which opens at `start`, or -1 if none does.
 * A pattern would keep a note for each escape, and so run out of stack on a long string.
 */
export function endOfQuoted(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return -1;
}
